"""What the files of one survey hold, and several files or layers as one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ...adjustment.geoid import StationGeoid
from ...adjustment.observations import Observations
from ...adjustment.settings import Roles
from ...adjustment.vectors import Baselines
from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...common.public import Warned
from ...coordinates.points import Points
from ..baselines.checks import warn_of_repeats
from ..observations.book import FieldBook

_Part = TypeVar("_Part", Observations, Baselines)

ROLES = Roles._fields


@dataclass(frozen=True, eq=False)
class SurveyFiles(Warned):
    """What the files of one survey hold. The attributes are the arguments of ``adjust_survey``.

    Attributes:
        stations: lists of approximate coordinates and of weighted control.
        positions: coordinates that are among the measurements.
        fixed, fixed_plane, fixed_height, fixed_east, fixed_north, datum, datum_plane, datum_height: ids, as
            the files mark them.
        settings: what the files' own program assumes: ``reduction``, ``refraction`` or ``apriori``.
        names: of the files that were read.
        lists: the files among them that are lists of points.
    """

    observations: Observations | None = None
    baselines: Baselines | None = None
    stations: Sequence[Points] = ()
    positions: Sequence[Points] = ()
    fixed: Sequence[str] = ()
    fixed_plane: Sequence[str] = ()
    fixed_height: Sequence[str] = ()
    fixed_east: Sequence[str] = ()
    fixed_north: Sequence[str] = ()
    datum: Sequence[str] = ()
    datum_plane: Sequence[str] = ()
    datum_height: Sequence[str] = ()
    geoid: StationGeoid | None = None
    settings: dict[str, Any] = field(default_factory=dict)
    names: Sequence[str] = ()
    lists: Sequence[Path] = ()

    @classmethod
    def of_book(cls, book: FieldBook) -> SurveyFiles:
        roles = {role: getattr(book, role) for role in ROLES if hasattr(book, role)}
        return cls(book.observations, stations=book.stations, **roles)

    @property
    def roles(self) -> dict[str, Sequence[str]]:
        return {role: ids for role in ROLES if (ids := getattr(self, role))}

    @property
    def ids(self) -> list[str]:
        """Of the points that are measured."""
        parts = [part for part in (self.observations, self.baselines) if part is not None]
        names = [name for part in parts for name in (*part.from_ids, *part.to_ids)]
        names += self.observations.backsights if self.observations else []
        return [name for name in dict.fromkeys(names) if name]

    def arguments(self, **changes: Any) -> dict[str, Any]:
        """For ``adjust_survey``, to adjust the survey as its files ask but for the ``changes``."""
        names = ("observations", "baselines", "stations", "positions", "geoid")
        return {**{name: getattr(self, name) for name in names}, **self.roles, **self.settings, **changes}


def _records(part: Observations | Baselines) -> list[tuple[object, ...]]:
    if isinstance(part, Baselines):
        return (
            list(zip(part.from_ids, part.to_ids, *part.vectors.round(6).T.tolist()))
            if part.vectors.any()
            else []
        )
    values = (part.values * part.factors).round(7).tolist()
    return [] if part.planned else list(zip(part.types, part.from_ids, part.to_ids, values))


def _without_copies(parts: Sequence[_Part]) -> Iterator[_Part]:
    """A single value can repeat by chance, so a part is a copy only where most of its rows are known."""
    seen: set[tuple[object, ...]] = set()
    for part in parts:
        records = _records(part) if len(parts) > 1 else []
        known = sum(record in seen for record in records)
        if known == len(records) > 1:
            warn_of_repeats(part.name, known)
            continue
        if known > max(len(records) / 2, 1):
            warn_of_repeats(part.name, known, left_out=False)
        seen.update(records)
        yield part


def _stations(parts: Sequence[SurveyFiles]) -> list[Points]:
    """The first part's that has any. Another's are rough or of another origin, unless it gives them roles."""
    lists: list[Points] = []
    for part in parts:
        known = {name for points in lists for name in points.ids}
        for points in part.stations if part.roles or not lists else ():
            if (new := np.flatnonzero([name not in known for name in points.ids])).size:
                lists.append(points.take(new))
    return lists


def joined(parts: Sequence[SurveyFiles], name: str | None = None) -> SurveyFiles:
    """A setting holds only if all the parts with observations ask for it."""
    books = list(_without_copies([part.observations for part in parts if part.observations is not None]))
    vectors = list(_without_copies([part.baselines for part in parts if part.baselines is not None]))
    asking = [part.settings for part in parts if part.observations is not None or part.settings] or [{}]
    if any(part.baselines and "reduction" in part.settings for part in parts) and len(vectors) > 1:
        raise GeoTLSError(
            tr(
                "GNU Gama's vectors are along its own axes, and cannot be joined with other baselines. Put "
                "them all into the Gama file."
            )
        )
    return SurveyFiles(
        Observations.joined(books, name) if books else None,
        Baselines.joined(vectors) if vectors else None,
        _stations(parts),
        [points for part in parts for points in part.positions],
        **{role: [point for part in parts for point in getattr(part, role)] for role in ROLES},
        geoid=next((part.geoid for part in parts if part.geoid is not None), None),
        settings={key: value for key, value in asking[0].items() if all(key in other for other in asking)},
        names=[file for part in parts for file in part.names],
        lists=[file for part in parts for file in part.lists],
    )
