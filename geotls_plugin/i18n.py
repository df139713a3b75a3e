"""Translation of every text that a user reads, with no dependency on Qt."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Pass every later text through ``translate``."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate ``text`` and fill in its ``{placeholders}``. ``text`` must be a literal, to be extracted."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def listed(names: Iterable[object], most: int = 12) -> str:
    """Join names for a message, cutting a long list short."""
    texts = [str(name) for name in names]
    shown = ", ".join(text[:60] for text in texts[:most])
    if len(texts) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=len(texts) - most)
