"""A file or a folder of one survey's files, in any formats of baselines and observations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from ...adjustment.baselines.vectors import Baselines
from ...adjustment.terrestrial.observations import Observations
from ...common import feedback
from ...common.i18n import listed, tr
from ...common.public import Warned, public, with_warnings
from ...coordinates.points import Points
from ..baselines.survey import BaselineFiles
from ..observations.book import FieldBook
from ..observations.files import read_observations
from ..observations.table import observations_from_table
from ..points.table import read_points
from ..text.encoding import FilePath, file_error
from .checks import dates_in_name, warn_of_dates, warn_of_ids
from .joining import joined_observations
from .listing import Entry, entries_of

_ROLES = ("fixed", "fixed_plane", "fixed_height", "datum")


@dataclass(frozen=True, eq=False)
class SurveyFiles(Warned):
    """What the files of one survey hold.

    Attributes:
        stations: lists of approximate coordinates and of weighted control.
        fixed, fixed_plane, fixed_height, datum: ids, as the files mark them.
        names: of the files that were read.
    """

    observations: Observations | None
    baselines: Baselines | None
    stations: Sequence[Points] = ()
    fixed: Sequence[str] = ()
    fixed_plane: Sequence[str] = ()
    fixed_height: Sequence[str] = ()
    datum: Sequence[str] = ()
    geoid: Any = None
    names: Sequence[str] = ()


def _book(entry: Entry, benchmarks: Iterable[object] | None) -> FieldBook:
    if entry.key == "table":
        return FieldBook(observations_from_table(entry.table()))
    return read_observations(entry.path, benchmarks=benchmarks)


def _read(path: Path, crs: str | None, benchmarks: Iterable[object] | None) -> SurveyFiles:
    entries = list(entries_of(path))
    vectors, books, lists = BaselineFiles(), {}, {}
    vectors.read([entry for entry in entries if entry.holds == "baselines"])
    for entry in entries:
        feedback.progress()
        if entry.holds == "observations" or (entry.path == path and entry.holds != "baselines"):
            books[entry.path.name] = _book(entry, benchmarks)
        elif entry.holds == "points":
            lists[entry.path.name] = read_points(entry.path, crs=crs)
        elif entry.holds != "baselines":
            entry.leave_out(
                tr("{name} holds no observations that can be read, and is left out.", name=entry.path.name)
            )
    if not (books or vectors.ids):
        raise file_error(path, tr("No baselines or observations were found."))
    survey = vectors.survey(path.name, crs) if vectors.ids else None
    ids: dict[str, Iterable[str]] = {**vectors.ids, **{name: points.ids for name, points in lists.items()}}
    dates: dict[str, Sequence[date]] = dict(vectors.dates)
    for name, book in books.items():
        ids[name] = [*book.observations.from_ids, *book.observations.to_ids, *book.observations.backsights]
        dates[name] = getattr(book, "dates", ())
    warn_of_ids(ids)
    warn_of_dates({name: days or dates_in_name(name) for name, days in dates.items()})
    feedback.info(tr("The survey is read from {files}.", files=listed(ids, 30)))
    placed = survey and survey.correlated_stations()
    stations = list(lists.values()) or ([placed] if placed else [])
    return SurveyFiles(
        joined_observations([book.observations for book in books.values()], path.name),
        survey.baselines if survey else None,
        stations or next((book.stations for book in books.values() if book.positions), []),
        **{role: [name for book in books.values() for name in getattr(book, role)] for role in _ROLES},
        names=list(ids),
    )


@public
def read_survey_files(
    path: FilePath, *, crs: str | None = None, benchmarks: Iterable[object] | None = None
) -> SurveyFiles:
    """Read a file of baselines or observations, or all the files of one survey in a folder."""
    with feedback.recording() as heard:
        files = _read(Path(path), crs, benchmarks)
    for part in (files.observations, files.baselines):
        if part is not None:
            with_warnings(part, heard)  # they pass on to the adjustment
    return files
