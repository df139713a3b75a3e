"""The global test of an adjustment: do the residuals fit the stated precision?"""

from __future__ import annotations

from dataclasses import dataclass

from ..common import feedback
from ..common.i18n import tr
from ..numerics.statistics import variance_factor_bounds

# Below this variance factor the observations close exactly, as computed ones do, and so say nothing
# about their precision.
EXACT_CLOSURE = 1e-9
_LUCKY = 0.003  # a variance factor that one loop gives by chance in 4 % of surveys, and two in 0.3 %
STRICT = 0.001  # the level of the checks that warn, so that good data get no warning


@dataclass(frozen=True)
class GlobalTest:
    """The two-sided test of vᵀPv against χ² with ``dof`` degrees of freedom, at the level ``alpha``.

    With ``apriori``, the stated precision is kept whatever the residuals say.
    """

    vtpv: float
    dof: int
    alpha: float
    apriori: bool = False

    @property
    def variance_factor(self) -> float:
        """vᵀPv / dof, taken as 1 where there is no redundancy."""
        return self.vtpv / self.dof if self.dof else 1.0

    @property
    def closes_exactly(self) -> bool:
        return self.variance_factor <= EXACT_CLOSURE

    @property
    def applied_factor(self) -> float:
        """The factor in the stations' precision."""
        return self.variance_factor if self.applied_dof else 1.0

    @property
    def applied_dof(self) -> int:
        """The degrees of freedom of ``applied_factor``: 0 where it was not estimated."""
        return 0 if self.closes_exactly or self.apriori else self.dof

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
        """Warn if the test fails beyond doubt. ``cause`` is a sentence on what may have made it fail."""
        if self.closes_exactly:
            feedback.warn(
                "closes_exactly",
                tr(
                    "The observations close exactly, so their stated precision is used with a variance "
                    "factor of 1."
                ),
            )
        elif not (self.passes or GlobalTest(self.vtpv, self.dof, STRICT).passes):
            feedback.warn("global_test", f"{self.verdict()} {cause}")
        elif self.applied_factor < _LUCKY:
            feedback.warn(
                "lucky_closure",
                tr(
                    "The observations happen to close so well that the stations' standard deviations are "
                    "{ratio:.0f} times smaller than the stated precision gives. With a redundancy of {dof} "
                    "that is chance. Do not rely on them, or add observations.",
                    ratio=self.applied_factor**-0.5,
                    dof=self.dof,
                ),
            )
