"""From the rows of a text file or a sheet to a table: which is the header, and which are data."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.spelling import fold
from .column_names import SUMMARIES, WORDED_ROLES
from .columns import is_unit, parse_header, unit_factor
from .numbers import is_numeric
from .observation_names import FIELD_OF
from .table import SAMPLE, Table

CELLS = 50_000_000  # of one table, as rows times columns
_WITH_UNIT = re.compile(r"[-+]?[\d.,]{1,30} ?([A-Za-z]{1,4})")
_UNIT_REMARK = re.compile(
    r"\b(units?|birim\w{0,4}|einheit\w{0,2}|unités?|unidad\w{0,2}|in|en)\W{1,5}(us\W?)?(survey )?"
    r"(feet|foot|ft|mm|cm|mill?imet\w{2,4})\b",
    re.IGNORECASE,
)
_DATED = re.compile(r"\d+([-/.])\w+\1\d+|^(19|20)\d\d$")
Row = tuple[int, list[str]]  # its number in the file, and its cells without the empty ones at the end


@dataclass(frozen=True)
class Body:
    """The data rows of a file, its header where it has one, and what a title says of feet or mm."""

    header: list[str] | None
    rows: list[Row]
    unit_remark: str = ""


def require_cells(count: int, name: str) -> None:
    limits.require_within(count, CELLS, tr("Cells in {name}", name=name))


def known_roles(cells: list[str]) -> int:
    """How many roles a row names, if it can be a header."""
    cells = cells[:SAMPLE]
    if sum(map(is_numeric, cells)) > len(cells) / 3:
        return 0
    headers = [parse_header(cell) for cell in cells]
    roles, fields = {header.role for header in headers}, {FIELD_OF.get(header.name) for header in headers}
    # The words of observations are short and many, so a few of them do not make a header.
    return max(len(roles - {None}), len(fields - {None}) if len(fields - {None}) > 2 else 0)


def _wide_header(top: list[Row], width: int) -> int | None:
    """The header of a table with a column for each point or each date, which names only its first column."""
    for index, (_, cells) in enumerate(top[:-1]):
        role = parse_header(cells[0]).role if len(cells) >= max(width, 3) else None
        if role == "date" and any(_DATED.match(below[0]) for _, below in top[index + 1 : index + 3]):
            return index
        if role == "id" and all(_DATED.search(cell) for cell in cells[-2:]):
            return index
    return None


def _find_header(rows: list[Row], commented: list[Row]) -> tuple[list[str] | None, int, int]:
    """The header, if there is one, the number of title rows, and the index of the first data row."""
    top = rows[:SAMPLE]
    width = Counter(len(cells) for _, cells in reversed(top)).most_common(1)[0][0]
    numeric = [sum(map(is_numeric, cells[:SAMPLE])) for _, cells in top]
    usual = Counter(reversed(numeric)).most_common(1)[0][0]
    roles = [known_roles(cells) for _, cells in top]
    best = roles.index(max(roles))
    if roles[best] >= min(2, width):
        return top[best][1], best, best + 1
    if (wide := _wide_header(top, width)) is not None:
        return top[wide][1], wide, wide + 1
    # A title has a number or two at most; a data row may have one bad cell and must then be refused.
    least_numbers = max(usual - 1, min(usual, 1))
    least_cells = min(width, usual + 1) - (1 if usual > 2 else 0)
    start = next(
        (
            index
            for index, (_, cells) in enumerate(top)
            if numeric[index] >= least_numbers and len(cells) >= least_cells
        ),
        0,
    )
    if start and not numeric[start - 1] and len(top[start - 1][1]) == width > 1:
        return top[start - 1][1], start - 1, start
    above = [cells for number, cells in commented if number < top[start][0] and known_roles(cells) >= 2]
    return (above[-1] if above else None), start, start


def _is_units_row(cells: list[str]) -> bool:
    """Units, with dashes or nothing for the columns that have none, and at most one other word."""
    labels = ("", "unit", "units", "birim", "einheit", "unite", "unidad")
    words = [cell for cell in cells if fold(cell) not in labels]
    others = [cell for cell in words if not (is_unit(cell) or cell[0] in "([")]
    only_units = not others or (len(others) == 1 and len(words) > 1)
    return len(cells) > 1 and only_units and not any(map(is_numeric, cells))


def _with_units(header: list[str], units: list[str], *, spaced: bool) -> list[str]:
    """Where spaces separate, a row of units that is too short lacks those of the first columns."""
    missing = [""] * (len(header) - len(units))
    units = missing + units if spaced else units + missing
    return [
        f"{title} ({unit.strip('()[]')})"
        if fold(unit) and (is_unit(unit) or unit[0] in "([") and not parse_header(title).unit
        else title
        for title, unit in zip(header, units)
    ]


def _without_footer(rows: list[Row], name: str) -> list[Row]:
    end = len(rows)
    while end > 1:
        cells = rows[end - 1][1]
        remark = (
            len(cells) == 1 < len(rows[0][1]) and " " in cells[0] and not is_numeric(cells[0].split()[-1])
        )
        if not (remark or fold(next(filter(None, cells), "")) in SUMMARIES):
            break
        end -= 1
    for number, _ in rows[end:][:SAMPLE]:
        feedback.warn(
            "lines_skipped",
            tr("{name}: line {line} is taken as a footer, and skipped.", name=name, line=number),
        )
    return rows[:end]


def _warn_of_skipped(name: str, rows: list[Row]) -> None:
    """Titles and comments go unmentioned, unless they look like data."""
    suspects = [number for number, cells in rows if sum(map(is_numeric, cells)) >= max(2, len(cells) / 2)]
    if suspects:
        feedback.warn(
            "lines_skipped",
            tr(
                "{name}: skipped as a title or comment, though it holds numbers: line {lines}.",
                name=name,
                lines=listed(suspects),
            ),
        )


def _no_data(name: str) -> GeoTLSError:
    return GeoTLSError(f"{name}: " + tr("The file has no data rows."))


def find_body(name: str, rows: list[Row], commented: list[Row], *, spaced: bool = False) -> Body:
    """Set titles, the header, a row of units and a footer apart from the data."""
    if not rows:
        raise _no_data(name)
    header, titles, start = _find_header(rows, commented)
    _warn_of_skipped(name, rows[:titles] + commented)
    remark = _UNIT_REMARK.search(
        " ".join(cell[:200] for _, cells in rows[:titles] + commented for cell in cells)
    )
    rows = [row for row in rows[start:] if row[1] != header]
    if header and rows and _is_units_row(rows[0][1]):
        header = _with_units(header, rows.pop(0)[1], spaced=spaced)
    if not rows:
        raise _no_data(name)
    return Body(header, _without_footer(rows, name), remark[0] if remark else "")


def _unit_into_header(title: str, cells: Sequence[str]) -> tuple[str, Sequence[str]]:
    """A column of cells such as "31.5 m", all in one unit, becomes numbers under a header with that unit."""
    first, header = _WITH_UNIT.fullmatch(next(filter(None, cells), "")), parse_header(title)
    if not first or header.role in (None, *WORDED_ROLES) or not (metres := unit_factor(first[1])):
        return title, cells
    units = {found and found[1] for found in map(_WITH_UNIT.fullmatch, filter(None, cells))}
    if header.metres not in (None, metres) or len(units) > 1:
        return title, cells
    bare = [cell.removesuffix(first[1]).strip() for cell in cells]
    return title if header.unit else f"{title} ({first[1]})", bare


def assemble(name: str, body: Body, delimiter: str | None, columns: Sequence[str] | None = None) -> Table:
    """The table of a body. ``columns`` names its columns, in place of its own header."""
    header, rows = list(columns) if columns else body.header, body.rows
    width = max(len(cells) for _, cells in rows)
    if header and not columns and delimiter and width > len(header):
        raise GeoTLSError(
            tr(
                "{name}, line {line}: the row has more values than the header has names ({names}). "
                "Look for a separator inside a number or a name, such as a decimal comma.",
                name=name,
                line=next(number for number, cells in rows if len(cells) > len(header)),
                names=listed(header),
            )
        )
    names = list(header or [])
    require_cells(max(width, len(names)) * len(rows), name)
    limits.require_within(max(width, len(names)), limits.COVARIANCE_ROWS, tr("Columns of {name}", name=name))
    names += [f"field_{index + 1}" for index in range(len(names), width)]
    padding = [""] * len(names)
    padded = [cells if len(cells) == len(names) else cells + padding[len(cells) :] for _, cells in rows]
    cells: list[Sequence[str]] = [tuple(map(itemgetter(column), padded)) for column in range(len(names))]
    for column, title in enumerate(names):
        names[column], cells[column] = _unit_into_header(title, cells[column])
    numbers = [number for number, _ in rows]
    return Table(
        name,
        names,
        cells,
        numbers,
        header is not None,
        delimiter,
        ordered=bool(columns),
        unit_remark=body.unit_remark,
    )
