"""Whether the faces and rounds that were averaged agree. Nothing later checks a polar point."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import median

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.encoding import FilePath, file_error
from .book import Row

# A difference is unusual at this many times the file's median one, but never below the least of its unit.
# Few rows have no trustworthy median, so there it always is above the most.
_UNUSUAL, _FEW_ROWS = 6.0, 12
_LEAST = {"m": 0.002, "gon": 0.003, "deg": 0.0027}
_MOST = {"m": 0.005, "gon": 0.01, "deg": 0.009}


def _unusual(rows: Sequence[Row], sizes: Sequence[float]) -> list[Row]:
    unit = rows[0].unit
    limit = max(_UNUSUAL * median(sizes), _LEAST[unit])
    if len(rows) < _FEW_ROWS:
        limit = min(limit, _MOST[unit])
    return [row for row, size in zip(rows, sizes) if size > limit]


def _wide_rounds(rows: Sequence[Row]) -> list[Row]:
    rows = [row for row in rows if not math.isnan(row.spread)]
    return _unusual(rows, [row.spread for row in rows]) if rows else []


def _odd_faces(rows: Sequence[Row]) -> list[Row]:
    """An instrument's own error is the same to every target, and a distance has none."""
    rows = [row for row in rows if not math.isnan(row.face_error)]
    if not rows:
        return []
    usual = median(row.face_error for row in rows) if rows[0].unit != "m" and len(rows) > 1 else 0.0
    return _unusual(rows, [abs(row.face_error - usual) for row in rows])


def warn_of_disagreement(path: FilePath, rows: Sequence[Row]) -> None:
    by_type: dict[tuple[str, str], list[Row]] = {}
    for row in rows:
        if row.readings > 1:
            by_type.setdefault((row.type, row.unit), []).append(row)
    odd = {row.line: row for alike in by_type.values() for row in _wide_rounds(alike) + _odd_faces(alike)}
    if odd:
        message = tr(
            "The faces or rounds of these observations agree badly, so their means may be wrong: {ids}. Look "
            "for a bad pointing, and delete it from the file.",
            ids=listed(
                tr("{id} (from line {line})", id=f"{row.from_id}–{row.to_id} {row.type}", line=line)
                for line, row in sorted(odd.items())
            ),
        )
        labels = [f"{row.from_id}–{row.to_id} {row.type}" for row in odd.values()]
        feedback.warn("readings_disagree", str(file_error(path, message)), labels)
