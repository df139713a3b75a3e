"""Numbers and angles as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_LONGEST_NUMBER = 100  # characters
_PLAIN = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?"),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}([. ']\d{3})+(,\d*)?"),
}
_ANGLE = re.compile(
    r"""(?P<before>[NSEWKGDB])?\s*(?P<sign>[-+])?(?P<degrees>\d{1,3}(?:\.\d+)?)
    (?:(?:\s*[°d:]\s*|\s+)(?P<minutes>\d{1,2}(?:\.\d+)?)
       (?:(?:\s*['m:]\s*|\s+)(?P<seconds>\d{1,2}(?:\.\d+)?)\s*(?:"|'')?|\s*')?
    |\s*°)?\s*(?P<after>[NSEWKGDB])?""",
    re.VERBOSE,
)
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "’": "'", "′": "'", "´": "'", "″": '"', "”": '"', "º": "°", "˚": "°"}
)


def _normal(text: str) -> str:
    text = text.strip()
    if len(text) > _LONGEST_NUMBER:
        return ""
    return text if text.isascii() else unicodedata.normalize("NFKC", text.translate(_SIGNS))


def parse_number(text: str, mark: str) -> float | None:
    """The number that ``text`` is with ``mark`` as the decimal sign, if it is one."""
    text = _normal(text)
    other = "," if mark == "." else "."
    if _GROUPED[mark].fullmatch(text):
        text = re.sub(f"[{other} ']", "", text)
    elif other in text:
        return None
    text = text.replace(",", ".")
    return float(text) if _PLAIN.fullmatch(text) and math.isfinite(float(text)) else None


def readings(text: str) -> dict[str, float]:
    """The value for each decimal sign that makes ``text`` a number."""
    values = {mark: parse_number(text, mark) for mark in ".,"}
    return {mark: value for mark, value in values.items() if value is not None}


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal signs that some of ``texts`` prove."""
    return {next(iter(found)) for found in map(readings, texts) if len(found) == 1}


def parse_angle(text: str) -> float | None:
    """Degrees from degrees, minutes and seconds, with a hemisphere in English or Turkish letters."""
    found = _ANGLE.fullmatch(_normal(text).replace(",", "."))
    if not found or (found["before"] and found["after"]):
        return None
    parts = [found[name] for name in ("degrees", "minutes", "seconds") if found[name]]
    if any("." in part for part in parts[:-1]) or any(float(part) > 60 for part in parts[1:]):
        return None
    value = sum(float(part) / 60**power for power, part in enumerate(parts))
    negative = found["sign"] == "-" or (found["before"] or found["after"] or "N") in "SWGB"
    return -value if negative else value


def is_marked_angle(text: str) -> bool:
    """Whether ``text`` can only be an angle: a name such as N1 or 12B is none."""
    return bool(re.search(r"[°º˚]|\d[ :]\d|[.,]\d+\s*[NSEW]$", text[:_LONGEST_NUMBER])) and (
        parse_angle(text) is not None
    )


def angle_axis(text: str) -> int | None:
    """0 for a longitude and 1 for a latitude, where a hemisphere letter tells."""
    letter = re.search("[NSKG]|([EWDB])", text)
    return None if letter is None else int(letter[1] is None)


@lru_cache(maxsize=4096)  # a file's first rows are judged many times
def _is_numeric(text: str) -> bool:
    return bool(_PLAIN.fullmatch(text) or readings(text)) or is_marked_angle(text)


def is_numeric(text: str) -> bool:
    return len(text) <= _LONGEST_NUMBER and _is_numeric(text)


def written_decimals(text: str) -> int:
    """How many characters follow a number's decimal sign, its exponent included."""
    mark = max(text.rfind("."), text.rfind(","))
    return 0 if mark < 0 else len(text) - mark - 1
