"""Which column of a table of observations holds which field."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...common.spelling import fold
from ..text.column_names import SUMMARIES
from ..text.numbers import is_marked_angle, parse_angle
from ..text.observation_names import ANGLE_UNITS, FIELD_OF, FIELDS, GERMAN, LETTERS
from ..text.table import Table
from .book import DETAILS

# Numbers that are surely no measurement, and those that our own outputs add.
BOOKKEEPING = {"fid", "id", "no", "nr", "row", "line", "date", "time", "epoch", "round", "setups", "code"}
BOOKKEEPING.update(map(fold, DETAILS), SUMMARIES)
_HYPHENED = re.compile(r"\s*(\d{1,3})-(\d\d?)-(\d\d?(?:[.,]\d+)?)\s*")
_QUADRANT = re.compile(r"\s*([NS])\s*(\d.*?)\s*([EW])\s*")
_SIGNED_STAFF = re.compile(r"[VLS]?\.?\s*\(?([-+−])\)?\s*S?")  # as "V(+)" and "−S"
_LAST_WORD = re.compile(r"(.+?)[\s_(\[]+(?:in |en )?([^\s_()\[\]]+)[)\]]?\s*")


def marked_angle(cell: object) -> float | None:
    """The degrees of 152°06′45.4″, of S 27°53′ E, or of 152-06-45.4, which among angles is no date."""
    if not isinstance(cell, str):
        return None
    if (found := _QUADRANT.fullmatch(cell[:100])) and (angle := marked_angle(found[2])) is not None:
        return ((found[1] == "S") * 180 + (angle if found[1] + found[3] in ("NE", "SW") else -angle)) % 360
    text = ":".join(found.groups()) if (found := _HYPHENED.fullmatch(cell)) else cell
    return parse_angle(text) if is_marked_angle(text) else None


def _name_and_angle_unit(table: Table, column: int) -> tuple[str, str]:
    """Of a title such as "Hz (grad)" or "V_dms"; with no unit, the header's name."""
    title = table.columns[column][:200]
    if signed := _SIGNED_STAFF.fullmatch(title):
        return "back" if signed[1] == "+" else "fore", ""
    found = _LAST_WORD.fullmatch(title)
    if found and (unit := ANGLE_UNITS.get(fold(found[2]) or found[2])):
        # A grad is a gon, but a German Grad is a degree.
        is_german = fold(found[2]) == "grad" and not GERMAN.isdisjoint(map(fold, table.columns))
        return fold(found[1]), "" if is_german else unit
    return table.header(column).name, ""


class Titles:
    """``titles["hi"]`` is the column of a field, or None."""

    def __init__(self, table: Table) -> None:
        self.table = table
        titles = [_name_and_angle_unit(table, column) for column in range(len(table.columns))]
        self.names, self.angle_units = [name for name, _ in titles], [unit for _, unit in titles]
        self.used: set[int | None] = set()
        self._spell_out()

    def _spell_out(self) -> None:
        """Give their full names to the short ones that only the other fields explain."""
        names, values = self.names, self.table.sample_numbers
        for meanings, spellings, rivals in LETTERS:
            for letters in map(str.split, spellings):
                if set(letters) <= set(names) and all(self[field] is None for field in rivals):
                    columns = [names.index(letter) for letter in letters]
                    # In French and Spanish, "a" also heads the targets.
                    if "a" not in letters or any(value % 1 for value in values(columns[0])):
                        for column, field in zip(columns, meanings):
                            names[column] = FIELDS[field][0]
        for column, name in enumerate(names):  # the same title again is that of the second face
            if name in names[:column] and FIELD_OF.get(name + "2", "").endswith("2"):
                names[column] = name + "2"
        # In French and Spanish, DH is the horizontal distance. A rise beside a direction needs a distance.
        if "dh" in names and self.has("direction", "direction1", "angle") and not self.has("horizontal"):
            column, rises = names.index("dh"), [FIELD_OF.get(name) for name in names].count("dh")
            is_distance = rises > 1 or {"di", "dg"} & set(names) or not self.has("slope", "length")
            if is_distance and self["type"] is None and min(values(column), default=0) > 0:
                names[column] = "hd"

    def __getitem__(self, field: str) -> int | None:
        return self.named(FIELDS[field])

    def named(self, names: Iterable[str]) -> int | None:
        return next((self.names.index(name) for name in names if name in self.names), None)

    def has(self, *fields: str) -> bool:
        """Whether any of these fields is there, and holds something that begins as a number."""
        columns = [column for field in fields if (column := self[field]) is not None]
        return any(
            re.match(r"\s*[-+−]?[.,]?\d", str(cell)) or marked_angle(cell) is not None
            for column in columns
            for cell in self.table.sample(column)
        )

    def ends(self) -> tuple[int | None, int | None]:
        """The columns of the station and of the target."""
        table, station = self.table, self["station"]
        start, end = (table.find(role, empty=True) for role in ("from", "to"))
        if start is None:
            start = station
        elif (station, end) == (start + 1, start + 2) and self.has("angle", "direction"):
            self.names[start], start = "backsight", station  # from, at, to
        end = self["target"] if end is None else end
        if start is not None and end is None:
            others = [c for c in table.candidates("id") if c != start and self.names[c] not in BOOKKEEPING]
            end = others[0] if others else self.named(("foresight", "fs"))
        self.used.update((start, end))
        return start, end
