"""The estimation methods by name."""

from __future__ import annotations

from ..common.i18n import tr
from .estimator import Problem, Solution, solve
from .svd import solve_by_svd

METHODS = ("wtls", "ls", "tls", "gtls", "wtls_vce")


def method_label(name: str) -> str:
    return {
        "wtls": tr("Weighted TLS"),
        "ls": tr("Least squares"),
        "tls": tr("TLS"),
        "gtls": tr("Generalised TLS"),
        "wtls_vce": tr("Weighted TLS with variance components"),
        "orthogonal": tr("Orthogonal regression"),
    }[name]


def solve_by(method: str, problem: Problem, solver: str = "gauss_helmert") -> Solution:
    """Fit by one of ``METHODS``. Variance components are taken as applied to ``problem`` already."""
    if method in ("tls", "gtls"):
        return solve_by_svd(problem, generalised=method == "gtls")
    return solve(problem.for_least_squares() if method == "ls" else problem, solver)
