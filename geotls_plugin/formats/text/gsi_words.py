"""The words of a Leica GSI file, which holds coordinates or observations.

A line is a record of words. A word is an index of 2 or 3 digits, flags with the unit in the sixth place, a
sign and a value of 8 characters, or of 16 where the line begins with ``*``.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import tr
from .encoding import FilePath, file_error, read_lines

_HEAD = 7  # the characters of a word before its value
_FOOT = 0.3048
# By the unit's digit: what the last digit of a value is worth.
_METRES = {"0": 1e-3, "1": 1e-3 * _FOOT, "6": 1e-4, "7": 1e-4 * _FOOT, "8": 1e-5, ".": 1e-3}
_FEET = ("1", "7")
_GON, _DEGREES, _SEXAGESIMAL, _MIL = "2", "3", "4", "5"
_WORD = re.compile(r"\d\d[\d.]{4}[-+]", re.ASCII)
_NUMBERED = ("11", "41")  # the flags of these words hold the record's number


@dataclass(frozen=True)
class Record:
    """A line of the file. ``words`` has each whole word under its index, such as 81 or 331."""

    path: FilePath
    line: int
    words: dict[int, str]

    def __contains__(self, index: int) -> bool:
        return index in self.words

    def error(self, message: str) -> GeoTLSError:
        return file_error(self.path, message, self.line)

    def text(self, index: int) -> str:
        """A name or a code, without the zeros that pad it; empty where the record lacks the word."""
        if index not in self.words:
            return ""
        value = self.words[index][_HEAD:].strip()
        return value.lstrip("0").strip() or value[:1]

    def has_value(self, index: int) -> bool:
        """Whether the word is there, and is not the dashes that stand for no value."""
        return index in self.words and not self.words[index].rstrip().endswith("-")

    def in_feet(self, index: int) -> bool:
        return self.words[index][5] in _FEET

    def integer(self, index: int) -> int:
        """The signed value with no unit applied."""
        word = self.words[index]
        digits = word[_HEAD:].strip()
        if not (digits.isascii() and digits.isdigit()):
            raise self._unreadable(index)
        return -int(digits) if word[_HEAD - 1] == "-" else int(digits)

    def length(self, index: int) -> float | None:
        """Metres, or None where there is no value. A foot is the international one."""
        if not self.has_value(index):
            return None
        unit = self.words[index][5]
        if unit not in _METRES:
            raise self._unreadable(index)
        return round(self.integer(index) * _METRES[unit], 9)

    def angle(self, index: int) -> tuple[float, str] | None:
        """An angle with its unit, "gon" or "deg", or None where there is no value."""
        if not self.has_value(index):
            return None
        unit, value = self.words[index][5], self.integer(index)
        if unit == _GON:
            return value / 1e5, "gon"
        if unit == _DEGREES:
            return value / 1e5, "deg"
        if unit == _MIL:
            return value / 1e4 * 360 / 6400, "deg"
        degrees, rest = divmod(abs(value), 100_000)  # DDDMMSSs
        minutes, tenths = divmod(rest, 1000)
        if unit != _SEXAGESIMAL or minutes > 60 or tenths > 600:
            raise self._unreadable(index)
        size = degrees + minutes / 60 + tenths / 36_000
        return -size if value < 0 else size, "deg"

    def _unreadable(self, index: int) -> GeoTLSError:
        return self.error(tr("The GSI word '{word}' cannot be read. Correct it.", word=self.words[index]))


def _index(word: str) -> int:
    return int(word[:2] if word[:2] in _NUMBERED or word[2] == "." else word[:3])


def _warn_of_cut(records: list[Record]) -> None:
    """A last line with no line end may be cut between two words. Then it lacks words that others have."""
    last = list(records[-1].words)
    alike = next((list(r.words) for r in records[-2::-1] if list(r.words)[: len(last)] == last), last)
    if len(alike) > len(last):
        message = tr(
            "The last record has fewer words than others, so the file may be cut short. Copy or export it "
            "again; if the record is whole, end its line."
        )
        feedback.warn("cut_short", str(records[-1].error(message)))


def read_records(path: FilePath) -> list[Record]:
    """Every record of a GSI-8 or GSI-16 file. A word that is cut short or out of place is refused."""
    records, lines = [], read_lines(path)
    for number, line in enumerate(lines, 1):
        if not number % 20_000:
            feedback.progress()
        line = line.lstrip()
        if not line:
            continue
        width = _HEAD + (16 if line.startswith("*") else 8)
        line = line.removeprefix("*")
        words = [line[start : start + width] for start in range(0, len(line.rstrip()), width + 1)]
        gaps = line[width :: width + 1]
        if gaps.strip() or not all(len(word) == width and _WORD.match(word) for word in words):
            raise file_error(
                path, tr("This GSI record is damaged or cut short. Correct it, or export it again."), number
            )
        records.append(Record(path, number, {_index(word): word for word in words}))
    if records and records[-1].line == len(lines):
        _warn_of_cut(records)
    return records
