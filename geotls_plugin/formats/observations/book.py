"""What a file of observations holds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...adjustment.observations import Observations
from ...adjustment.vectors import Cluster
from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...common.public import Warned
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..points.stored import Position
from ..text.encoding import FilePath, file_error


class Row(NamedTuple):
    """An observation, the line of the file on which it begins, and how it came about.

    ``readings`` is the number of pointings or of levelling setups. ``spread`` is the standard deviation of
    one pointing, ``face_error`` half of face I less face II, and ``stored`` the level's own height
    difference; all in ``unit``.
    """

    line: int
    type: str
    from_id: str
    to_id: str
    value: float
    unit: str = "m"
    sigma: float = math.nan
    backsight: str = ""
    set: str = ""
    hi: float = math.nan
    ht: float = math.nan
    length: float = math.nan
    readings: float = math.nan
    spread: float = math.nan
    face_error: float = math.nan
    stored: float = math.nan


DETAILS = ("readings", "spread", "face_error", "stored")


@dataclass(frozen=True, eq=False)
class FieldBook(Warned):
    """The observations of a file, and what it says of their stations.

    Attributes:
        observations: with faces and rounds averaged, and a row for each levelling line.
        details: for each row ``readings``, ``spread``, ``face_error`` and ``stored``, as far as the file
            has readings: their number, the standard deviation of one, half the difference between the
            faces, and the level's own height difference.
        positions: east, north and height by id, with NaN for a coordinate that is not given.
        fixed, fixed_plane, fixed_height, datum: ids, for the arguments of ``adjust_terrestrial``.
        dates: the days on which it was measured, as far as the file says.
        any_foot: the file is in feet and does not say which, so they were taken as international feet.

    Example:
        >>> from geotls_plugin import read_observations
        >>> book = read_observations("examples/settlement/spring.dat", benchmarks="RM*, B*")
        >>> book.observations.labels[0], int(book.details["readings"][0])
        ('RM1–RM2 height_difference', 3)
    """

    observations: Observations
    details: dict[str, Array] = field(default_factory=dict)
    positions: dict[str, Position] = field(default_factory=dict)
    fixed: Sequence[str] = ()
    fixed_plane: Sequence[str] = ()
    fixed_height: Sequence[str] = ()
    datum: Sequence[str] = ()
    dates: tuple[date, ...] = ()
    any_foot: bool = False

    @property
    def stations(self) -> list[Points]:
        return station_lists(self.positions, self.observations.name)


def station_lists(positions: dict[str, Position], name: str) -> list[Points]:
    """Up to three lists: with all coordinates, with x and y, and with a height."""
    ids, values = np.array(list(positions), object), np.array(list(positions.values()))
    lists = []
    for axes in ([0, 1, 2], [0, 1], [2]) if positions else ():
        rows = (np.isfinite(values) == np.isin(np.arange(3), axes)).all(axis=1)
        if rows.any():
            lists.append(Points(values[rows][:, axes], ids[rows], name=name))
    return lists


class NoObservationsError(GeoTLSError):
    """The file is whole, and holds no observation. It may hold coordinates."""


def book_of(
    path: FilePath,
    rows: Sequence[Row],
    positions: dict[str, Position] | None = None,
    *,
    dates: tuple[date, ...] = (),
    clusters: Sequence[Cluster] = (),
) -> FieldBook:
    if not rows:
        message = tr("The file has no observations. For coordinates, use 'Import points'.")
        raise NoObservationsError(str(file_error(path, message)))
    column = dict(zip(Row._fields, zip(*rows)))
    observations = Observations(
        column["type"],
        column["from_id"],
        column["to_id"],
        column["value"],
        column["sigma"],
        units=column["unit"],
        backsights=column["backsight"],
        sets=column["set"],
        hi=column["hi"],
        ht=column["ht"],
        lengths=column["length"],
        clusters=clusters,
        name=Path(path).name,
        rows=column["line"],
    )
    details = {name: np.array(column[name], float) for name in DETAILS}
    return FieldBook(
        observations,
        {name: values for name, values in details.items() if np.isfinite(values).any()},
        positions or {},
        dates=dates,
    )
