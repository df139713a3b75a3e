"""Positions with their times, from a table, a station file or a folder of station files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...common import feedback, limits
from ...common.dates import timestamps
from ...common.errors import CancelledError, GeoTLSError
from ...common.i18n import listed, tr
from ...common.public import public
from ...coordinates.crs.systems import WGS84_GEOCENTRIC, describe
from ...coordinates.log import Log
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ...series.bins import usual_interval
from ..known import recognise, require_holding
from ..points.crs import Geometry
from ..points.files import open_points
from ..points.layout import Picks
from ..text.encoding import FilePath, file_error
from ..text.table import Table
from .dated import read_dated
from .displacements import on_list, placed
from .stations import STATION_FORMATS, StationFile, read_station_file

_SUFFIXES = {".tenv3": "tenv3", ".txyz2": "txyz2", ".tenv": "tenv"}
_SAME_TIME = 0.01  # days


class DatedPoints(NamedTuple):
    """A row per point and time, as ``analyze_series`` takes them. ``dates`` are numpy's datetime64."""

    points: Log
    dates: Array

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.points.warnings


def station_format(path: FilePath) -> str | None:
    """One of ``STATION_FORMATS``, or None for a table. A file of another known format is refused."""
    form = recognise(path)
    if form and form.key in STATION_FORMATS:
        return form.key
    if form and "points" not in form.holds:
        require_holding(path, "series")
    # By its name, so that a file whose first line is damaged gets a message about that line.
    return None if form else _SUFFIXES.get(Path(str(path).lower().removesuffix(".gz")).suffix)


def _without_overlaps(files: Sequence[StationFile]) -> list[StationFile]:
    """Where two files have a station on the same days, as its tenv3 and its txyz2 do, the first counts."""
    seen: dict[str, list[StationFile]] = {}
    kept = []
    for file in files:
        fresh, ids = np.ones(len(file.days), bool), np.array(file.ids)
        same = (
            min(_SAME_TIME, abs(usual_interval(file.days)) / 2 or _SAME_TIME) if len(ids) > 1 else _SAME_TIME
        )
        for name in dict.fromkeys(file.ids):
            for other in seen.get(name, []):
                theirs = np.round(other.days[np.array(other.ids) == name] / same)
                repeated = (ids == name) & np.isin(np.round(file.days / same), theirs)
                if repeated.any():
                    feedback.warn(
                        "repeated_time",
                        tr(
                            "{first} and {second} both have {station} at {count} repeated times, which are "
                            "taken from the first. Keep one file for each station.",
                            first=other.name,
                            second=file.name,
                            station=name,
                            count=int(repeated.sum()),
                        ),
                        [name],
                    )
                fresh &= ~repeated
            seen.setdefault(name, []).append(file)
        kept.append(
            replace(file, ids=ids[fresh].tolist(), days=file.days[fresh], coordinates=file.coordinates[fresh])
            if not fresh.all()
            else file
        )
    return kept


def _read_folder(folder: Path) -> list[StationFile]:
    try:
        paths = sorted(path for path in folder.iterdir() if path.is_file() and not path.name.startswith("."))
    except OSError as error:
        raise file_error(folder, tr("The file cannot be read ({cause}).", cause=error.strerror)) from error
    files, others, rows = [], [], 0
    for path in paths:
        feedback.progress()
        try:
            if key := station_format(path):
                files.append(read_station_file(path, key))
                rows += len(files[-1].days)
            else:
                others.append(path.name)
        except CancelledError:
            raise
        except GeoTLSError as error:
            feedback.warn(
                "station_file_left_out", tr("A file of the folder is left out. {problem}", problem=error)
            )
        limits.require_within(rows, limits.POINTS, folder.name)
    if not files:
        raise file_error(
            folder,
            tr(
                "The folder has no station file that can be read (tenv3, txyz2, tenv or .pos) among: "
                "{files}. Give a table as the input, with all points in it.",
                files=listed(path.name for path in paths) or "–",
            ),
        )
    if others:
        feedback.warn(
            "station_file_left_out",
            tr(
                "These files of the folder are not station files (tenv3, txyz2, tenv or .pos), and are left "
                "out: {files}.",
                files=listed(others),
            ),
        )
    if 0 < len(bare := [file.name for file in files if file.relative]) < len(files):
        feedback.warn(
            "station_file_left_out",
            tr(
                "These tenv files have no positions, unlike the other files, and are left out: {files}. "
                "Fetch them as tenv3, or give them a folder of their own.",
                files=listed(bare),
            ),
        )
        files = [file for file in files if not file.relative]
    return _without_overlaps(files)


def read_stations(path: FilePath, crs: str | None = None, places: Points | None = None) -> DatedPoints:
    """A station file, or a folder of them. ``crs`` may name their geocentric frame, and ``places`` the
    positions that tenv files lack."""
    place = Path(path)
    if crs and describe(crs).kind != "geocentric":
        raise file_error(
            path, tr("Station files are read as geocentric coordinates. Give a geocentric CRS, or none.")
        )
    if place.is_dir():
        files = _read_folder(place)
    elif key := station_format(place):
        files = [read_station_file(place, key)]
    else:
        raise file_error(path, tr("This is neither a folder nor a station file."))
    frames = {file.frame: file.name for file in files if file.frame}
    if len(frames) > 1:
        feedback.warn(
            "station_frames_differ",
            tr(
                "The station files are in different reference frames, so their velocities cannot be "
                "compared: {frames}. Fetch them all in one frame.",
                frames=listed(f"{frame} ({name})" for frame, name in frames.items()),
            ),
        )
    elif frames:
        feedback.info(
            tr("The velocities are in the files' reference frame, {frame}.", frame=next(iter(frames)))
        )
    relative = files[0].relative
    points = Points(
        np.concatenate([file.coordinates for file in files]),
        (name for file in files for name in file.ids),
        crs=None if relative else crs or WGS84_GEOCENTRIC,
        name=place.name,
        repeats=True,
    )
    if relative and places:
        points = placed(points, on_list(points.ids, places), relative=True)
    log = Log(points, {}, relative=relative, has_places=bool(places) or not relative)
    return DatedPoints(log, timestamps(np.concatenate([file.days for file in files]), "ms"))


def open_table(path: FilePath, crs: str | None, sheet: str | None) -> Table:
    table = open_points(path, crs, sheet=sheet)
    if isinstance(table, Points):
        raise file_error(path, tr("This file holds one survey. Give a table with a row per point and date."))
    return table


@public
def read_series(
    path: FilePath,
    *,
    crs: str | None = None,
    date_field: str | None = None,
    id_field: str | None = None,
    sheet: str | None = None,
    dimension: int = 0,
    places: Points | None = None,
) -> DatedPoints:
    """Read the input of ``analyze_series``: a table with dates, a station file, or a folder of station files.

    A table has coordinates, displacements or heights, in a row per point and time, a column per point or a
    column per date. Station files are tenv3, txyz2 and tenv of the Nevada Geodetic Laboratory, and .pos. They
    give geocentric coordinates in metres, except tenv, which has only displacements.

    Args:
        crs: of the coordinates, where the file does not name one.
        date_field, id_field: a table's columns of the dates and the ids, where they are not recognised.
        sheet, dimension: for a table, as for ``read_points``.
        places: where the points are, for displacements or heights with no positions.

    Returns:
        The pair of ``points``, with a row per point and time, and ``dates``.

    Example:
        >>> from geotls_plugin import analyze_series, read_series
        >>> points, dates = read_series("examples/landslide/prisms.csv")
        >>> analyze_series(points, dates, reference="R1,R2,R3,R4", datum="levelled").speeding
        ['P3']
    """
    with feedback.recording() as heard:
        if Path(path).is_dir() or station_format(path):
            series = read_stations(path, crs, places)
        else:
            picks = Picks(id=id_field, crs=crs, dimension=dimension)
            dated = read_dated(open_table(path, crs, sheet), picks, Geometry(), date_field, places)
            series = DatedPoints(dated.points, dated.dates)
    series.points.warnings = tuple(heard)
    return series
