"""The coordinates in a Leica GSI file."""

from __future__ import annotations

import math

from ...common.i18n import tr
from ..text.encoding import FilePath, file_error
from ..text.gsi_words import Record, read_records
from ..text.table import Table
from .stored import Stored, stored_table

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
    """A row for each record with the coordinates of a target or a station. Repeats give their mean."""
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
    stored = []
    for record, words in found:
        east, north, height = (math.nan if length is None else length for length in map(record.length, words))
        code = record.text(_CODE) if record.has_value(_CODE) else ""
        stored.append(Stored(record.line, record.text(_NAME), (east, north, height), code))
    return stored_table(path, stored, "ft" if in_feet else "m", journal=False)
