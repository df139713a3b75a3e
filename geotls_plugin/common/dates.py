"""Dates and times as people type them, as decimal years or as days since 1970."""

from __future__ import annotations

import calendar
import math
import re
from collections.abc import Sequence
from datetime import date, datetime, timedelta

import numpy as np

from . import feedback
from .errors import GeoTLSError
from .i18n import tr
from .short_years import with_centuries
from .spelling import fold

_MONTHS = (
    "jan feb mar apr may jun jul aug sep oct nov dec",
    "oca sub mar nis may haz tem agu eyl eki kas ara",
    "jan feb mrz apr mai jun jul aug sep okt nov dez",
    "jan fev mar avr mai juin juil aou sep oct nov dec",
    "ene feb mar abr may jun jul ago set oct nov dic",
)
_MONTH = {name: number for names in _MONTHS for number, name in enumerate(names.split(), 1)}
_TIME = re.compile(
    r"(?:[T_ ]|,\s)\s*(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([AaPp][Mm])?\s*(Z|UTC|GMT|[-+]\d\d:?\d*)?$"
)
_COMPACT = re.compile(r"(\d{8})[T_ ]?(\d\d)(\d\d)(\d\d)Z?")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)\.?|(\d\d)(\d\d))")
_YEAR_LAST = re.compile(r"(\d\d?)([-/. ])(\d\d?)\2(\d{4})")
_DAY_OF_YEAR = re.compile(r"([12]\d{3})[-:/](\d{3})", re.ASCII)
_DECIMAL_YEAR = re.compile(r"(1[89]|2[01])\d\d([.,]\d+)?")
_DAY_COUNT = re.compile(r"[3-6]\d{4}([.,]\d+)?")
_PLAIN_ISO = re.compile(r"[12]\d{3}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d{1,6})?)?Z?)?", re.ASCII)

DAYS_PER_YEAR = 365.25
MJD_OF_DAY_ZERO = 40587
_DAY_ZERO = datetime(1970, 1, 1)
_FEWEST_MONTHS, _FEWEST_DAYS, _DENSE = 4, 10, 0.065  # distinct dates, and the usual years between them
_OTHER_SPAN = 0.02  # the share of the whole time by which another reading of the dates begins to matter
_BATCH = 50_000  # dates read between two chances to cancel


class DateError(GeoTLSError):
    """A ``value`` of a column that is no date, or an ambiguous one."""

    def __init__(self, message: str, value: object = None) -> None:
        super().__init__(message)
        self.value = value


def _in_utc(moment: date) -> datetime:
    """A time with no zone is taken as it stands."""
    if not isinstance(moment, datetime):
        return datetime(moment.year, moment.month, moment.day)
    return moment.replace(tzinfo=None) - (moment.utcoffset() or timedelta())


def decimal_year(moment: date) -> float:
    """The year, plus the part of it that has passed."""
    moment = _in_utc(moment)
    start = datetime(moment.year, 1, 1)
    return moment.year + (moment - start) / (datetime(moment.year + 1, 1, 1) - start)


def moment_of(year: float) -> datetime:
    """The reverse of ``decimal_year``, to the second."""
    start = datetime(math.floor(year), 1, 1)
    length = datetime(start.year + 1, 1, 1) - start
    return start + timedelta(seconds=round((year - start.year) * length.total_seconds()))


def _not_a_date(text: str) -> DateError:
    if not text:
        return DateError(tr("An empty cell is not a date. Fill it in, or remove its row."))
    if _DAY_COUNT.fullmatch(text):
        return DateError(
            tr(
                "'{text}' is not a date, but may be a count of days. In a spreadsheet, format the cells as "
                "dates and save again. Write a modified Julian day as a date, such as 1998-03-14.",
                text=text[:60],
            )
        )
    return DateError(
        tr("'{text}' is not a date. Write it as 1998-03-14, 14.03.1998 or 1998.2.", text=text[:60])
    )


def _split_time(text: str) -> tuple[str, timedelta]:
    """The text of the day, and the time since its midnight in UTC. An impossible time stays in the text."""
    if compact := _COMPACT.fullmatch(text):
        text = "{} {}:{}:{}".format(*compact.groups())
    found = _TIME.search(text)
    if not found:
        return text, timedelta()
    hours, minutes, seconds = int(found[1]), int(found[2]), float((found[3] or "0").replace(",", "."))
    if (hours, minutes, seconds) > (24, 0, 0) or minutes > 59 or seconds >= 61:
        return text, timedelta()
    if found[4]:
        hours = hours % 12 + (12 if found[4][0] in "Pp" else 0)
    time = timedelta(hours=hours, minutes=minutes, seconds=seconds)
    if found[5] and found[5][0] in "+-":
        zone = found[5].replace(":", "")
        time -= timedelta(hours=int(zone[:3]), minutes=int(zone[0] + (zone[3:5] or "0")))
    return text[: found.start()].strip(" ,"), time


def _orders(text: str) -> dict[str, tuple[int, int, int]]:
    """Year, month and day for each order that the text can be read in. Dots always put the day first."""
    if found := _YEAR_FIRST.fullmatch(text):
        return {"any": (int(found[1]), int(found[2] or found[4]), int(found[3] or found[5]))}
    if found := _DAY_OF_YEAR.fullmatch(text):
        day = date(int(found[1]), 1, 1) + timedelta(days=int(found[2]) - 1)
        return {"any": (day.year, day.month, day.day)} if day.year == int(found[1]) else {}
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        if found[2] == "." or first == second:
            return {"any": (year, second, first)}
        orders = {"day": (year, second, first), "month": (year, first, second)}
        return {name: parts for name, parts in orders.items() if parts[1] <= 12}
    words = [fold(word) for word in re.findall(r"\d+|[^\W\d]+", text, re.UNICODE) if word != "de"]
    months = [_MONTH[start] for word in words for start in {word[:3], word[:4]} if start in _MONTH]
    numbers = sorted((word for word in words if word.isdecimal()), key=len)
    if len(words) == 3 and len(months) == 1 and len(numbers) == 2 and len(numbers[1]) == 4 >= len(numbers[0]):
        return {"any": (int(numbers[1]), months[0], int(numbers[0]))}
    return {}


def _read(value: object, order: str | None) -> datetime | float:
    """A moment, or a decimal year where that is what was given."""
    if isinstance(value, np.datetime64):
        value = value.astype("datetime64[us]").item()
    if isinstance(value, date) and value == value:  # pandas' "not a time" is a date unequal to itself
        return _in_utc(value)
    text = "" if value is None else str(value).strip()
    if _DECIMAL_YEAR.fullmatch(text):
        return float(text.replace(",", "."))
    day, time = _split_time(text.removesuffix(".0") if isinstance(value, float) else text)
    orders = _orders(day)
    parts = orders.get("any") or orders.get(order or "")
    if orders and parts is None:
        raise GeoTLSError(
            tr(
                "The date '{text}' can be read day first or month first. Write it as year-month-day.",
                text=text,
            )
        )
    try:
        return datetime(*(parts or (0, 0, 0))) + time
    except (ValueError, OverflowError) as error:
        raise _not_a_date(text) from error


def _counted(years: np.ndarray, digits: int, most: int) -> np.ndarray | None:
    """The numbers after the point, if they all have so many digits and lie between 1 and ``most``."""
    numbers = years % 1 * 10**digits
    whole = np.clip(np.round(numbers), 1, most)
    return whole if (np.abs(numbers - whole) < 1e-6).all() else None


def _are_whole_days(years: np.ndarray) -> bool:
    """Whether all are midnights or all are noons, rounded to three decimals, as true decimal years are."""
    in_calendar = np.array([365 + calendar.isleap(math.floor(year)) for year in years])
    return any(
        (np.abs((years % 1 * length - time + 0.5) % 1 - 0.5) <= 0.0005 * length).all()
        for length in (in_calendar, DAYS_PER_YEAR)
        for time in (0, 0.5)
    )


def _may_count_days_or_months(years: np.ndarray) -> bool:
    """2022.045 may be the 45th day, and 2022.07 July. ``years`` are distinct, and in order.

    Many close dates that never pass .366 or .12 show it. A few are doubted only where the other reading
    would change the intervals between them, and three decimals only where they fall on no whole days.
    """
    months, days = _counted(years, 2, 12), _counted(years, 3, 366)
    if days is None or len(years) < 2:
        return False
    many = len(years) >= (_FEWEST_DAYS if months is None else _FEWEST_MONTHS)
    if many and np.median(np.diff(years)) < _DENSE:
        return True
    if months is not None and len(years) > 2:
        part = months / 12
    elif (days % 10).any() and not _are_whole_days(years):
        part = days / DAYS_PER_YEAR
    else:
        return False
    return bool(np.ptp(part - years % 1) > _OTHER_SPAN * np.ptp(years))


def _doubt_decimal_years(years: list[float]) -> None:
    if _may_count_days_or_months(np.unique(years)):
        feedback.warn(
            "decimal_years",
            tr(
                "Dates such as {example} are read as decimal years, but look like a year with the number of "
                "a month or a day. If they are, the velocities are wrong: write them as 2022-07-15, or as "
                "2022-196 for a day of the year.",
                example=str(min(years)),
            ),
        )


def _read_distinct(values: Sequence[object]) -> dict[object, datetime | float]:
    """03/04/1998 needs another date in its column, such as 14/03/1998, to settle the order."""
    distinct = list(dict.fromkeys(values))
    whole = with_centuries([value for value in distinct if isinstance(value, str)])
    days = {_split_time(whole.get(value, value).strip())[0] for value in distinct if isinstance(value, str)}
    proven = {next(iter(orders)) for orders in map(_orders, days) if len(orders) == 1} - {"any"}
    order = proven.pop() if len(proven) == 1 else None
    moments: dict[object, datetime | float] = {}
    for start in range(0, len(distinct), _BATCH):
        feedback.progress()
        for value in distinct[start : start + _BATCH]:
            try:
                moments[value] = _read(whole.get(value, value), order)
            except GeoTLSError as error:
                raise DateError(str(error), value) from error
    _doubt_decimal_years([moment for moment in moments.values() if isinstance(moment, float)])
    return moments


def decimal_years(values: Sequence[object]) -> list[float]:
    """Read a column of dates, decimal years or text as decimal years."""
    years = {
        value: moment if isinstance(moment, float) else decimal_year(moment)
        for value, moment in _read_distinct(values).items()
    }
    return [years[value] for value in values]


def day_numbers(values: Sequence[object] | np.ndarray) -> np.ndarray:
    """Read a column of dates as days since 1970-01-01, in which every day is equally long."""
    if isinstance(values, np.ndarray) and values.dtype.kind == "M":
        if np.isnat(values).any():
            raise _not_a_date("")
        return (values - np.datetime64(_DAY_ZERO)) / np.timedelta64(1, "D")
    cells = values.tolist() if isinstance(values, np.ndarray) else values
    if (stamps := _plain_iso(cells)) is not None:
        return day_numbers(stamps)
    days = {
        value: ((moment_of(moment) if isinstance(moment, float) else moment) - _DAY_ZERO) / timedelta(days=1)
        for value, moment in _read_distinct(cells).items()
    }
    return np.array([days[value] for value in cells], dtype=float)


def _plain_iso(values: Sequence[object]) -> np.ndarray | None:
    """A column that is all in ISO form, read by numpy: many times faster for a logger's million times."""
    places = {value: place for place, value in enumerate(dict.fromkeys(values))}
    if not all(isinstance(value, str) and _PLAIN_ISO.fullmatch(value) for value in places):
        return None
    try:
        stamps = np.array([str(value).removesuffix("Z") for value in places], dtype="datetime64[us]")
    except ValueError:
        return None  # the slow way names the impossible date
    return stamps[np.fromiter(map(places.__getitem__, values), int, len(values))]


def timestamps(days: np.ndarray, unit: str = "s") -> np.ndarray:
    """The reverse of ``day_numbers``, as numpy's datetime64 to the second, or to another of its units."""
    ticks = np.timedelta64(1, "D") / np.array(1, f"timedelta64[{unit}]")
    return np.round(np.asarray(days) * ticks).astype(np.int64).astype(f"datetime64[{unit}]")


def iso_text(day: float, *, with_time: bool = False) -> str:
    """A day number as 2019-07-06, or as 2019-07-06T03:19:53."""
    return str(np.datetime_as_string(timestamps(np.array(day)), unit="s" if with_time else "D"))
