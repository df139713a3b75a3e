"""Dates whose year has two digits, such as 01.03.24 and 1-Mar-24."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import date

from . import feedback
from .i18n import tr

_SHORT = re.compile(r"\s*(\d\d?)([-/.])(\d\d?)\2(\d\d?)((?:[T_ ,].*)?)")
_WORDED = re.compile(r"(\s*\d\d?\.?[- ][^\W\d]{3,}\.?[- ])(\d\d)((?:[T_ ,].*)?)")
_AHEAD = 5  # years: a date any further off is of the last century
_FEWEST_DOUBTED, _SHORTER = 12, 20  # dates, and how many times shorter a time they span if the year is first
Parts = tuple[int, int, int]  # year, month and day


def _year(digits: str) -> int:
    year = 2000 + int(digits)
    return year if year <= date.today().year + _AHEAD else year - 100


def _days(dates: Sequence[Parts]) -> list[int] | None:
    """The day numbers; None if one date is impossible."""
    try:
        return [date(*parts).toordinal() for parts in dates]
    except ValueError:
        return None


def _in_order(days: list[int] | None) -> bool:
    return days is not None and days in (sorted(days), sorted(days, reverse=True))


def _begins_with_year(found: Sequence[re.Match[str]]) -> bool:
    """The year is last, unless only the other reading gives possible dates, or puts them in order."""
    first = _days([(_year(item[1]), int(item[3]), int(item[4])) for item in found])
    if first is None or any(len(item[1]) < 2 for item in found):
        return False
    readings = [_days([(_year(item[4]), int(item[3]), int(item[1])) for item in found])]
    if found[0][2] != ".":
        readings.append(_days([(_year(item[4]), int(item[1]), int(item[3])) for item in found]))
    last = next(filter(None, readings), None)
    if last is None or any(len(item[4]) < 2 for item in found):
        return True
    if _in_order(first) and not any(map(_in_order, readings)):
        return True
    dense = len(set(first)) >= _FEWEST_DOUBTED and _SHORTER * (max(first) - min(first)) < max(last) - min(
        last
    )
    if dense or (found[0][2] == "-" and _in_order(first)):
        feedback.warn(
            "two_digit_years",
            tr(
                "Dates such as {example} are read with the year last, but may begin with it. If they do, the "
                "velocities are wrong: write the year with four digits.",
                example=found[0][0].strip(),
            ),
        )
    return False


def with_centuries(texts: Sequence[str]) -> dict[object, str]:
    """Those of a column's distinct texts that have a short year, written again with all four digits."""
    whole: dict[object, str] = {
        item[0]: f"{item[1]}{_year(item[2])}{item[3]}" for item in map(_WORDED.fullmatch, texts) if item
    }
    found = [item for item in map(_SHORT.fullmatch, texts) if item]
    if found and _begins_with_year(found):
        whole.update((item[0], f"{_year(item[1])}-{item[3]}-{item[4]}{item[5]}") for item in found)
    else:
        whole.update(
            (item[0], item[2].join([item[1], item[3], str(_year(item[4]))]) + item[5])
            for item in found
            if len(item[4]) == 2
        )
    return whole
