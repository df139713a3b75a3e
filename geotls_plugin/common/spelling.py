"""Names compared as people mean them."""

from __future__ import annotations

import unicodedata


def fold(name: str) -> str:
    """Lower case with no accents or punctuation, the same for I, İ, ı and i under any locale."""
    plain = unicodedata.normalize("NFKD", name.replace("ı", "i")).lower()
    return "".join(letter for letter in plain if letter.isalnum())
