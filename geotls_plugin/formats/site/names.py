"""The date in the name of a campaign's file or folder."""

from __future__ import annotations

import calendar
import re
from datetime import date

from ...common.spelling import fold
from ...monitoring.site.description import Period

_MONTH_NAMES = (
    "january february march april may june july august september october november december",
    "ocak subat mart nisan mayis haziran temmuz agustos eylul ekim kasim aralik",
)
_MONTHS = {
    spelling: number
    for names in _MONTH_NAMES
    for number, name in enumerate(names.split(), 1)
    for spelling in (name, name[:3])
}
_YEAR, _GAP = r"(?P<year>(?:19|20)\d\d)", r"[-_./ ]"
_MONTH_NAME = rf"(?<![a-z])(?P<month>{'|'.join(_MONTHS)})(?![a-z])"
# The first that is found counts, even if its date is impossible: 2025-13-01 is not taken for the year 2025.
_FORMS = [
    re.compile(rf"(?<!\d){form}(?!\d)", re.ASCII)
    for form in (
        rf"{_YEAR}(?P<gap>{_GAP})(?P<month>\d\d?)(?P=gap)(?P<day>\d\d?)",
        rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)(?:\d{{4}}|\d{{6}})?",
        rf"(?P<day>\d\d?)\.(?P<month>\d\d?)\.{_YEAR}",
        rf"(?P<either>\d\d?)(?P<gap>{_GAP})(?P<other>\d\d?)(?P=gap){_YEAR}",
        rf"(?P<day>\d\d?){_GAP}?{_MONTH_NAME}{_GAP}?{_YEAR}",
        rf"{_MONTH_NAME}{_GAP}?(?P<day>\d\d?),?{_GAP}{_YEAR}",
        rf"{_YEAR}{_GAP}?{_MONTH_NAME}(?:{_GAP}?(?P<day>\d\d?))?",
        rf"{_MONTH_NAME}{_GAP}?{_YEAR}",
        rf"{_YEAR}{_GAP}(?P<month>\d\d)",
        rf"(?<![a-z])(?P<month>\d\d)\.{_YEAR}",
        _YEAR,
    )
]


def _period(parts: dict[str, str | None]) -> Period | None:
    numbers = {key: _MONTHS.get(text) or int(text) for key, text in parts.items() if text and key != "gap"}
    year = numbers["year"]
    if "either" in numbers:  # 03-04-2025 is March in one country, and April in the next
        month, day = sorted((numbers["either"], numbers["other"]))
        return Period(*[date(year, month, day)] * 2) if day > 12 or day == month else None
    if "day" in numbers:
        return Period(*[date(year, numbers["month"], numbers["day"])] * 2)
    first, last = numbers.get("month", 1), numbers.get("month", 12)
    return Period(date(year, first, 1), date(year, last, calendar.monthrange(year, last)[1]))


def period_in(name: str) -> Period | None:
    """A day, a month or a year. None if there is none, or an impossible or ambiguous one."""
    plain = "".join(fold(letter) or letter for letter in name if not "\u0300" <= letter <= "\u036f")
    found = next((found for form in _FORMS if (found := form.search(plain))), None)
    try:
        return _period(found.groupdict()) if found else None
    except ValueError:
        return None
