"""The global test of an adjustment: do the residuals fit the stated precision?"""

from __future__ import annotations

from dataclasses import dataclass

from ..common import feedback
from ..common.i18n import tr
from ..numerics.statistics import variance_factor_bounds

# Below this variance factor the observations close exactly, as computed ones do, and so say nothing
# about their precision.
_EXACT_CLOSURE = 1e-9


@dataclass(frozen=True)
class GlobalTest:
    """The two-sided test of vᵀPv against χ² with ``dof`` degrees of freedom, at the level ``alpha``."""

    vtpv: float
    dof: int
    alpha: float

    @property
    def variance_factor(self) -> float:
        """vᵀPv / dof, taken as 1 where there is no redundancy."""
        return self.vtpv / self.dof if self.dof else 1.0

    @property
    def closes_exactly(self) -> bool:
        return self.variance_factor <= _EXACT_CLOSURE

    @property
    def applied_factor(self) -> float:
        """The factor in the stations' precision."""
        return 1.0 if self.closes_exactly else self.variance_factor

    @property
    def applied_dof(self) -> int:
        """The degrees of freedom of ``applied_factor``: 0 where it was not estimated."""
        return 0 if self.closes_exactly else self.dof

    @property
    def bounds(self) -> tuple[float, float]:
        """The variance factors between which the test passes."""
        return variance_factor_bounds(self.alpha, self.dof) if self.dof else (1.0, 1.0)

    @property
    def passes(self) -> bool:
        return self.bounds[0] <= self.variance_factor <= self.bounds[1]

    def verdict(self) -> str:
        """The result in a sentence."""
        values = {"factor": self.variance_factor, "low": self.bounds[0], "high": self.bounds[1]}
        if not self.dof:
            return tr("The network has no redundancy, so nothing is tested.")
        if self.passes:
            return tr(
                "The global test passes: the variance factor {factor:.4g} is within {low:.3g} to {high:.3g}.",
                **values,
            )
        return tr(
            "The global test fails: the variance factor {factor:.4g} is outside {low:.3g} to {high:.3g}.",
            **values,
        )

    def warn(self, cause: str) -> None:
        """Warn unless the test passes. ``cause`` is a sentence on what may have made it fail."""
        if self.closes_exactly:
            feedback.warn(
                "uncoded",
                tr(
                    "The observations close exactly, so their stated precision is used with a variance "
                    "factor of 1."
                ),
            )
        elif not self.passes:
            feedback.warn("uncoded", f"{self.verdict()} {cause}")
