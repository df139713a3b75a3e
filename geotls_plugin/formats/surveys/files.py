"""A file or a folder of one survey's files, in any formats of baselines and observations."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.public import public, with_warnings
from ...coordinates.border import from_grid
from ...coordinates.matching import id_list
from ..baselines.survey import BaselineFiles
from ..baselines.table import has_pairs
from ..observations.book import NoObservationsError
from ..observations.files import read_observations
from ..observations.gama import read_gama_survey
from ..observations.table import book_from_table
from ..text.encoding import FilePath
from . import dynadjust
from .checks import dates_in_name, warn_of_dates, warn_of_ids
from .contents import SurveyFiles, joined
from .listing import Entry, entries_of
from .stations import read_stations


class _Reader:
    """Gathers the parts of a survey, and the ``ids`` and ``dates`` of each file by its name."""

    def __init__(self, crs: str | None, benchmarks: Iterable[object] | None) -> None:
        self.crs, self.benchmarks = crs, id_list(benchmarks)
        self.lists: list[SurveyFiles] = []
        self.books: list[SurveyFiles] = []
        self.ids: dict[str, Sequence[str]] = {}
        self.dates: dict[str, Sequence[date]] = {}

    def observations(self, entry: Entry) -> None:
        name = entry.path.name
        if entry.key == "gama_input":
            part, self.dates[name] = read_gama_survey(entry.path), ()
        else:
            book = (
                book_from_table(entry.table(), self.benchmarks)
                if entry.key == "table"
                else read_observations(entry.path, benchmarks=self.benchmarks)
            )
            part, self.dates[name] = SurveyFiles.of_book(book), book.dates
        self.books.append(replace(part, stations=[from_grid(points, self.crs) for points in part.stations]))
        self.ids[name] = part.ids

    def points(self, entry: Entry) -> None:
        lists = read_stations(entry.path, self.crs)
        self.lists.append(SurveyFiles(stations=lists, lists=[entry.path]))
        self.ids[entry.path.name] = [name for points in lists for name in points.ids]

    def baselines(self, entries: Sequence[Entry], name: str) -> list[SurveyFiles]:
        """With all else that DynAdjust's files hold."""
        files = BaselineFiles()
        files.read(entries)
        self.ids.update(files.ids)
        self.dates.update(files.dates)
        frame = dynadjust.frame_of(files.dynadjust)
        parts = [dynadjust.measurements_of(file, frame) for file in files.dynadjust]
        for file, part in zip(files.dynadjust, parts):
            self.ids[Path(file.path).name] = [*files.ids[Path(file.path).name], *part.ids]
        measured = {point for ids in self.ids.values() for point in ids}
        parts.insert(0, dynadjust.stations_of(files.dynadjust, files.records.control, measured, frame))
        files.records.control = []  # it is among the positions
        return [*parts, self._vectors(files, name)] if files.records.baselines else parts

    def _vectors(self, files: BaselineFiles, name: str) -> SurveyFiles:
        survey = files.survey(name, self.crs)
        if survey.stations is None:
            return SurveyFiles(baselines=survey.baselines)
        if files.records.grid and survey.stations.kind == "local":
            feedback.info(
                tr("{name} does not name its grid, so its stations are not used. Give their CRS.", name=name)
            )
            return SurveyFiles(baselines=survey.baselines)
        own = [point for point in survey.fixed if point in files.records.grid]  # DynAdjust's are by axis
        return SurveyFiles(None, survey.baselines, [survey.stations], fixed=own)


def _entries(paths: Sequence[Path]) -> list[Entry]:
    """A file that was named is read as measurements whatever it seems, so that its reader can refuse."""
    entries = {entry.path: entry for path in paths for entry in entries_of(path)}
    for entry in list(entries.values()):
        if entry.is_damaged and entry.path not in paths:
            raise GeoTLSError(
                tr(
                    "{name} cannot be read. Copy or export it again, or move it out of the folder. {cause}",
                    name=entry.path.name,
                    cause=entry.problem,
                ).strip()
            )
        if entry.path in paths and (entry.holds in ("other", "results") or paths == [entry.path]):
            table = entry.parsed
            headless = table is not None and not table.has_header and has_pairs(table)
            if entry.holds != "baselines":
                entries[entry.path] = replace(entry, holds="baselines" if headless else "observations")
    return list(entries.values())


def _read(paths: Sequence[Path], crs: str | None, benchmarks: Iterable[object] | None) -> SurveyFiles:
    reader, entries, name = _Reader(crs, benchmarks), _entries(paths), listed(path.name for path in paths)
    for_dynadjust, geoids = any(entry.key.startswith(("dna", "dynaml")) for entry in entries), []
    for entry in entries:
        feedback.progress()
        if entry.holds == "observations":
            try:
                reader.observations(entry)
            except NoObservationsError:
                if len(entries) == 1:
                    raise
                reader.points(entry)
        elif entry.holds == "points":
            reader.points(entry)
        elif entry.holds == "geoid" and for_dynadjust:
            geoids.append(SurveyFiles(geoid=dynadjust.read_geoid(entry.path), names=[entry.path.name]))
        elif entry.holds != "baselines":
            entry.leave_out(
                tr("{name} holds no measurements that can be read, and is left out.", name=entry.path.name)
            )
    vectors = reader.baselines([entry for entry in entries if entry.holds == "baselines"], name)
    files = joined(
        [SurveyFiles(names=list(reader.ids)), *reader.lists, *vectors, *reader.books, *geoids], name
    )
    if files.observations is None and files.baselines is None:
        message = tr(
            "No baselines or observations were found. Of a folder, only its own files are read, not its "
            "subfolders."
        )
        raise GeoTLSError(f"{name}: {message}")
    warn_of_ids(reader.ids)
    warn_of_dates({file: days or dates_in_name(file) for file, days in reader.dates.items()})
    if len(files.names) > 1:
        feedback.info(tr("The survey is read from {files}.", files=listed(files.names, 30)))
    return files


@public
def read_survey_files(
    path: FilePath | Sequence[FilePath], *, crs: str | None = None, benchmarks: Iterable[object] | None = None
) -> SurveyFiles:
    """Read a file of baselines or observations, several files, or all those of one survey in a folder.

    A list of points among them gives the stations. A DynAdjust measurement file brings its stations and its
    geoid, and a file of GNU Gama its vectors, coordinates and correlations.

    Args:
        crs: of the coordinates in files that name none.
        benchmarks: as in ``read_observations``.

    Example:
        >>> from geotls_plugin import adjust_survey, read_survey_files
        >>> files = read_survey_files("examples/wall/spring.gsi")
        >>> adjust_survey(**files.arguments()).defect
        4
    """
    given = [path] if isinstance(path, (str, os.PathLike)) else list(path)
    if not given or not all(isinstance(item, (str, os.PathLike)) for item in given):
        raise GeoTLSError(tr("Give the path of a file or a folder, or a list of such paths."))
    paths = [Path(item) for item in given]
    with feedback.recording() as heard:
        files = _read(paths, crs, benchmarks)
    for part in (files.observations, files.baselines):
        if part is not None:
            with_warnings(part, heard)  # they pass on to the adjustment
    return files
