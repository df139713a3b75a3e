"""A table from a text file or a layer: columns by name or by role, as numbers or as text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import filterfalse, islice
from typing import Any

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...coordinates.points import id_text
from ...numerics.linalg import Array
from .column_names import LOOSE_NAMES, WORDED_ROLES
from .columns import Header, parse_header
from .encoding import unshield
from .numbers import decimal_marks, is_marked_angle, is_numeric, parse_angle, readings

SAMPLE = 200  # the rows by which a column's kind of content is judged
_FLOORS = 20  # whole numbers up to this, under a name such as "level", count floors or classes
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}")
_NUMBER_START = re.compile(r"\s*[-+−]?[.,]?\d")


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


@dataclass(eq=False)
class Table:
    """``cells`` holds a sequence per column: text, numbers, dates or None. ``rows`` are for messages."""

    name: str
    columns: list[str]
    cells: list[Sequence[Any]]
    rows: Sequence[int]
    has_header: bool = True
    delimiter: str | None = None  # None for a layer
    read: set[int] = field(default_factory=set)  # the columns that were read as numbers
    cut_column: int | None = None  # the file ends in this column, with a number shorter than those above it
    ordered: bool = False  # the file's format, or the user, says which coordinate is east
    heights_optional: bool = False  # in the file's format, a point need not have a height
    unit_remark: str = ""  # what a title or a comment says of a unit, such as "in feet"
    _told: set[str] = field(default_factory=set, init=False, repr=False)
    # By column and ``blanks``. Working out a layout reads a column several times, and parsing text is slow.
    _parsed: dict[tuple[int, bool], Array] = field(default_factory=dict, init=False, repr=False)

    def __len__(self) -> int:
        return len(self.rows)

    def error(self, message: str, row: int | None = None) -> GeoTLSError:
        if row is None:
            return GeoTLSError(f"{self.name}: {message}")
        place = str(self.rows[row])
        named = [column for column in map(self._named, ("id", "from", "to")) if column]
        if label := "–".join(id_text(self.cells[column[0]][row])[:40] for column in named):
            place += f" ({label})"
        return GeoTLSError(tr("{name}, row {row}: {message}", name=self.name, row=place, message=message))

    def warn(self, code: str, message: str, ids: Iterable[object] = ()) -> None:
        """Warn of something in this table, once however often it is read."""
        if message not in self._told:
            self._told.add(message)
            feedback.warn(code, f"{self.name}: {message}", ids)

    @contextmanager
    def peeking(self) -> Iterator[None]:
        """Inside the block, columns do not count as read, nothing is told, and a refusal only ends it."""
        read, told = set(self.read), set(self._told)
        with feedback.muted(), suppress(GeoTLSError):
            yield
        self.read.intersection_update(read)
        self._told.intersection_update(told)
        feedback.progress()  # a cancellation is not to be lost

    def header(self, column: int) -> Header:
        return parse_header(self.columns[column])

    def sample(self, column: int) -> list[Any]:
        """The first cells of a column that are not empty."""
        cells = self.cells[column]
        filled = cells if self.delimiter is None else filter(None, cells)  # a text file's are all texts
        return list(islice(filterfalse(is_blank, filled), SAMPLE))

    def sample_numbers(self, column: int) -> list[float]:
        """The first values of a column, with no unit applied; none unless most of its cells are numbers."""
        found = [readings(str(cell)) for cell in self.sample(column)]
        values = [min(options.values(), key=abs) for options in found if options]
        return values if len(values) > len(found) / 2 else []

    def take(self, rows: Array) -> Table:
        """Some of the rows, in their order."""
        if len(rows) == len(self):
            return self
        chosen = rows.tolist()
        cells: list[Sequence[Any]] = [[column[row] for row in chosen] for column in self.cells]
        cut = self.cut_column if len(self) - 1 in chosen[-1:] else None
        return replace(self, cells=cells, rows=[self.rows[row] for row in chosen], cut_column=cut)

    def column(self, name: str) -> int:
        """The column that the user picked."""
        tests = (
            lambda header: header == name,
            lambda header: fold(header) == fold(name),
            lambda header: parse_header(header).name == fold(name),
        )
        for test in tests:
            for index, header in enumerate(self.columns):
                if test(header):
                    return index
        raise self.error(
            tr(
                "There is no field '{field}'. The fields are: {fields}.",
                field=name,
                fields=listed(self.columns, 30),
            )
        )

    def _named(self, role: str) -> list[int]:
        found = [index for index in range(len(self.columns)) if self.header(index).role == role]
        return sorted(found, key=lambda index: self.header(index).rank)

    def has_dates(self, column: int) -> bool:
        cells = self.sample(column)
        return bool(cells) and all(_DATE.match(str(cell)) for cell in cells)

    def _fits(self, column: int, role: str) -> bool:
        """Whether the cells bear out a name that can mean other things, as "Sn", "level" and "datum" can."""
        header = self.header(column)
        if role == "date" and header.name in LOOSE_NAMES:
            return self.has_dates(column)
        if role == "id" and header.name in LOOSE_NAMES:
            return not any(value % 1 for value in self.sample_numbers(column))
        if role in WORDED_ROLES or header.name in ("x", "y", "z") or not (cells := self.sample(column)):
            return True
        if role == "z" and header.name in LOOSE_NAMES:
            values = self.sample_numbers(column)
            written = any(isinstance(cell, str) and not cell.lstrip("-").isdigit() for cell in cells)
            return any(written or value % 1 or abs(value) > _FLOORS for value in values)
        # A cell that only begins as a number is refused later, and not passed over here.
        return any(_NUMBER_START.match(str(cell)) or is_numeric(str(cell)) for cell in cells)

    def candidates(self, role: str, *, empty: bool = False) -> list[int]:
        """The columns for a role, the most preferred name first. An empty one counts only with ``empty``."""
        if role == "date" and not self.has_header:
            return [index for index in range(len(self.columns)) if self.has_dates(index)][:1]
        return [
            index
            for index in self._named(role)
            if (empty or not all(map(is_blank, self.cells[index]))) and self._fits(index, role)
        ]

    def find(self, role: str, *, empty: bool = False) -> int | None:
        """The first of the ``candidates``. Two of one name are refused."""
        found = self.candidates(role, empty=empty)
        if len(found) > 1 and self.header(found[0]).name == self.header(found[1]).name:
            raise self.error(
                tr(
                    "The fields {fields} could both be meant. Pick the fields, or rename one.",
                    fields=listed(self.columns[index] for index in found[:2]),
                )
            )
        return found[0] if found else None

    def warn_of_rivals(self, used: int, rivals: Iterable[int]) -> None:
        """Warn where other columns for the same role say something else than the one that is used."""
        others = [self.columns[index] for index in rivals if self.sample(index) != self.sample(used)]
        if others:
            self.warn(
                "rival_columns",
                tr(
                    "'{field}' is used, but {others} could be meant too. To settle it, pick the fields or "
                    "rename one.",
                    field=self.columns[used],
                    others=listed(f"'{name}'" for name in others),
                ),
            )

    def texts(self, column: int) -> list[str]:
        cells = self.cells[column]
        if self.delimiter is None:  # a layer's cells may be of any type
            return [_clean(id_text(cell)) for cell in cells]
        distinct = {cell: _clean(id_text(cell)) for cell in dict.fromkeys(cells)}
        return list(map(distinct.__getitem__, cells))

    def ids(self, column: int, *, blanks: bool = False) -> list[str]:
        """Names, spelled as given; only a spreadsheet's 1.0, 2.0, … go back to 1, 2, …."""
        texts = self.texts(column)
        if not blanks and "" in texts:
            raise self.error(
                tr("The field '{field}' is empty. Fill it in.", field=self.columns[column]), texts.index("")
            )
        if all(re.fullmatch(r"\d+\.0", text) for text in filter(None, texts)):
            return [text[:-2] for text in texts]
        return texts

    def numbers(self, column: int, *, power: int = 1, blanks: bool = False) -> Array:
        """A column in metres to the ``power``, by the unit in its header. With ``blanks``, empty is NaN."""
        self.read.add(column)
        self._tell_doubts(column)
        if (column, blanks) not in self._parsed:
            plain = self._plain(self.cells[column], blanks)
            self._parsed[column, blanks] = self._parse(column, blanks) if plain is None else plain
        return self._parsed[column, blanks] * (self.header(column).metres or 1.0) ** power

    def _plain(self, cells: Sequence[Any], blanks: bool) -> Array | None:
        """The quick way, for numbers with no grouping: all with a point, or all with a comma."""
        empty = cells.count("") + cells.count(None) if blanks and isinstance(cells, (list, tuple)) else 0
        if empty == len(cells):
            return np.full(empty, np.nan)
        if self.delimiter not in (None, ",") and self._marks == {","}:
            joined = "\n".join(cells)
            if "." in joined or "_" in joined or joined.count("\n") >= len(cells):
                return None
            cells = joined.replace(",", ".").split("\n")
        elif self._may_have_thousands(cells):
            return None
        try:
            values = np.array(
                [None if cell == "" else cell for cell in cells] if empty else cells, dtype=float
            )
        except (TypeError, ValueError):
            return None
        return values if np.isfinite(values).sum() == len(cells) - empty else None

    def _tell_doubts(self, column: int) -> None:
        header = self.header(column)
        if header.has_unknown_unit and header.role and not self.has_angles(column):
            self.warn(
                "unknown_unit",
                tr(
                    "'{unit}' in the field '{field}' is not a known unit, so the values are taken as they "
                    "stand. If they need converting, write m, mm, ft, usft, deg or gon in the brackets.",
                    unit=header.unit,
                    field=self.columns[column],
                ),
            )
        if column == self.cut_column:
            self.warn(
                "cut_short",
                tr(
                    "The file ends in '{text}', which has fewer decimals than the numbers above it, so it "
                    "may be cut short. Copy or export it again; if the number is whole, end its line.",
                    text=self.cells[column][-1],
                ),
            )

    def has_angles(self, column: int) -> bool:
        return any(isinstance(cell, str) and is_marked_angle(cell) for cell in self.cells[column][:50])

    def _may_have_thousands(self, cells: Sequence[Any]) -> bool:
        texts = [cell for cell in cells if isinstance(cell, str)] if self.delimiter is None else cells
        return bool(texts) and ("_" in "".join(texts) or "," in self._marks)

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal signs that the table's first rows prove, names and dates aside."""
        skipped = {index for role in ("id", "from", "to", "date") for index in self._named(role)}
        return decimal_marks(
            cell
            for index, cells in enumerate(self.cells)
            if index not in skipped
            for cell in cells[:100]
            if isinstance(cell, str)
        )

    def _parse(self, column: int, blanks: bool) -> Array:
        cells, header = self.cells[column], self.columns[column]
        options = [readings(str(cell)) for cell in cells]
        written = [found for cell, found in zip(cells, options) if isinstance(cell, str)]
        marks = {next(iter(found)) for found in written if len(found) == 1} or self._marks
        if not marks and any(isinstance(cell, float) for cell in cells):
            marks = {".", ","}  # a workbook's true numbers do not show how its text is to be read
        values = np.full(len(cells), np.nan)
        for row, (cell, found) in enumerate(zip(cells, options)):
            if len(set(found.values())) == 1 or (found and not isinstance(cell, str)):
                values[row] = next(iter(found.values()))
            elif found:
                values[row] = found[self._settle(cell, marks, row)]
            elif is_blank(cell):
                if not blanks:
                    raise self.error(tr("The field '{field}' is empty. Fill it in.", field=header), row)
            elif isinstance(cell, str) and is_marked_angle(cell) and self.has_angles(column):
                values[row] = parse_angle(cell)
            else:
                raise self.error(
                    tr(
                        "'{text}' in the field '{field}' is not a number. Correct it.",
                        text=str(cell)[:40],
                        field=header,
                    ),
                    row,
                )
        if (
            marks == {","}
            and len(cells)
            and all(isinstance(cell, str) and "," not in cell for cell in cells)
            and "." in cells[0]
        ):
            feedback.info(
                tr(
                    "{name}: the points in the field '{field}' are read as thousands separators.",
                    name=self.name,
                    field=header,
                )
            )
        return values

    def _settle(self, text: str, marks: set[str], row: int) -> str:
        """The decimal sign of a number such as 565.000 or 565,000."""
        if len(marks) == 1:
            return next(iter(marks))
        if not marks and ("." in text or self.delimiter != ","):
            return "." if "." in text else ","
        raise self.error(
            tr(
                "'{text}' can be read as a decimal or with a thousands separator. Remove the separators.",
                text=text,
            ),
            row,
        )


def _clean(text: str) -> str:
    if text.isascii() and text[:1] != "'":
        return text
    return unicodedata.normalize("NFC", unshield(text).replace("\u200b", ""))
