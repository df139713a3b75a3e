"""What a level or a total station measured: a row per observation."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..common import limits
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..common.public import Warned, with_warnings
from ..coordinates.points import id_text
from ..numerics.linalg import Array, regular_inverse
from .exclusion import numbered
from .kinds import KINDS
from .kinds.kind import Determines
from .vectors import CLUSTER_CONDITION, Cluster, joined_clusters

TYPES = tuple(kind.name for kind in KINDS)
LEVELLED, HORIZONTAL, SLOPE, DIRECTION, ANGLE, AZIMUTH, ZENITH = range(7)
ORTHOMETRIC, ELLIPSOIDAL = HEIGHTS = (TYPES.index("orthometric_height"), TYPES.index("ellipsoidal_height"))
DISTANCES = tuple(code for code, kind in enumerate(KINDS) if kind.determines & Determines.SCALE)
ANGLES = tuple(code for code, kind in enumerate(KINDS) if kind.angular)
BEARINGS = tuple(code for code in ANGLES if code != ZENITH)

# The metres or radians in each unit.
UNITS = {"m": 1.0, "gon": math.pi / 200, "deg": math.pi / 180}
_LONGEST = 1e6  # metres: no sight, levelling line or height is longer


def type_names() -> tuple[str, ...]:
    """``TYPES`` as a report words them."""
    return tuple(kind.title() for kind in KINDS)


def _id_texts(items: Iterable[object]) -> list[str]:
    items = list(items)
    try:
        return list(map(str.strip, items))  # type: ignore[arg-type]
    except TypeError:  # not all are texts already
        return list(map(id_text, items))


class Observations(Warned):
    """Levelled height differences and total-station observations.

    Args:
        types: for each row one of height_difference, horizontal_distance, slope_distance, direction, angle,
            azimuth and zenith_angle; or one of them for all rows. The rarer ones are astronomic_azimuth,
            geodetic_azimuth, sea_level_distance, ellipsoid_distance, orthometric_height and
            ellipsoidal_height.
        from_ids, to_ids: the station and the target. A height difference is H(to) − H(from). A height
            needs no target.
        values, sigmas: in the row's unit. A sigma of NaN is taken from the instruments' precision.
            Observations that are only planned have None for the values.
        units: "m", "gon" or "deg" for each row; or one angular unit, which leaves the lengths in metres.
        backsights: an angle runs clockwise at the station, from the backsight to the target.
        sets: directions of one station and set share an orientation. By default there is one set a station.
        hi, ht: the heights of the instrument and the target above their marks, in metres. They count for
            slope distances, zenith angles and height differences. One number for a table with sights
            counts only for those.
        lengths: of levelling lines, in metres.
        clusters: groups of correlated rows with their full covariance, in the squares of the rows' units.
        name, rows: what messages call the table, and the numbers of its rows.

    Example:
        >>> from geotls_plugin import Observations
        >>> Observations("height_difference", ["A", "B"], ["B", "C"], [1.2034, -0.4410]).labels
        ['A–B height_difference', 'B–C height_difference']
    """

    def __init__(
        self,
        types: str | Iterable[str],
        from_ids: Iterable[object],
        to_ids: Iterable[object],
        values: ArrayLike | None,
        sigmas: ArrayLike | None = None,
        *,
        units: str | Iterable[str] = "",
        backsights: Iterable[object] | None = None,
        sets: Iterable[object] | None = None,
        hi: ArrayLike | None = None,
        ht: ArrayLike | None = None,
        lengths: ArrayLike | None = None,
        clusters: Sequence[Cluster] = (),
        name: str | None = None,
        rows: Sequence[int] | None = None,
    ) -> None:
        self.name = name or tr("observations")
        self.from_ids = _id_texts(from_ids)
        if not len(self):
            raise self.error(tr("There are no observations. Check the layer's filter and selection."))
        limits.require_within(len(self), limits.OBSERVATIONS, tr("Observations"))
        self._rows = range(1, len(self) + 1) if rows is None else rows
        self.to_ids, self.backsights, self.sets = map(self._texts, (to_ids, backsights, sets))
        self.types = self._texts([types] * len(self) if isinstance(types, str) else types)
        self.values, self.sigmas, self.lengths = map(self._numbers, (values, sigmas, lengths))
        self.hi, self.ht = self._numbers(hi), self._numbers(ht)
        codes = {text: code for code, text in enumerate(TYPES)}
        self.kinds = np.array([codes.get(text, -1) for text in self.types])
        self._refuse(self.kinds < 0, tr("The type is not known. Use one of: {types}.", types=listed(TYPES)))
        for row in np.flatnonzero(np.isin(self.kinds, HEIGHTS)).tolist():
            self.to_ids[row] = self.to_ids[row] or self.from_ids[row]
        for given, column in ((hi, self.hi), (ht, self.ht)):
            if np.isscalar(given) and (self.kinds != LEVELLED).any():
                column[self.kinds == LEVELLED] = np.nan
        self.planned = values is None
        self.clusters = [Cluster(np.asarray(rows, int), np.asarray(full, float)) for rows, full in clusters]
        self._take_sigmas_from_clusters()
        angular = np.isin(self.kinds, ANGLES).tolist()
        given = (
            [units if angle else "" for angle in angular] if isinstance(units, str) else self._texts(units)
        )
        self.unitless = np.array([not unit for unit in given])  # lengths that are taken as metres
        usual = "gon" if self.planned else ""
        self.units = [unit or (usual if angle else "m") for unit, angle in zip(given, angular)]
        self.factors = np.array([UNITS.get(unit, np.nan) for unit in self.units])  # to metres or radians
        self._check_names()
        self._check_values()

    def __len__(self) -> int:
        return len(self.from_ids)

    def __repr__(self) -> str:
        return f"<Observations {self.name!r}: {len(self)}>"

    @classmethod
    def joined(cls, parts: Sequence[Observations], name: str | None = None) -> Observations:
        """Several tables as one. Directions of different tables are in different sets."""
        if len(parts) == 1:
            return parts[0]

        def texts(key: str) -> list[str]:
            return [text for part in parts for text in getattr(part, key)]

        def numbers(key: str) -> Array:
            return np.concatenate([getattr(part, key) for part in parts])

        whole = cls(
            texts("types"),
            texts("from_ids"),
            texts("to_ids"),
            None if all(part.planned for part in parts) else numbers("values"),
            numbers("sigmas"),
            units=texts("units"),
            backsights=texts("backsights"),
            sets=[f"{number}/{text}" for number, part in enumerate(parts, 1) for text in part.sets],
            hi=numbers("hi"),
            ht=numbers("ht"),
            lengths=numbers("lengths"),
            clusters=joined_clusters([(len(part), part.clusters) for part in parts]),
            name=name or listed(part.name for part in parts),
        )
        whole.unitless = numbers("unitless")
        return with_warnings(whole, [finding for part in parts for finding in part.warnings])

    @cached_property
    def labels(self) -> list[str]:
        """A distinct name for each row, such as "A–B direction", or "B–A–C angle" for an angle at A."""
        forms = {"angle": "{3}–{1}–{2} {0}", **{TYPES[kind]: "{1} {0}" for kind in HEIGHTS}}
        rows = zip(self.types, self.from_ids, self.to_ids, self.backsights)
        return numbered(forms.get(row[0], "{1}–{2} {0}").format(*row) for row in rows)

    def error(self, message: str, row: int | None = None) -> GeoTLSError:
        if row is None:
            return GeoTLSError(f"{self.name}: {message}")
        place = f"{self._rows[row]} ({self.from_ids[row][:40]}–{self.to_ids[row][:40]})"
        return GeoTLSError(tr("{name}, row {row}: {message}", name=self.name, row=place, message=message))

    def _wrong_length(self) -> GeoTLSError:
        return self.error(tr("Every column must have one entry for each observation."))

    def _texts(self, items: Iterable[object] | None) -> list[str]:
        texts = [""] * len(self) if items is None else _id_texts(items)
        if len(texts) != len(self):
            raise self._wrong_length()
        return texts

    def _numbers(self, values: ArrayLike | None) -> Array:
        try:
            return np.broadcast_to(np.array(np.nan if values is None else values, float), len(self)).copy()
        except (TypeError, ValueError) as error:
            raise self._wrong_length() from error

    def _refuse(self, bad: Array, message: str) -> None:
        if bad.any():
            raise self.error(message, int(bad.argmax()))

    def _take_sigmas_from_clusters(self) -> None:
        taken = np.zeros(len(self), bool)
        for rows, matrix in self.clusters:
            inside = len(rows) and rows.min() >= 0 and rows.max() < len(self)
            if not inside or taken[rows].any() or matrix.shape != (len(rows),) * 2:
                raise self.error(
                    tr("A cluster needs rows of its own, and a covariance matrix of their size.")
                )
            # Lengths and angles differ much in size, so the correlations are judged.
            sigmas = np.sqrt(np.maximum(np.diag(matrix), 1e-300))
            if regular_inverse(matrix / sigmas / sigmas[:, None], CLUSTER_CONDITION) is None:
                raise self.error(tr("Its covariance is not positive definite."), int(rows[0]))
            self.sigmas[rows], taken[rows] = sigmas, True

    def _check_names(self) -> None:
        start, end, back = (np.array(ids, object) for ids in (self.from_ids, self.to_ids, self.backsights))
        angle = self.kinds == ANGLE
        self._refuse((start == "") | (end == ""), tr("The station or the target has no id. Give it one."))
        self._refuse(angle & (back == ""), tr("An angle needs a backsight. Fill it in."))
        # A levelling line may well end where it began.
        self._refuse(
            ((start == end) & ~np.isin(self.kinds, (LEVELLED, *HEIGHTS)))
            | (angle & ((back == start) | (back == end))),
            tr("The observation names one point twice. Correct or remove it."),
        )

    def _check_values(self) -> None:
        angular = np.isin(self.kinds, ANGLES)
        self._refuse(
            np.isnan(self.factors) | (angular == (self.factors == 1)),
            tr("The unit must be m for a length, and gon or deg for an angle. Fill it in."),
        )
        heights = np.nan_to_num(np.column_stack([self.hi, self.ht, self.lengths, self.sigmas]))
        self._refuse(
            ~((np.abs(self.values) < _LONGEST) | self.planned) | (np.abs(heights) >= _LONGEST).any(axis=1),
            tr("A value is missing or far too large. Correct it."),
        )
        turns = self.values * self.factors / math.tau
        self._refuse(
            angular & (np.abs(turns) > 1.001),
            tr("The angle is more than a full circle. Check its unit: a circle has 400 gon or 360 deg."),
        )
        self._refuse(
            (self.kinds == ZENITH) & ((turns < 0) | (turns > 0.5)),
            tr(
                "A zenith angle must lie between 0 and half a circle. Reduce the readings of the second "
                "face to the first, the directions too."
            ),
        )
        self._refuse(
            (np.isin(self.kinds, DISTANCES) & (self.values <= 0)) | (self.lengths < 0),
            tr("A distance must be above 0. Correct or remove it."),
        )
        self._refuse(
            self.sigmas * self.factors < 1e-12,
            tr("A standard deviation must be above 0. Correct it, or leave it empty."),
        )
