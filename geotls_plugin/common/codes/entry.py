"""What the manual says of a finding's code."""

from __future__ import annotations

from typing import NamedTuple


class Code(NamedTuple):
    """One kind of finding. A released ``name`` is permanent.

    ``explains`` names the codes of findings that only follow from this one. They are dropped where it is
    given about the same points.
    """

    name: str
    meaning: str
    remedy: str
    explains: tuple[str, ...] = ()


class Topic(NamedTuple):
    """A section of docs/warnings.md. The ``introduction`` is Markdown."""

    title: str
    codes: list[Code]
    introduction: str = ""
