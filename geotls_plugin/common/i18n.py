"""Translation of every text that a user reads, with no dependency on Qt."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from string import Formatter
from typing import Any, Callable

_translate: Callable[[str], str] = str
_decimal_mark = "."
_labels: ContextVar[Mapping[str, str] | None] = ContextVar("geotls_labels", default=None)
_PARAMETER_NAME = re.compile(r"(\()?\b([A-Z][A-Z0-9_]{2,})\b(?(1)\))")  # SIGMA or (SIGMA)


def set_translator(translate: Callable[[str], str], decimal_mark: str = ".") -> None:
    """Pass every later text through ``translate``, and write its numbers with ``decimal_mark``."""
    global _translate, _decimal_mark
    _translate, _decimal_mark = translate, decimal_mark


def decimal_mark() -> str:
    return _decimal_mark


def decimal(value: float, spec: str = "g") -> str:
    """A number for a reader: ``format(value, spec)`` with the language's decimal mark."""
    return format(value, spec).replace(".", _decimal_mark)


def date_text(day: date) -> str:
    """A date in the order of the reader's language."""
    return tr("{year}-{month:02d}-{day:02d}", year=day.year, month=day.month, day=day.day)


class _Filler(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return decimal(value, format_spec) if isinstance(value, float) else format(value, format_spec)


@contextmanager
def labelling(labels: Mapping[str, str]) -> Iterator[None]:
    """Inside the block, a text that names a parameter, such as SIGMA, gives its label in the dialog too."""
    token = _labels.set(labels)
    try:
        yield
    finally:
        _labels.reset(token)


def _labelled(text: str, labels: Mapping[str, str]) -> str:
    def replacement(found: re.Match[str]) -> str:
        name, label = found[2], labels.get(found[2])
        if label is None or (found[1] and label.split(" (")[0].lower() in text.lower()):
            return found[0]
        return f"('{label}', {name})" if found[1] else f"'{label}' ({name})"

    return _PARAMETER_NAME.sub(replacement, text)


def tr(text: str, /, **values: object) -> str:
    """Translate ``text`` and fill in its ``{placeholders}``. ``text`` must be a literal, to be extracted.

    A float gets the language's decimal mark. Any other value, such as an id, stays as it is.
    """
    translated, labels = _translate(text), _labels.get()
    if labels:
        translated = _labelled(translated, labels)
        if text.startswith("{name} must") and values.get("name") in labels:
            values["name"] = _labelled(str(values["name"]), labels)
    return _Filler().format(translated, **values) if values else translated


def listed(names: Iterable[object], most: int = 12) -> str:
    """Join names for a message, cutting a long list short."""
    texts = [str(name) for name in names]
    shown = ", ".join(text[:60] for text in texts[:most])
    if len(texts) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=len(texts) - most)
