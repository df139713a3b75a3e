"""The layout's table of the points that moved or reached a limit."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemPage,
    QgsLayoutMultiFrame,
    QgsLayoutTableColumn,
    QgsPrintLayout,
)
from qgis.PyQt.QtCore import Qt

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.monitoring.site.description import MISSING
from ...geotls_plugin.monitoring.view import UNSURE
from ...geotls_plugin.report import legend
from ...geotls_plugin.report.site.words import state_words
from ..layers.motion_styles import untested_note
from ..layers.symbols import millimetres
from .items import LEFT, Box, TableColumn, add_table, add_text
from .subject import Subject

MOST_MOVERS = 1000
_MOST_BESIDE = 60  # more rows than fit beside the map on any paper
_NOTABLE = '"moved" = 1 OR "movement" > 0 OR "alarm" > 0'
_IS_MISSING = f"\"state\" = '{MISSING}'"
_WIDEST_SHARE = 9.0  # mm
_TITLE_SIZE = 9.0


def _worded(field: str, words: dict[int, str]) -> str:
    cases = (
        f'WHEN "{field}" = {code} THEN {QgsExpression.quotedString(word)}' for code, word in words.items()
    )
    return f"CASE {' '.join(cases)} END"


def _status(subject: Subject) -> str:
    """A point with no limit is not within it, and one that is missing is said to be."""
    limits = [f'"{name}"' for name in ("warn_lim", "alarm_lim") if name in subject.columns]
    levels = _worded("alarm", legend.level_words())
    status = f"""if("alarm" > 0 OR coalesce({", ".join([*limits, "NULL"])}) IS NOT NULL, {levels}, '–')"""
    if not subject.columns[MISSING].any():
        return status
    word = QgsExpression.quotedString(state_words()[MISSING])
    return f"""if({_IS_MISSING}, if("alarm" > 0, {levels} || ', ', '') || {word}, {status})"""


def _size_field(subject: Subject) -> str:
    """What the points are ranked by. Only in a long series is the latest speed surer than the mean."""
    if not subject.look.per_year:
        return "d"
    return "v_recent" if subject.has("v_recent") and not subject.has("campaigns") else "v"


def _columns(subject: Subject, *, whole: bool) -> list[TableColumn]:
    """Beside the map there is room for the main ones only."""
    look = subject.look
    east, north, up = look.components

    def length(title: str, expression: str, share: float) -> TableColumn:
        return TableColumn(title, millimetres(expression, "", look.decimals), share)

    starred = f""""id" || if("movement" IN {tuple(item.value for item in UNSURE)}, ' *', '')"""
    columns = [TableColumn(tr("Point"), '"id"' if whole else starred, 3.0, LEFT)]
    if look.has_limits or subject.columns[MISSING].any():
        columns.append(TableColumn(tr("Status"), _status(subject), 4.2, LEFT))
    if whole:
        columns.append(TableColumn(tr("Movement"), _worded("movement", legend.movement_words()), 6, LEFT))
    if subject.has(east):
        across, degrees = f'sqrt("{east}"^2 + "{north}"^2)', f'round(degrees(atan2("{east}", "{north}")))'
        azimuth = f"if(round(1000 * {across}, {look.decimals}) > 0, (({degrees} + 360) % 360) || '°', '–')"
        columns.append(length(tr("Horizontal"), across, 3.0))
        columns.append(TableColumn(tr("Azimuth"), azimuth, 2.5))
    if subject.has(up):
        columns.append(length(tr("Up"), f'"{up}"', 2.2))
    has_latest = look.per_year and subject.has("v_recent")
    if subject.has(east) and subject.has(up) and (whole or not has_latest):
        columns.append(length(tr("Total"), '"v"' if look.per_year else '"d"', 2.2))
    if has_latest:
        columns.append(length(tr("Latest"), '"v_recent"', 2.2))
    if whole:
        limits = {"warn_lim": tr("Warning limit"), "alarm_lim": tr("Alarm limit")}
        columns += [length(title, f'"{name}"', 3) for name, title in limits.items() if subject.has(name)]
    return columns


def _table(layout: QgsPrintLayout, subject: Subject, box: Box, *, whole: bool) -> QgsLayoutItemAttributeTable:
    columns = _columns(subject, whole=whole)
    box = box._replace(width=min(box.width, _WIDEST_SHARE * sum(column.share for column in columns)))
    table = add_table(layout, tr("Points that moved"), subject.layer, columns, box)
    order = []
    missing = [f"if({_IS_MISSING}, 1, 0)"] if subject.columns[MISSING].any() else []
    for name in ('coalesce("alarm", 0)', *missing, _size_field(subject)):
        column = QgsLayoutTableColumn()
        column.setAttribute(name)
        column.setSortOrder(Qt.SortOrder.DescendingOrder)
        order.append(column)
    table.setSortColumns(order)
    table.setFeatureFilter(f"{_NOTABLE} OR {_IS_MISSING}" if subject.columns[MISSING].any() else _NOTABLE)
    table.setFilterFeatures(True)
    table.setEmptyTableBehavior(QgsLayoutItemAttributeTable.EmptyTableMode.ShowMessage)
    table.setEmptyTableMessage(tr("No point moved significantly."))
    table.setMaximumNumberOfFeatures(MOST_MOVERS if whole else _MOST_BESIDE)
    table.refreshAttributes()
    table.recalculateFrameSizes()
    return table


def _title(layout: QgsPrintLayout, subject: Subject, box: Box, remark: str = "") -> Box:
    """Gives the room that is left under it."""
    title = tr("Points that moved or reached a limit") if subject.look.has_limits else tr("Points that moved")
    taken = add_text(layout, tr("Note"), [untested_note(subject.layer)], box, _TITLE_SIZE, bold=True)
    heading = [f"{title} ({subject.look.unit})"]
    taken += add_text(layout, title, heading, box._replace(y=box.y + taken), _TITLE_SIZE, bold=True)
    taken += add_text(layout, tr("Note"), [remark], box._replace(y=box.y + taken), 7)
    return box._replace(y=box.y + taken, height=box.height - taken)


def add_whole_table(layout: QgsPrintLayout, subject: Subject, box: Box) -> None:
    """On as many pages as it takes."""
    count = int(subject.is_notable.sum())
    cut = tr("The {shown} most notable of {count} rows; the layer has all.", shown=MOST_MOVERS, count=count)
    room = _title(layout, subject, box, cut if count > MOST_MOVERS else "")
    table = _table(layout, subject, room, whole=True)
    if table.totalSize().height() > room.height:
        table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.RepeatUntilFinished)


def add_table_beside_map(layout: QgsPrintLayout, subject: Subject, box: Box, page: Box) -> None:
    """The first rows in ``box``. Where that is not all, the whole table follows in ``page``."""
    note_height = 4.0
    unsure = [legend.movement_words()[item] for item in UNSURE if (subject.columns["movement"] == item).any()]
    room = _title(layout, subject, box, f"* {' / '.join(unsure)}" if unsure else "")
    table = _table(layout, subject, room._replace(height=room.height - note_height), whole=False)
    if table.totalSize().height() <= room.height - note_height and subject.is_notable.sum() <= _MOST_BESIDE:
        return
    below = room._replace(y=room.y + room.height - note_height)
    add_text(layout, tr("Note"), [tr("The whole table is on the next page.")], below, 7)
    sheet = QgsLayoutItemPage(layout)
    sheet.setPageSize(layout.pageCollection().page(0).pageSize())
    layout.pageCollection().addPage(sheet)
    add_whole_table(layout, subject, page._replace(page=1))
