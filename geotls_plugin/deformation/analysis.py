"""Deformation analysis of two epochs (Acar, Ayan and Akyılmaz)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError, require_alpha, require_choice
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.matching import choose_dimension
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array
from ..numerics.statistics import p_values
from ..stability.automatic import Seeker
from ..stability.choices import DATUMS, SEARCHES, Choice
from ..stability.congruence import ROUNDING, STransformation
from ..stability.datum_parameters import DatumChange, doubts_about
from ..stability.epochs import Stable
from ..stability.misfit import wider_scatter
from ..stability.scatter import typical_sigmas
from ..stability.search import Found, member_level
from ..transformation.fit import warn_of_contradiction
from .ambiguity import equal_sets, warn_of_exchange, warn_of_line
from .checks import check_precision, check_stable_set, warn_of_failed_trust
from .coverage import warn_of_gaps
from .motion import Comparison, with_moved_references
from .pair import Pair
from .precision import Defaults, Precision

DATUM_METHODS = ("wtls", "ls", "tls", "gtls")


@dataclass(frozen=True, eq=False)
class Deformation(Comparison):
    """Displacements, epoch 2 − epoch 1, of the common points in epoch 1's datum, in metres.

    ``moved``, ``sure`` and ``stable`` are lists of ids. ``local`` and ``local_sigmas`` have a row per point
    of ``points``, with east, north and up; ``dh``, ``azimuth``, ``mdd``, ``t`` and ``p_value`` a number each.

    Attributes:
        change: the transformation of epoch 2 onto epoch 1, with its standard deviations.
    """

    reference: Points
    found: Found  # its rows are those of ``reference``
    datum: STransformation
    pooled_variance_factor: float | None
    change: DatumChange

    @property
    def global_t(self) -> float:
        """The first test, of all reference points. 0, like its limit, where they have no redundancy."""
        return self.found.steps[0].t

    @property
    def global_crit(self) -> float:
        return self.found.steps[0].limit

    @property
    def rival(self) -> list[str]:
        """The ids of a second block that explains the data about as well as the stable one, if any."""
        return list(self.choice.rival) if self.found.rival is None else self.reference.named(self.found.rival)

    @property
    def datum_scale(self) -> float:
        """The size of the scale that the datum took up, in ppm; 0 where it has none."""
        return abs(self.change.scale) * 1e6

    @property
    def datum_tilt(self) -> float:
        """The size of the tilt that the datum took up, in µrad; 0 where it has none."""
        return self.change.tilt * 1e6

    @property
    def is_correlated(self) -> bool:
        """Whether an epoch came with a full covariance matrix."""
        return not isinstance(self.datum.field.covariance, BlockCovariance)

    @cached_property
    def mdd(self) -> Array:
        """The smallest displacement that each point's test finds with power 0.8; NaN where it is blind."""
        level = member_level(self.alpha, int(self.in_datum.sum()), self.search)
        return np.where(self.in_datum, self.datum.detectable(level), self.datum.detectable(self.alpha))


@public
def analyze_deformation(
    epoch1: Points,
    epoch2: Points,
    *,
    reference: Iterable[object] | None = None,
    sigma: float | None = None,
    sigma_up: float | None = None,
    variance: str = "stated",
    datum: str = "similarity",
    method: str = "wtls",
    search: str = "largest",
    dimension: int = 0,
    alpha: float = 0.05,
) -> Deformation:
    """Find which points moved between two surveys, by how much, and how sure that is.

    Args:
        reference: ids believed stable; by default all common points.
        sigma: the standard deviation of a coordinate in metres, for an epoch with no precision of its own.
        sigma_up: that of a height, where it differs from ``sigma``.
        variance: the precision is as "stated", or "estimated" from the stable points, in the plane and in
            height apart. A stated one then gives only the relative weights, and none is needed.
            "automatic" is as stated unless the data disagree, and estimated where none is stated.
        datum: what may differ between the epochs: "similarity", "rigid", "translation", "none", "levelled"
            (a shift and a turn about the vertical) or "levelled_scaled" (with a horizontal scale).
            "automatic" takes the simplest that fits.
        method: how epoch 2 is fitted onto epoch 1: "wtls", "ls", "tls" or "gtls".
        search: "largest" congruent set, "stepwise" removal, "trust" all reference points, or take those
            that are "probable" to be at rest.
        dimension: 1 heights, 2 plane, 3 space, or 0 for as many coordinates as both epochs have.
        alpha: the significance level.

    Returns:
        The displacements in metres with their tests. Its ``warnings`` say what is in doubt. With an
        automatic choice, ``p_moved`` is each point's probability of having moved, and ``choice`` says what
        was taken and why.

    Example:
        >>> from geotls_plugin import Points, analyze_deformation
        >>> before = Points([10.000, 11.000, 12.000, 13.000], ids="ABCD")
        >>> after = Points([10.101, 11.099, 12.100, 13.080], ids="ABCD")
        >>> result = analyze_deformation(before, after, sigma=0.001)
        >>> result.sure, f"{result.local[3, 2]:.3f} m"
        (['D'], '-0.020 m')
    """
    for value, choices in ((datum, DATUMS), (method, DATUM_METHODS), (search, SEARCHES)):
        require_choice(value, choices)
    require_alpha(alpha)
    defaults, dimension = Defaults(sigma, sigma_up, variance), choose_dimension(dimension, epoch1, epoch2)
    pair = Pair((epoch1, epoch2), reference, defaults, datum, dimension, alpha)
    feedback.progress(0.1)
    seeker = Seeker(pair.site.base.ids, pair.reference, partial(pair.stable, method), pair.question)
    choice, _, stable = seeker.seek(Choice.asked(datum, variance, search, pair.named))
    feedback.progress(0.9)
    result = _tested(pair, stable, choice)
    if pair.named:
        result = with_moved_references(result, pair.reference)
    _check(result, stable, pair.reference)
    return result


def _tested(pair: Pair, stable: Stable, choice: Choice) -> Deformation:
    """Every point on the datum of the ``stable`` ones."""
    epochs, rows, found, members = stable.epochs, stable.rows, stable.found, stable.members
    field, alpha, points = epochs.field(stable.alignment), epochs.alpha, pair.site.base
    on_datum, in_datum = STransformation(field, members), np.isin(np.arange(len(points)), members)
    _require_testable(points, on_datum, in_datum)
    t = on_datum.test(on_datum.displacements)
    member_limits = on_datum.limits(member_level(alpha, len(members), choice.search))
    return Deformation(
        site=pair.site,
        vectors=on_datum.displacements,
        blocks=on_datum.blocks,
        t=t,
        t_crit=np.where(in_datum, member_limits, on_datum.limits(alpha)),
        in_datum=in_datum,
        alpha=alpha,
        dof=epochs.dof,
        p_value=p_values(t, on_datum.ranks, epochs.dof),
        coverage=pair.coverage(field.covariance.blocks),
        choice=choice,
        precision=Precision(
            estimated=choice.variance == "estimated",
            factors=stable.factors,
            sigmas=typical_sigmas(field.covariance.blocks, field.up) / np.sqrt(2),
            scatter=stable.scatter,
        ),
        reference=points.take(rows),
        found=found,
        datum=on_datum,
        pooled_variance_factor=pair.pooled.variance_factor,
        change=pair.change(on_datum, members, stable.alignment),
        alternatives=[points.named(rows[other]) for other in equal_sets(field.take(rows), found)],
    )


def _require_testable(points: Points, datum: STransformation, in_datum: Array) -> None:
    blind = (datum.ranks == 0) & ~in_datum & (np.abs(datum.displacements).max(axis=1) > ROUNDING)
    if blind.any():
        raise GeoTLSError(
            tr(
                "The displacement of {id} has a standard deviation of 0, so it cannot be tested. "
                "Give the point its real precision.",
                id=points.named(blind)[0],
            )
        )


def _check(result: Deformation, stable: Stable, reference: Array) -> None:
    """Warn of what is in doubt, the likeliest cause first."""
    found, field, sigmas = result.found, result.datum.field, result.precision.sigmas
    warn_of_gaps(result.coverage)
    warn_of_exchange(result.points, field.positions, result.vectors, float(np.nanmax([*sigmas, 0.0])))
    wider = None
    if result.doubts_precision:
        among = field.take(reference)
        wider = wider_scatter(among, np.flatnonzero(result.in_datum[reference]), stable.epochs.least(among))
    check_precision(result, wider, reshaped=result.change.reshapes(field.positions))
    if result.is_trusted and found.test.rank > 0 and not found.test.congruent:
        warn_of_failed_trust()
    check_stable_set(result, field.take(stable.rows), found, stable.rows, reference, wider)
    feedback.repeat(doubts_about(result.change, field.model, field.positions, sigmas, result.part_dofs))
    warn_of_line(result.points, result.datum, np.flatnonzero(result.in_datum))
    if len(found.members):
        warn_of_contradiction(result.reference.take(found.members), found.test.contradiction())
