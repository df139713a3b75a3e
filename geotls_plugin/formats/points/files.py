"""Points from a file of any format."""

from __future__ import annotations

from collections.abc import Sequence

from ...common import feedback
from ...common.i18n import tr
from ...coordinates.points import Points
from ..known import require_holding
from ..text.delimited import read_table, read_text_table
from ..text.encoding import FilePath
from ..text.table import Table
from ..text.workbook import is_workbook


def open_points(
    path: FilePath, crs: str | None = None, columns: Sequence[str] | None = None, sheet: str | None = None
) -> Points | Table:
    """The points of an adjustment's solution, or else the table in which they are still to be found."""
    form = None if is_workbook(path) else require_holding(path, "points")
    if form is None or form.is_list:
        return read_table(path, columns, sheet)
    if form.columns:
        table = read_text_table(path, columns)
        if not (columns or table.has_header):
            table.columns[: len(form.columns)] = form.columns[: len(table.columns)]
            table.has_header = table.ordered = True
        return table
    if columns:
        feedback.warn(
            "columns_not_used",
            tr(
                "A file in the format {format} names its own columns. Those given are not used.",
                format=form.name,
            ),
        )
    if form.solution:
        return form.solution(path, crs)
    return (form.table or read_table)(path)
