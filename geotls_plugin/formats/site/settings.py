"""The settings file: a line NAME = value for each, named as the algorithm's parameters are."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any, Callable

from ...common import feedback
from ...common.errors import GeoTLSError, require_choice, require_positive
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...coordinates.crs.systems import describe
from ...coordinates.matching import id_list
from ...monitoring.alarms import parse_limit
from ...monitoring.site.description import LIMITS, Period, Settings
from ...stability.choices import DATUMS
from ..text.encoding import file_error, read_text
from ..text.numbers import parse_number
from .names import period_in

FORMAT = 1  # of the folder. A later release may raise it, and must go on reading this one.
_LINE = re.compile(r'"?([^\W\d][\w ]*?)"?\s*[=:;,\t]\s*(.*)')
_FREE_TEXTS = ("project", "client", "author", "geoid", "site_crs")  # a # in these begins no comment
_NAMES = {fold(item.name): item.name for item in fields(Settings)} | {"format": "format", "crs": "site_crs"}


def _number(value: Any) -> float:
    number = parse_number(value.replace(",", "."), ".") if isinstance(value, str) else value
    if number is None or not 0 <= number < math.inf:
        raise GeoTLSError(tr("'{text}' is not a number of 0 or more.", text=str(value)[:40]))
    return float(number)


def _length(value: Any) -> float:
    metres = parse_limit(value) if isinstance(value, str) else value
    if metres is None:
        raise GeoTLSError(tr("'{text}' is no length. Write it as 0.02 or 20 mm.", text=value[:40]))
    require_positive(metres, tr("A length"))
    return float(metres)


def _limit(value: Any) -> float | str:
    """A length, or the name of a field of the points."""
    is_field = isinstance(value, str) and value[:1].isalpha()
    return value if is_field else _length(value)


def _period(value: Any) -> Period:
    if (period := period_in(str(value))) is None:
        raise GeoTLSError(
            tr("'{text}' is not a date. Write it as 2025-10-13 or 13.10.2025.", text=str(value)[:40])
        )
    return period


def _datum(value: Any) -> str:
    """By its name, or by its number in the dialog."""
    names = {str(number): name for number, name in enumerate(DATUMS)}
    name = names.get(str(value), str(value).lower())
    require_choice(name, DATUMS)
    return name


def _dimension(value: Any) -> int:
    require_choice(str(value), ("0", "1", "2", "3"))
    return int(value)


def _crs(value: Any) -> str:
    describe(str(value))
    return str(value)


_READERS: dict[str, Callable[[Any], Any]] = {
    **{f"{limit}_limit": _limit for limit in LIMITS},
    **{name: _number for name in _NAMES.values() if name.endswith(("_mm", "_mgon", "_ppm"))},
    **dict.fromkeys(("sigma", "sigma_up"), _length),
    **dict.fromkeys(("zero", "as_of"), _period),
    **dict.fromkeys(("reference", "benchmarks"), id_list),
    "datum": _datum,
    "dimension": _dimension,
    "site_crs": _crs,
    "format": _number,
}


def _value(name: str, given: Any) -> Any:
    try:
        return _READERS.get(name, str)(given)
    except GeoTLSError as error:
        raise GeoTLSError(f"{name.upper()}: {error}") from error


def _bare(name: str, text: str) -> str:
    """Without a comment, quotes, or the empty cells that a spreadsheet adds."""
    text = (text if name in _FREE_TEXTS else re.sub(r"(^|\s)#.*", "", text)).rstrip(",;\t ")
    return text[1:-1].strip() if len(text) > 1 and text[0] == text[-1] and text[0] in "\"'" else text


def _warn_of_unknown(path: Path, number: int, line: str, key: str) -> None:
    near = difflib.get_close_matches(fold(key), _NAMES, 1)
    advice = (
        tr("Did you mean '{name}'?", name=_NAMES[near[0]].upper())
        if near
        else tr("Write NAME = value, or begin the line with #.")
    )
    sentence = tr("'{line}' is no setting, and is not used.", line=line[:60])
    feedback.warn("unknown_setting", str(file_error(path, f"{sentence} {advice}", number)))


def read_settings(path: Path) -> dict[str, Any]:
    """By the names of ``Settings``. A limit may be the name of a field."""
    values: dict[str, Any] = {}
    for number, line in enumerate(map(str.strip, read_text(path).splitlines()), 1):
        if not line.strip(",;") or line.lstrip('"')[:1] in "#;[":
            continue
        found = _LINE.fullmatch(line)
        if not (found and (name := _NAMES.get(fold(found[1])))):
            _warn_of_unknown(path, number, line, found[1] if found else line)
        elif text := _bare(name, found[2]):
            try:
                value = _value(name, text)
            except GeoTLSError as error:
                raise file_error(path, str(error), number) from error
            if values.setdefault(name, value) != value:
                raise file_error(path, tr("{name} is set twice. Keep one line.", name=name.upper()), number)
            if values.get("format", FORMAT) > FORMAT:
                raise file_error(path, tr("This folder is for a later version of GeoTLS. Update the plugin."))
    values.pop("format", None)
    if "geoid" in values:
        values["geoid"] = str(path.parent / values["geoid"].replace("\\", "/"))
    feedback.info(tr("{name} sets {names}.", name=path.name, names=listed(map(str.upper, values), 30) or "–"))
    return values


def given_settings(given: Mapping[str, Any]) -> dict[str, Any]:
    """Arguments, read as the file's lines are. None and an empty text leave a setting to the file."""
    return {name: _value(name, value) for name, value in given.items() if value is not None and str(value)}
