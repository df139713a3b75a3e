"""A table from a text file or a layer: columns by name or by role, as numbers or as text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from .. import feedback
from ..coordinates.points import id_text
from ..errors import GeoTLSError
from ..i18n import listed, tr
from ..numerics.linalg import Array
from ..spelling import fold
from .columns import ROLES, split_header
from .numbers import decimal_marks, is_marked_angle, parse_angle, readings
from .text import unshield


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

    def take(self, rows: Array) -> Table:
        """Some of the rows, in their order."""
        if len(rows) == len(self):
            return self
        chosen = rows.tolist()
        cells: list[Sequence[Any]] = [[column[row] for row in chosen] for column in self.cells]
        return replace(self, cells=cells, rows=[self.rows[row] for row in chosen])

    def column(self, name: str) -> int:
        """The column that the user picked."""
        tests = (
            lambda header: header == name,
            lambda header: fold(header) == fold(name),
            lambda header: split_header(header)[0] == fold(name),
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
        names = [split_header(header)[0] for header in self.columns]
        found = [index for index, name in enumerate(names) if name in ROLES[role]]
        return sorted(found, key=lambda index: ROLES[role].index(names[index]))

    def find(self, role: str, *, empty: bool = False) -> int | None:
        """The column with the most preferred name for a role. An empty one counts only with ``empty``."""
        found = [index for index in self._named(role) if empty or not all(map(is_blank, self.cells[index]))]
        if len(found) > 1 and len({split_header(self.columns[index])[0] for index in found[:2]}) == 1:
            raise self.error(
                tr(
                    "The fields {fields} could both be meant. Pick the fields, or rename one.",
                    fields=listed(self.columns[index] for index in found[:2]),
                )
            )
        return found[0] if found else None

    def texts(self, column: int) -> list[str]:
        texts = [id_text(cell) for cell in self.cells[column]]
        return [text if text.isalnum() and text.isascii() else _clean(text) for text in texts]

    def ids(self, column: int) -> list[str]:
        """Names, spelled as given; only a spreadsheet's 1.0, 2.0, … go back to 1, 2, …."""
        texts = self.texts(column)
        if "" in texts:
            raise self.error(
                tr("The field '{field}' is empty. Fill it in.", field=self.columns[column]), texts.index("")
            )
        if all(re.fullmatch(r"\d+\.0", text) for text in texts):
            return [text[:-2] for text in texts]
        return texts

    def numbers(self, column: int, *, power: int = 1, blanks: bool = False) -> Array:
        """A column in metres to the ``power``, by the unit in its header. With ``blanks``, empty is NaN."""
        self.read.add(column)
        cells = self.cells[column]
        try:
            values = np.array(cells, dtype=float)
            plain = bool(np.isfinite(values).all()) and not self._may_have_thousands(cells)
        except (TypeError, ValueError):
            plain = False
        if not plain:
            if (column, blanks) not in self._parsed:
                self._parsed[column, blanks] = self._parse(column, blanks)
            values = self._parsed[column, blanks]
        return values * split_header(self.columns[column])[1] ** power

    def has_angles(self, column: int) -> bool:
        return any(isinstance(cell, str) and is_marked_angle(cell) for cell in self.cells[column][:50])

    def _may_have_thousands(self, cells: Sequence[Any]) -> bool:
        return isinstance(cells[0], str) and ("_" in "".join(map(str, cells)) or "," in self._marks)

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
        marks = {next(iter(found)) for found in options if len(found) == 1} or self._marks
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
    return unicodedata.normalize("NFC", unshield(text).replace("\u200b", ""))
