"""The coordinates in a Leica GSI file."""

from __future__ import annotations

from pathlib import Path

from ...common.i18n import tr
from ..text.columns import FOOT
from ..text.encoding import FilePath, file_error
from ..text.gsi_words import Record, read_records
from ..text.table import Table

_NAME, _CODE = 11, 71
_TARGET, _STATION = (81, 82, 83), (84, 85, 86)  # east, north and height
_POINTINGS = (21, 22, 31, 32)  # directions, zenith angles and distances
_STAFF_READINGS = range(330, 337)


def _only_observations(records: list[Record]) -> bool:
    """A level's heights are mostly of turning points, and a station's position only serves its pointings."""
    words = {index for record in records for index in record.words}
    return bool(
        words.intersection(_STAFF_READINGS) or (words.intersection(_POINTINGS) and _TARGET[0] not in words)
    )


def read_gsi_points(path: FilePath) -> Table:
    """A row for each record with the coordinates of a target or a station. A repeated one counts once."""
    records = read_records(path)
    if _only_observations(records):
        raise file_error(
            path,
            tr(
                "This Leica GSI file holds observations, not coordinates. Read it with 'Import observations'."
            ),
        )
    found = [
        (record, words)
        for record in records
        for words in (_TARGET if any(map(record.has_value, _TARGET)) else _STATION,)
        if any(map(record.has_value, words))
    ]
    if not found:
        raise file_error(path, tr("This Leica GSI file has no coordinates (words 81 to 86)."))
    in_feet = all(
        record.in_feet(index) for record, words in found for index in words if record.has_value(index)
    )
    unit, metres = ("ft", FOOT) if in_feet else ("m", 1.0)
    rows: dict[tuple[object, ...], Record] = {}
    for record, words in found:
        values = (
            None if length is None else round(length / metres, 6) for length in map(record.length, words)
        )
        rows.setdefault((record.text(_NAME), *values), record)
    codes = [record.text(_CODE) if record.has_value(_CODE) else "" for record in rows.values()]
    titles = ("id", f"easting ({unit})", f"northing ({unit})", f"height ({unit})", "code")
    columns = {
        title: cells
        for title, cells in zip(titles, (*zip(*rows), codes))
        if any(cell not in (None, "") for cell in cells)
    }
    lines = [record.line for record in rows.values()]
    return Table(Path(path).name, list(columns), list(columns.values()), lines, ordered=True)
