"""The settings that a comparison rests on, and what the automatic ones came to."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress
from typing import Any

from ..common.i18n import tr
from ..numerics.linalg import Array
from ..transformation.models import model_label
from .levelled import LEVELLED, levelled_label

DATUMS = ("similarity", "rigid", "translation", "none", "levelled", "levelled_scaled", "automatic")
VARIANCES = ("stated", "estimated", "automatic")
SEARCHES = ("largest", "stepwise", "trust", "probable")

PROBABLY, SURELY = 0.5, 0.95  # the values of p_moved above which a point "probably moved", and "moved"


def datum_label(name: str) -> str:
    if name == "automatic":
        return tr("Automatic")
    return levelled_label(name) if name in LEVELLED else model_label(name)


@dataclass(frozen=True, eq=False)
class Choice:
    """The explicit settings of the classical tests and, where any was chosen automatically, why.

    Attributes:
        datum, variance, search, reference: given as arguments, they repeat the tests. A series has only the
            first and the last.
        automatic: which of "datum", "variance" and "search" were chosen from the data.
        reasons: a sentence on each of those.
        p_moved: for each point, the probability that it moved. None where nothing was automatic.
        p_datums: the probability of each datum that was weighed.
        p_stated: the probability that the stated precision is right.
        rival: the ids that are at rest in another explanation which the coordinates cannot rule out.
    """

    datum: str
    variance: str = ""
    search: str = ""
    reference: Sequence[str] = ()
    automatic: tuple[str, ...] = ()
    reasons: Sequence[str] = ()
    p_moved: Array | None = None
    p_datums: Mapping[str, float] = field(default_factory=dict)
    p_stated: float = math.nan
    rival: Sequence[str] = ()

    @classmethod
    def asked(cls, datum: str, variance: str, search: str, reference: Sequence[str]) -> Choice:
        """As the user gave them, before anything is chosen."""
        wanted = (datum == "automatic", variance == "automatic", search == "probable")
        automatic = tuple(compress(("datum", "variance", "search"), wanted))
        return cls(datum, variance, search, reference, automatic)

    @property
    def settings(self) -> dict[str, Any]:
        """As keyword arguments."""
        given = {"datum": self.datum, "variance": self.variance, "search": self.search}
        return {key: value for key, value in given.items() if value} | {"reference": list(self.reference)}

    @property
    def parameters(self) -> str:
        """As they are written for ``qgis_process``."""
        given = (
            ("DATUM", self.datum, DATUMS),
            ("VARIANCE", self.variance, VARIANCES),
            ("SEARCH", self.search, SEARCHES),
        )
        words = [f"{name}={choices.index(value)}" for name, value, choices in given if value]
        return " ".join([*words, "REFERENCE=" + ",".join(self.reference)] if self.reference else words)
