"""What a file of observations holds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...adjustment.terrestrial.observations import Observations
from ...common import feedback
from ...common.i18n import listed, tr
from ...common.public import Warned
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..text.encoding import FilePath, file_error

Position = tuple[float, float, float]  # east, north and height in metres; NaN where there is none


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

    @property
    def stations(self) -> list[Points]:
        """``positions`` as up to three lists: with all coordinates, with x and y, and with a height."""
        ids, values = np.array(list(self.positions), object), np.array(list(self.positions.values()))
        lists = []
        for axes in ([0, 1, 2], [0, 1], [2]) if self.positions else ():
            rows = (np.isfinite(values) == np.isin(np.arange(3), axes)).all(axis=1)
            if rows.any():
                lists.append(Points(values[rows][:, axes], ids[rows], name=self.observations.name))
        return lists


def book_of(path: FilePath, rows: Sequence[Row], positions: dict[str, Position] | None = None) -> FieldBook:
    if not rows:
        raise file_error(path, tr("The file has no observations. For coordinates, use 'Import points'."))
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
        name=Path(path).name,
        rows=column["line"],
    )
    details = {name: np.array(column[name], float) for name in DETAILS}
    return FieldBook(
        observations,
        {name: values for name, values in details.items() if np.isfinite(values).any()},
        positions or {},
    )


def note_unused(path: FilePath, lines: Sequence[int]) -> None:
    if lines:
        feedback.info(
            tr(
                "{name}: these lines hold codes, remarks or results, and no observation: {lines}.",
                name=Path(path).name,
                lines=listed(lines, 30),
            )
        )
