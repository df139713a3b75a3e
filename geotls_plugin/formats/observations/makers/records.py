"""What the readers of text records share: lines as they were saved again, numbers, angles and dates."""

from __future__ import annotations

import csv
import math
import re
from contextlib import suppress
from datetime import date, timedelta

from ....common import feedback
from ....common.dates import day_numbers
from ....common.errors import GeoTLSError
from ....common.i18n import tr
from ...text.columns import unit_factor
from ...text.encoding import FilePath, file_error, read_lines
from ..job import Job
from ..rounds import CIRCLE

_NUMBER = re.compile(r"[-+]?(\d{1,12}(\.\d{0,20})?|\.\d{1,20})([eE]-\d\d?)?", re.ASCII)
_DECIMALS = re.compile(r"\d\.(\d*)")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SEPARATOR = re.compile(r"[^,;\t]{0,12}([,;\t])")
_YEAR_FIRST = re.compile(r"\b(\d{4})[-./](\d\d)[-./](\d\d)(?!\d)")
_NAMED_MONTH = re.compile(r"(\d\d?)-([^\W\d]{3})-(\d{4}|\d\d)\b")
_RUSSIAN_MONTHS = ("янв", "фев", "мар", "апр", "май", "июн", "июл", "авг", "сен", "окт", "ноя", "дек")


def day_of(year: int, month: int, day: int) -> date | None:
    """None for a clock that was never set. A year of two digits lies between 1980 and 2079."""
    with suppress(ValueError):
        return date(year if year > 99 else 1980 + (year - 80) % 100, month, day)
    return None


def day_in(text: str) -> date | None:
    """The date in a remark, written as 2022-06-08 or as 08-Jun-22."""
    if found := _YEAR_FIRST.search(text):
        return day_of(*map(int, found.groups()))
    if found := _NAMED_MONTH.search(text):
        day, month, year = found.groups()
        if month.lower() in _RUSSIAN_MONTHS:
            return day_of(int(year), _RUSSIAN_MONTHS.index(month.lower()) + 1, int(day))
        with suppress(GeoTLSError):
            first = date(1970, 1, 1) + timedelta(days=day_numbers([f"1 {month} 2000"])[0])
            return day_of(int(year), first.month, int(day))
    return None


def _unquoted(text: str) -> str:
    """A line that a spreadsheet held in one cell."""
    whole = len(text) > 1 and text[0] == '"' == text[-1] and '"' not in text[1:-1].replace('""', "")
    return text[1:-1].replace('""', '"') if whole else text


def split_fields(text: str) -> list[str]:
    """Fields between commas, or between what a spreadsheet put in their place."""
    found = _SEPARATOR.match(text)
    separator = found[1] if found else ","
    if separator != ",":
        text = _DECIMAL_COMMA.sub(".", text)
    fields = text.split(separator)
    if '"' in text:
        with suppress(csv.Error):
            fields = next(csv.reader([text], delimiter=separator))
    return [field.strip() for field in fields]


class Records:
    """A text file that is read line by line into ``job``. A maker's reader adds ``take``.

    Attributes:
        line: the number of the line that is being read.
        metres: what a length of 1 is worth. Until the file has said so it is None, as ``angle_unit`` is.
        angle_unit: "gon", "deg", "mil", or "dms" for DDD.MMSS.
    """

    format = ""
    units_record = ""  # an example of the record that gives the units

    def __init__(self, path: FilePath) -> None:
        self.job, self.line = Job(path), 0
        self.metres: float | None = None
        self.angle_unit: str | None = None
        lines = read_lines(path)
        self._is_ended = not lines[-1].strip()
        texts = (
            _unquoted(line.replace("\xa0", " ").rstrip(" ,;\t")).strip().rstrip("\x1a") for line in lines
        )
        self.texts = [(number, text) for number, text in enumerate(texts, 1) if text]

    def take(self, text: str) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """What is left to do after the last line."""

    @classmethod
    def read(cls, path: FilePath) -> Job:
        reader = cls(path)
        reader._leave_out_cut_line()
        for line, text in reader.texts:
            reader.line = line
            if not line % 20_000:
                feedback.progress()
            reader.take(text)
        reader.finish()
        return reader.job

    def _leave_out_cut_line(self) -> None:
        """A last line with no line end is cut if it has fewer numbers or decimals than one like it."""
        if self._is_ended or not self.texts:
            return
        number, last = self.texts[-1]
        if last.startswith(("--", "CO,", "NOTE")):  # remarks are not alike
            return
        # Of its own type, or else with the same first field, as RW5's kinds of sight have.
        alike = (
            text
            for part in (slice(2), slice(2, 5))
            for _, text in self.texts[-2::-1]
            if text[part] == last[part]
        )
        before = next(alike, "")
        ours, theirs = ([len(digits) for digits in _DECIMALS.findall(text)] for text in (last, before))
        ends_in_number = bool(ours) and bool(re.search(r"\.\d*$", last[-30:]))
        if len(ours) < len(theirs) or (ends_in_number and ours[-1] < (theirs or [3])[: len(ours)][-1]):
            message = tr(
                "The file ends within this record, which is left out. Copy or export it again; if the record "
                "is whole, end its line."
            )
            self.job.warn("cut_short", message, number)
            self.texts.pop()

    def error(self, message: str) -> GeoTLSError:
        return file_error(self.job.path, message, self.line)

    def damaged(self) -> GeoTLSError:
        return self.error(
            tr(
                "This {format} record is damaged or cut short. Correct it, or export it again.",
                format=self.format,
            )
        )

    def unknown_setting(self, text: str) -> GeoTLSError:
        return self.error(
            tr(
                "The setting '{text}' is not known. Export the file in metres, and in gon or degrees.",
                text=text[:60],
            )
        )

    def _no_units(self) -> GeoTLSError:
        return self.error(
            tr(
                "The file has not given its units before this line. Export it again with its header, or put "
                "the units on top, as in '{example}'.",
                example=self.units_record,
            )
        )

    def set_length_unit(self, unit: str) -> None:
        self.job.length_unit, self.metres = unit, unit_factor(unit)

    def set_angle_unit(self, unit: str) -> None:
        self.angle_unit, self.job.unit = unit, "gon" if unit == "gon" else "deg"

    @property
    def circle(self) -> float:
        return CIRCLE[self.job.unit]

    def number(self, text: str) -> float:
        """NaN for an empty field."""
        if not text:
            return math.nan
        if not _NUMBER.fullmatch(text):
            raise self.damaged()
        return float(text)

    def length(self, text: str) -> float:
        if self.metres is None and text:
            raise self._no_units()
        return self.number(text) * (self.metres or 1.0)

    def angle(self, text: str) -> float:
        """In the job's unit."""
        value = self.number(text)
        if self.angle_unit is None and text:
            raise self._no_units()
        if self.angle_unit == "mil":
            return value * 360 / 6400
        if self.angle_unit != "dms" or not text:
            return value
        degrees, rest = divmod(round(abs(value) * 1e4, 6), 1e4)
        minutes, seconds = divmod(rest, 100)
        if minutes > 60 or seconds > 60 or (minutes == 60 and seconds):  # some programs round up to 60
            raise self.damaged()
        return math.copysign(degrees + minutes / 60 + seconds / 3600, value)

    def zenith_of(self, elevation: float) -> float:
        """From an angle that counts upwards from the horizon, and on round the circle in face II."""
        return (self.circle / 4 - elevation) % self.circle

    def note_scale(self, scale: float) -> None:
        if scale > 0 and scale != 1:
            message = tr(
                "The job's scale factor of {scale:.8f} is not applied: the adjustment reduces to the grid.",
                scale=scale,
            )
            self.job.note(message, self.line)


def padded(fields: list[str], count: int) -> list[str]:
    """The first fields, with empty ones in the place of those that a record leaves off."""
    return fields[:count] + [""] * (count - len(fields))
