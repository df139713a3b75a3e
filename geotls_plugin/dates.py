"""Dates as people type them, as decimal years."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date, datetime, timedelta

from .errors import GeoTLSError
from .i18n import tr
from .spelling import fold

_MONTHS = (
    "jan feb mar apr may jun jul aug sep oct nov dec",
    "oca sub mar nis may haz tem agu eyl eki kas ara",
)
_MONTH = {name: number for names in _MONTHS for number, name in enumerate(names.split(), 1)}
_TIME = re.compile(r"[T ]\s*(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*([AaPp][Mm])?\s*(Z|UTC|[-+]\d\d:?\d*)?$")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))")
_YEAR_LAST = re.compile(r"(\d\d?)([-/. ])(\d\d?)\2(\d{4})")
_DECIMAL_YEAR = re.compile(r"(1[89]|2[01])\d\d([.,]\d+)?")


def decimal_year(moment: date) -> float:
    if not isinstance(moment, datetime):
        moment = datetime(moment.year, moment.month, moment.day)
    moment = moment.replace(tzinfo=None) - (moment.utcoffset() or timedelta())
    start = datetime(moment.year, 1, 1)
    return moment.year + (moment - start) / (datetime(moment.year + 1, 1, 1) - start)


def _split_time(text: str) -> tuple[str, timedelta]:
    found = _TIME.search(text)
    if not found:
        return text, timedelta()
    hours = int(found[1])
    if found[4]:
        hours = hours % 12 + 12 * (found[4][0] in "Pp")
    time = timedelta(hours=hours, minutes=int(found[2]), seconds=float(found[3] or 0))
    if found[5] and found[5][0] in "+-":
        zone = found[5].replace(":", "")
        time -= timedelta(hours=int(zone[:3]), minutes=int(zone[0] + (zone[3:5] or "0")))
    return text[: found.start()].strip(), time


def _orders(text: str) -> dict[str, tuple[int, int, int]]:
    """Year, month and day for each order that the text can be read in. Dots always put the day first."""
    if found := _YEAR_FIRST.fullmatch(text):
        return {"any": (int(found[1]), int(found[2] or found[4]), int(found[3] or found[5]))}
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        if found[2] == "." or first == second:
            return {"any": (year, second, first)}
        orders = {"day": (year, second, first), "month": (year, first, second)}
        return {name: parts for name, parts in orders.items() if parts[1] <= 12}
    words = re.findall(r"\d+|[^\W\d]+", text, re.UNICODE)
    months = [_MONTH[fold(word)[:3]] for word in words if fold(word)[:3] in _MONTH]
    numbers = sorted((word for word in words if word.isdecimal()), key=len)
    if len(words) == 3 and len(months) == 1 and len(numbers) == 2 and len(numbers[1]) == 4 >= len(numbers[0]):
        return {"any": (int(numbers[1]), months[0], int(numbers[0]))}
    return {}


def _year(value: object, order: str | None) -> float:
    if isinstance(value, date):
        return decimal_year(value)
    text = "" if value is None else str(value).strip()
    if _DECIMAL_YEAR.fullmatch(text):
        return float(text.replace(",", "."))
    day, time = _split_time(text)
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
        return decimal_year(datetime(*(parts or (0, 0, 0))) + time)
    except (ValueError, OverflowError) as error:
        raise GeoTLSError(
            tr("'{text}' is not a date. Write it as 1998-03-14, 14.03.1998 or 1998.2.", text=text[:60])
        ) from error


def decimal_years(values: Sequence[object]) -> list[float]:
    """Read a column of dates. 03/04/1998 needs another date, such as 14/03/1998, to settle the order."""
    distinct = dict.fromkeys(values)
    readings = [_orders(_split_time(value.strip())[0]) for value in distinct if isinstance(value, str)]
    proven = {next(iter(orders)) for orders in readings if len(orders) == 1} - {"any"}
    order = proven.pop() if len(proven) == 1 else None
    years = {value: _year(value, order) for value in distinct}
    return [years[value] for value in values]
