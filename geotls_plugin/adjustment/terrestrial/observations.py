"""What a level or a total station measured: a row per observation."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ...common import limits
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.public import Warned
from ...coordinates.points import id_text
from ...numerics.linalg import Array
from ..exclusion import numbered

TYPES = (
    "height_difference",
    "horizontal_distance",
    "slope_distance",
    "direction",
    "angle",
    "azimuth",
    "zenith_angle",
)
LEVELLED, HORIZONTAL, SLOPE, DIRECTION, ANGLE, AZIMUTH, ZENITH = range(len(TYPES))
DISTANCES = (HORIZONTAL, SLOPE)
BEARINGS = (DIRECTION, ANGLE, AZIMUTH)
ANGLES = (*BEARINGS, ZENITH)

# The metres or radians in each unit.
UNITS = {"m": 1.0, "gon": math.pi / 200, "deg": math.pi / 180}
_LONGEST = 1e6  # metres: no sight, levelling line or height is longer


def type_names() -> tuple[str, ...]:
    """``TYPES`` as a report words them."""
    return (
        tr("Height differences"),
        tr("Horizontal distances"),
        tr("Slope distances"),
        tr("Directions"),
        tr("Angles"),
        tr("Azimuths"),
        tr("Zenith angles"),
    )


class Observations(Warned):
    """Levelled height differences and total-station observations.

    Args:
        types: for each row one of height_difference, horizontal_distance, slope_distance, direction, angle,
            azimuth and zenith_angle; or one of them for all rows.
        from_ids, to_ids: the station and the target. A height difference is H(to) − H(from).
        values, sigmas: in the row's unit. A sigma of NaN is taken from the instruments' precision.
        units: "m", "gon" or "deg" for each row; or one angular unit, which leaves the lengths in metres.
        backsights: an angle runs clockwise at the station, from the backsight to the target.
        sets: directions of one station and set share an orientation. By default there is one set a station.
        hi, ht: the heights of the instrument and the target above their marks, in metres.
        lengths: of levelling lines, in metres.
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
        values: ArrayLike,
        sigmas: ArrayLike | None = None,
        *,
        units: str | Iterable[str] = "",
        backsights: Iterable[object] | None = None,
        sets: Iterable[object] | None = None,
        hi: ArrayLike | None = None,
        ht: ArrayLike | None = None,
        lengths: ArrayLike | None = None,
        name: str | None = None,
        rows: Sequence[int] | None = None,
    ) -> None:
        self.name = name or tr("observations")
        self.from_ids = [id_text(item) for item in from_ids]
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
        angular = np.isin(self.kinds, ANGLES).tolist()
        given = (
            [units if angle else "" for angle in angular] if isinstance(units, str) else self._texts(units)
        )
        self.unitless = np.array([not unit for unit in given])  # lengths that are taken as metres
        self.units = [unit or ("" if angle else "m") for unit, angle in zip(given, angular)]
        self.factors = np.array([UNITS.get(unit, np.nan) for unit in self.units])  # to metres or radians
        self._check_names()
        self._check_values()

    def __len__(self) -> int:
        return len(self.from_ids)

    def __repr__(self) -> str:
        return f"<Observations {self.name!r}: {len(self)}>"

    @cached_property
    def labels(self) -> list[str]:
        """A distinct name for each row, such as "A–B direction", or "B–A–C angle" for an angle at A."""
        return numbered(
            f"{back}–{start}–{end} {kind}" if kind == "angle" else f"{start}–{end} {kind}"
            for kind, start, end, back in zip(self.types, self.from_ids, self.to_ids, self.backsights)
        )

    def error(self, message: str, row: int | None = None) -> GeoTLSError:
        if row is None:
            return GeoTLSError(f"{self.name}: {message}")
        place = f"{self._rows[row]} ({self.from_ids[row][:40]}–{self.to_ids[row][:40]})"
        return GeoTLSError(tr("{name}, row {row}: {message}", name=self.name, row=place, message=message))

    def _wrong_length(self) -> GeoTLSError:
        return self.error(tr("Every column must have one entry for each observation."))

    def _texts(self, items: Iterable[object] | None) -> list[str]:
        texts = [""] * len(self) if items is None else [id_text(item) for item in items]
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

    def _check_names(self) -> None:
        start, end, back = (np.array(ids, object) for ids in (self.from_ids, self.to_ids, self.backsights))
        angle = self.kinds == ANGLE
        self._refuse((start == "") | (end == ""), tr("The station or the target has no id. Give it one."))
        self._refuse(angle & (back == ""), tr("An angle needs a backsight. Fill it in."))
        # A levelling line may well end where it began.
        self._refuse(
            ((start == end) & (self.kinds != LEVELLED)) | (angle & ((back == start) | (back == end))),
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
            ~(np.abs(self.values) < _LONGEST) | (np.abs(heights) >= _LONGEST).any(axis=1),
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
