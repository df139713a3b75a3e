"""Two surveys of the same points, made ready for any datum."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.height_kinds import on_same_heights
from ..coordinates.matching import id_list, match
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array, diagonals
from ..stability.choices import Choice
from ..stability.congruence import DisplacementField, STransformation
from ..stability.datum import (
    datum_model,
    gross_rotation,
    possible_datums,
    reference_rows,
    vertical_of,
    verticals,
    with_part,
)
from ..stability.datum_parameters import DatumChange, datum_change, mean_axes
from ..stability.epochs import Alignment, Epochs, Stable, are_copies
from ..stability.levelled import Levelled, level_axes
from ..stability.probable.question import Question
from ..stability.site import Site, in_other_datum, in_same_system
from ..stability.variance import least_factors, rounding_sigmas
from ..transformation.estimator import Problem
from ..transformation.models import Model, require_same_handedness
from .coverage import Coverage, copied_rows, measured_references, only_in
from .precision import Defaults, pool


class Pair:
    """The points that two epochs have in common, row by row.

    Attributes:
        datum: as it was asked for, unless the CRSs call for one.
        named, reference: the ids that the user named, and the rows among which stable points are sought.
        same: which points have the very same coordinates in both.
        rounding: the standard deviation that rounding alone gives a displacement, in the plane and in height.
    """

    def __init__(
        self,
        epochs: tuple[Points, Points],
        reference: Iterable[object] | None,
        defaults: Defaults,
        datum: str,
        dimension: int,
        alpha: float,
    ) -> None:
        epoch1, epoch2 = epochs if dimension == 2 else on_same_heights(*epochs)
        rows1, rows2 = match(epoch1, epoch2)
        first, given = epoch1.take(rows1), epoch2.take(rows2)
        self.datum = "similarity" if datum == "automatic" and in_other_datum(first, given) else datum
        second = in_same_system(first, given, absorbs_datum=self.datum in ("similarity", "rigid"))
        self.defaults, self.alpha = defaults.settled([first, second], dimension), alpha
        first, self.second = self.defaults.complete([first, second], dimension)
        self._coverage = Coverage(only_in(epoch1, rows1), only_in(epoch2, rows2))
        place = tr("both {first} and {second}", first=epoch1.name, second=epoch2.name)
        self.named = id_list(reference)
        if self.named:
            seen = [*first.ids, *self._coverage.missing, *self._coverage.new]
            self.named = measured_references(self.named, first.ids, seen, place)
        self.reference = reference_rows(first.ids, self.named, place)
        self.site, self.pooled = Site(first, dimension), pool(epoch1, epoch2, alpha)
        self.rounding = np.hypot(rounding_sigmas(first), rounding_sigmas(given))
        self.same = np.zeros(len(first), bool)
        if first.size == given.size:
            self.same = (first.coordinates == given.coordinates).all(axis=1)

    def coverage(self, blocks: Array) -> Coverage:
        """``blocks`` are those of the displacements."""
        copied = copied_rows(self.same, self.rounding, diagonals(blocks))
        return self._coverage._replace(copied=self.site.base.named(copied))

    @cached_property
    def _working(self) -> list[tuple[Array, Covariance]]:
        """Each epoch's working coordinates, and their covariance with the pooled variance factor."""
        site, rows = self.site, np.arange(len(self.second))
        surveys = (
            site.working(site.base, rows, None, shifted=False),
            site.working(self.second, rows, None, shifted=self.datum != "none"),
        )
        if not any(covariance.blocks.any() for _, covariance in surveys):
            raise GeoTLSError(
                tr("The points of the fit all have a standard deviation of 0. Give their real precision.")
            )
        return [(values, own.scaled(factor)) for (values, own), factor in zip(surveys, self.pooled.on_epochs)]

    @property
    def _stands_up(self) -> bool:
        """Whether epoch 2 is in a local frame of its own, and epoch 1 on the globe."""
        return self.site.dimension == 3 and self.site.plan.on_globe and self.second.kind == "local"

    def _frame(self, model: Model) -> Array:
        """The rotation from epoch 2's levelled local frame to geocentric axes, or none."""
        if isinstance(model, Levelled) and self._stands_up:
            return level_axes(np.array(model.up)).T
        return np.eye(model.dimension)

    def _second(self, model: Model) -> tuple[Array, Covariance]:
        (target, _), (source, covariance) = self._working
        frame = self._frame(model)
        if not np.array_equal(frame, np.eye(len(frame))):
            source, covariance = source @ frame.T, covariance.mapped(frame)
        require_same_handedness(source, target, (self.second.name, self.site.base.name))
        return source, covariance

    def stable(self, method: str, choice: Choice, rows: Array) -> Stable:
        """The classical search among ``rows``, about their centroid."""
        model = datum_model(choice.datum, self.site, rows)
        (target, target_covariance), (source, source_covariance) = self._working[0], self._second(model)
        if not all(model.is_determined(coordinates[rows]) for coordinates in (target, source)):
            raise model.undetermined(self.site.base.named(rows))
        centre = target[rows].mean(axis=0)
        problem = Problem(
            model=model,
            source=source - (source[rows].mean(axis=0) if model.unknowns else centre),
            target=target - centre,
            source_cofactor=source_covariance,
            target_cofactor=target_covariance,
        )
        points, up = self.site.base.replace(covariance=None), verticals(self.site)
        epochs = Epochs(points, problem, up, method, self.alpha, self.pooled.dof, self.rounding)
        estimated = choice.variance == "estimated"
        epochs = epochs.with_copies_held(rows, self.same) if estimated else epochs
        return epochs.stable(rows, choice.search, estimated)

    def question(self) -> Question:
        """About the midpoints of the two surveys, a rotation is exactly linear (Cayley)."""
        site, rows, (target, covariance) = self.site, self.reference, self._working[0]
        datums = possible_datums(self.datum, target[rows], vertical_of(site, rows))
        datums = with_part(datums, "turn") if self._stands_up else datums
        model = datum_model(datums[0], site, rows)
        source, source_covariance = self._second(model)
        if not model.is_determined(target[rows]):
            raise model.undetermined(site.base.named(rows))
        for part in ("turn", "tilt"):
            turning = with_part(datums, part)
            rotation = gross_rotation(datum_model(turning[0], site, rows), source[rows], target[rows])
            if rotation is not None:
                source, source_covariance, datums = (
                    source @ rotation.T,
                    source_covariance.mapped(rotation),
                    turning,
                )
        scale = self.defaults.usual_scale(covariance.blocks)
        covariance, up = (covariance + source_covariance).scaled(scale**2), verticals(site)
        field = DisplacementField(
            model, (source + target) / 2, source - target, covariance, None, up, self.alpha, self.pooled.dof
        )
        copied = self.same & are_copies(self.same, field.displacements, self.rounding)
        if not self.defaults.estimated:
            copied = copied_rows(self.same, self.rounding, diagonals(covariance.blocks))
        copied |= ~covariance.blocks.any(axis=(1, 2))
        return Question(
            field=field,
            places=site.plan.xy,
            vertical=vertical_of(site, rows),
            named=np.isin(np.arange(len(field)), rows) & bool(self.named),
            copied=copied,
            datums=datums,
            variance=self.defaults.variance,
            least=least_factors(self.rounding, covariance.blocks, up),
        )

    def _as_given(self, points: Points, rows: Array) -> Array:
        """The working coordinates of some rows, in the survey's own datum."""
        part = points.replace(covariance=None).take(rows)
        with feedback.muted():
            unit = BlockCovariance.uniform(len(rows), points.size)
            return self.site.working(part.replace(covariance=unit), rows, None, shifted=False)[0]

    def change(self, datum: STransformation, members: Array, alignment: Alignment) -> DatumChange:
        """The alignment together with the last, linear step of the S-transformation."""
        model = datum.field.model
        rows = members if len(members) else np.arange(1)  # with no datum, any point gives the axes
        before = self._as_given(self.second, rows) @ self._frame(model).T
        after = self._as_given(self.site.base, rows) + datum.displacements[rows]
        matrix = model.stepped(alignment.shift, alignment.matrix, -datum.parameters)[1]
        shift = (after - before).mean(axis=0)
        return datum_change(model, mean_axes(self.site, rows), shift, matrix, datum.parameter_covariance)
