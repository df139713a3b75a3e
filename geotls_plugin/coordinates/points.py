"""The point set that every algorithm takes: ids, coordinates, precision and CRS."""

from __future__ import annotations

import copy
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..common import feedback, limits
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..common.public import Warned
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance, checked_matrix, valid_blocks
from ..numerics.linalg import Array, traces
from .crs.systems import Kind, kind_of
from .unused_columns import Doubts

_FIRST_YEAR, _LAST_YEAR = 1800, 2300
_ALSO_REPLACEABLE = {"ids", "sigmas", "epoch", "repeats", "warnings", "doubts"}


def id_text(value: object) -> str:
    """An id as text, so that 7, 7.0 and "7" name one point."""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else str(value).strip()


class Points(Warned):
    """Points with their precision.

    Args:
        coordinates: (n, k), k from 1 (heights) to 3, in the units of the CRS, or in metres with none.
            x and y are in the order of QGIS, which is east or longitude first.
        ids: n names; by default the row numbers, from 1.
        sigmas: standard deviations in metres: (n, k), one per point (n,), one per axis (k,), or one number.
        covariance: in m², a block per point (n, k, k) or full (nk, nk), point after point.
            The precision of geographic points is along local east, north and up.
        crs: anything that PROJ knows, such as ``"EPSG:2323"``.
        name: what messages call these points.
        variance_factor, dof: of the adjustment that gave the precision, which includes that factor.
        repeats: allow an id more than once, as a row per campaign needs.
        epoch: when the coordinates hold, as a decimal year: one number, or one per point.
        velocities: (n, 3) in metres a year along the geocentric axes.

    Example:
        >>> from geotls_plugin import Points
        >>> points = Points([[565000, 4538000], [565100, 4538050]], ["A", "B"], sigmas=0.002, crs="EPSG:2323")
        >>> points.replace(ids=["P1", "P2"]).ids, points.kind
        (('P1', 'P2'), 'projected')
    """

    doubts: Doubts = Doubts()
    has_places = True  # false where the coordinates are only displacements

    def __init__(
        self,
        coordinates: ArrayLike,
        ids: Iterable[object] | None = None,
        sigmas: ArrayLike | None = None,
        covariance: ArrayLike | None = None,
        *,
        crs: str | None = None,
        name: str | None = None,
        variance_factor: float | None = None,
        dof: float | None = None,
        repeats: bool = False,
        epoch: ArrayLike | None = None,
        velocities: ArrayLike | None = None,
    ) -> None:
        self.name = name or tr("points")
        values = self._numbers(coordinates)
        self.coordinates: Array = values[:, None] if values.ndim == 1 else values
        self._ids = None if ids is None else tuple(map(id_text, ids))
        self.crs = crs or None
        self.variance_factor = variance_factor
        self.dof = dof
        self.heights_only = False  # x and y only say where to draw the point
        self._check_coordinates()
        self._repeats = repeats
        self._check_ids()
        self.epochs: Array | None = None if epoch is None else self._checked_epochs(epoch)
        self.velocities: Array | None = None if velocities is None else self._checked_velocities(velocities)
        self.motion_covariance: Covariance | None = None  # of x, y, z and their velocities together
        # Inside the package, NaN marks the axes or points whose precision is not known.
        self.covariance: Covariance | None = None
        if sigmas is not None and covariance is not None:
            raise self.error(tr("Give standard deviations or a covariance, not both."))
        if sigmas is not None:
            self.covariance = self._from_sigmas(self._numbers(sigmas))
        elif covariance is not None:
            self.covariance = self._from_matrix(self._numbers(covariance))

    def __len__(self) -> int:
        return len(self.coordinates)

    def __repr__(self) -> str:
        return f"<Points {self.name!r}: {len(self)} × {self.size}, {self.kind}>"

    @property
    def ids(self) -> tuple[str, ...]:
        return self._ids or tuple(map(str, range(1, len(self) + 1)))

    @property
    def has_ids(self) -> bool:
        return self._ids is not None

    @property
    def size(self) -> int:
        """The number of coordinates."""
        return int(self.coordinates.shape[1])

    @property
    def dimension(self) -> int:
        """The number of coordinates that count: a z that is 0 everywhere does not."""
        if self.heights_only:
            return 1
        flat = self.size == 3 and not self.coordinates[:, 2].any() and self.kind != "geocentric"
        return 2 if flat else self.size

    @property
    def kind(self) -> Kind:
        return kind_of(self.coordinates, self.crs)

    @property
    def epoch(self) -> float | None:
        """The decimal year at which the coordinates hold; the median, where ``epochs`` differ by point."""
        return None if self.epochs is None else float(np.median(self.epochs))

    def error(self, message: str) -> GeoTLSError:
        return GeoTLSError(f"{self.name}: {message}")

    def named(self, rows: Array) -> list[str]:
        """The ids at some row numbers, or where a mask is true."""
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        return [self._ids[row] if self._ids else str(row + 1) for row in rows.tolist()]

    def replace(self, **changes: Any) -> Points:
        """A copy with other attributes or arguments of ``Points``. A new ``crs`` converts nothing.

        Arrays of coordinates are trusted and not checked again.
        """
        unknown = changes.keys() - vars(self).keys() - _ALSO_REPLACEABLE
        if unknown:
            raise self.error(tr("Points have no {names} to replace.", names=listed(sorted(unknown))))
        other = copy.copy(self)
        given = {name: changes.pop(name) for name in ("ids", "sigmas", "epoch") if name in changes}
        other._repeats = changes.pop("repeats", self._repeats)
        vars(other).update(changes)
        if not isinstance(other.coordinates, np.ndarray) or other.coordinates.ndim != 2:
            values = other._numbers(other.coordinates)
            other.coordinates = values[:, None] if values.ndim == 1 else values
            other._check_coordinates()
        if "ids" in given:
            other._ids = None if given["ids"] is None else tuple(map(id_text, given["ids"]))
            other._check_id_count()
            other._check_ids()
        if "epoch" in given:
            other.epochs = None if given["epoch"] is None else other._checked_epochs(given["epoch"])
        if changes.get("velocities") is not None:
            other.velocities = other._checked_velocities(changes["velocities"])
        if "sigmas" in given:
            sigmas = given["sigmas"]
            other.covariance = None if sigmas is None else other._from_sigmas(other._numbers(sigmas))
        elif not isinstance(changes.get("covariance"), (Covariance, type(None))):
            other.covariance = other._from_matrix(other._numbers(changes["covariance"]))
        return other

    def take(self, rows: Array) -> Points:
        """The points at some row numbers."""
        if len(rows) == len(self) and np.array_equal(rows, np.arange(len(self))):
            return self
        return self.replace(
            coordinates=self.coordinates[rows],
            _ids=tuple(self.named(rows)),
            covariance=self.covariance.take(rows) if self.covariance else None,
            epochs=None if self.epochs is None else self.epochs[rows],
            velocities=None if self.velocities is None else self.velocities[rows],
            motion_covariance=self.motion_covariance.take(rows) if self.motion_covariance else None,
        )

    def along(self, axes: Sequence[int]) -> Points:
        """The points with only some of their coordinates."""
        if list(axes) == list(range(self.size)):
            return self
        return self.replace(
            coordinates=self.coordinates[:, list(axes)],
            covariance=self.covariance.along(axes) if self.covariance else None,
            heights_only=False,
        )

    def _numbers(self, values: ArrayLike) -> Array:
        try:
            return np.array(values, dtype=float)
        except (TypeError, ValueError) as error:
            raise self.error(tr("Coordinates and precision must be arrays of numbers.")) from error

    def _refuse(self, bad: Array, message: str) -> None:
        if bad.any():
            rows = bad.reshape(len(self), -1).any(axis=1)
            raise self.error(tr("{problem} Correct: {ids}.", problem=message, ids=listed(self.named(rows))))

    def _check_coordinates(self) -> None:
        if self.coordinates.ndim != 2 or not 1 <= self.size <= 3 or not len(self):
            raise self.error(tr("There must be at least one point, with one to three coordinates."))
        limits.require_within(len(self), limits.POINTS, self.name)
        self._check_id_count()
        self._refuse(~(np.abs(self.coordinates) < 1e12), tr("A coordinate is not a usable number."))
        if self.kind == "geocentric" and self.size < 3:
            raise self.error(tr("A geocentric CRS needs three coordinates."))

    def _check_id_count(self) -> None:
        if self._ids is not None and len(self._ids) != len(self):
            raise self.error(
                tr("There are {ids} ids for {count} points.", ids=len(self._ids), count=len(self))
            )

    def _check_ids(self) -> None:
        if self._ids is None:
            return
        distinct = set(self._ids)
        if "" in distinct:
            raise self.error(tr("Point number {row} has no id. Give it one.", row=self._ids.index("") + 1))
        if len(distinct) < len(self) and not self._repeats:
            twice = [name for name, count in Counter(self._ids).items() if count > 1]
            raise self.error(
                tr("Duplicate id: {ids}. Rename or remove the repeated points.", ids=listed(twice))
            )

    def _checked_epochs(self, epoch: ArrayLike) -> Array:
        years = self._numbers(epoch)
        if (
            years.shape not in ((), (len(self),))
            or not ((years >= _FIRST_YEAR) & (years <= _LAST_YEAR)).all()
        ):
            raise self.error(tr("The epoch must be a decimal year such as 2024.5, or one for each point."))
        return np.broadcast_to(years, len(self))

    def _checked_velocities(self, velocities: ArrayLike) -> Array:
        values = self._numbers(velocities)
        if values.shape != (len(self), 3) or np.isinf(values).any():
            raise self.error(tr("Velocities need three numbers for each point."))
        return values

    def _warn_of_ambiguous_sigmas(self) -> None:
        message = tr(
            "{name}: {count} standard deviations for {count} points are taken as one per point. Write "
            "[[a, b, …]] for one per axis, or [[a], [b], …] for one per point.",
            name=self.name,
            count=len(self),
        )
        self.warnings = (*self.warnings, feedback.warn("sigmas_ambiguous", message))

    def _from_sigmas(self, sigmas: Array) -> Covariance:
        if sigmas.shape == (len(self),):
            if len(self) == self.size and np.ptp(sigmas) > 0:
                self._warn_of_ambiguous_sigmas()
            sigmas = sigmas[:, None]
        try:
            sigmas = np.broadcast_to(sigmas, self.coordinates.shape)
        except ValueError as error:
            raise self.error(tr("The precision does not have the shape of the coordinates.")) from error
        self._refuse(
            ~((sigmas >= 0) & (sigmas < 1e12)), tr("A standard deviation is negative or not a number.")
        )
        return BlockCovariance.diagonal(sigmas**2)

    def _from_matrix(self, matrix: Array) -> Covariance:
        rows = self.coordinates.size
        if matrix.shape == (len(self), self.size, self.size):
            self._refuse(
                ~valid_blocks(matrix), tr("A covariance has a negative variance or a correlation above 1.")
            )
            return BlockCovariance(matrix)
        if matrix.shape != (rows, rows):
            raise self.error(tr("The precision does not have the shape of the coordinates."))
        return FullCovariance(checked_matrix(matrix, self.name), self.size)


def known_covariance(points: Points) -> Covariance | None:
    """The precision, which must be known for every coordinate or for none."""
    if points.covariance is None:
        return None
    unknown = np.isnan(traces(points.covariance.blocks))
    if not unknown.any():
        return points.covariance
    if np.isnan(points.covariance.blocks[:, range(points.size), range(points.size)]).all():
        return None
    raise points.error(
        tr(
            "The precision is given for only some of the coordinates. "
            "Add the missing standard deviations, or set the dimension to those that have one."
        )
    )


def require_whole_precision(points: Points) -> None:
    """Refuse a partial precision before it is turned to geocentric axes, where it would look like none."""
    known_covariance(points)
