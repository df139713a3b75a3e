"""Which entries of the folder are campaigns, and what each of them holds."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...adjustment.observations import LEVELLED
from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...coordinates.crs.systems import placement
from ...coordinates.matching import warn_of_unused_coordinates
from ...coordinates.points import Points
from ...monitoring.site.description import Campaign, Description, Observed, Period, Settings
from ...monitoring.site.hearing import hearing
from ..known import recognise
from ..points.table import read_points
from ..surveys.files import SurveyFiles, read_survey_files
from ..surveys.listing import holds_observations, is_paper
from ..text.encoding import peek
from .names import period_in

LAYERS = (".gpkg", ".shp", ".geojson")  # which only QGIS can read
_BESIDE_LAYERS = re.compile(
    r"\.(shx|dbf|qix|sbn|sbx|qpj|gpkg-wal|gpkg-shm|tiff?|gtx|dxf|dwg|aux\.xml)$", re.I
)
_NOTES = re.compile(r"(notes?|notlar|benioku|source|licen[cs]e)(\.\w+)?$|.*\.(log|sh|bat|cmd|ps1|py)$", re.I)
_OF_PAPERS = re.compile(
    "report|rapor|photo|foto|picture|resim|output|cikti|result|sonuc"
)  # in a folder's name


def is_set_aside(path: Path) -> bool:
    """By the user, with a _ before its name, or as something that cannot be a measurement."""
    if path.name.startswith(("_", ".")):
        return True
    return path.is_file() and bool(
        is_paper(path) or _BESIDE_LAYERS.search(path.name) or _NOTES.match(path.name)
    )


def _is_own_result(path: Path) -> bool:
    """An output of an earlier run, known by its fields. A layer has them near its file's beginning."""
    suffix, head = path.suffix.lower(), ""
    if suffix == ".csv" and path.is_file():
        head = peek(path).partition("\n")[0]
    elif suffix in LAYERS:
        with suppress(OSError), open(path.with_suffix(".dbf") if suffix == ".shp" else path, "rb") as file:
            head = file.read(1 << 20).decode("latin-1")
    return "p_moved" in head or all(field in head for field in ("major", "minor", "azimuth", "moved"))


def _inside(folder: Path) -> list[Path]:
    return [path for path in sorted(folder.iterdir()) if not (is_set_aside(path) or _is_own_result(path))]


def _files(path: Path, above: tuple[Path, ...] = ()) -> list[Path]:
    """All that belong to a campaign, in subfolders too."""
    if not path.is_dir():
        return [path]
    if path.resolve() in above:  # a link that leads back
        return []
    return [file for entry in _inside(path) for file in _files(entry, (*above, path.resolve()))]


def _entries(folder: Path, skipped: Sequence[Path]) -> Iterator[tuple[Path, Period | None]]:
    """A folder of one year may hold that year's campaigns, each in a folder."""
    for path in _inside(folder):
        if path.resolve() in skipped:
            continue
        when = period_in(
            path.name if path.is_dir() else path.stem if path.suffix[1:2].isalpha() else path.name
        )
        is_year = path.is_dir() and when and path.name == when.text == str(when.first.year)
        if is_year and any(entry.is_dir() and period_in(entry.name) for entry in _inside(path)):
            yield from ((entry, period_in(entry.name)) for entry in _inside(path))
        elif not (path.is_dir() and _OF_PAPERS.search(fold(path.name))) or _may_be_campaign(path):
            yield path, when


def _covariance(files: Sequence[Path]) -> Path | None:
    matrices = (
        file for file in files if file.suffix.lower() == ".npz" or ((form := recognise(file)) and form.matrix)
    )
    return next(matrices, None)


def _read_list(files: Sequence[Path], settings: Settings, crs: str | None) -> Points:
    """A list that names no CRS has the site's, unless it lies elsewhere, as in an instrument's frame."""
    covariance = _covariance(files) if len(files) > 1 else None
    lists = [file for file in files if file != covariance]
    if len(lists) > 1:
        raise GeoTLSError(
            tr(
                "It has no observations that can be read, and several files that could be its coordinates: "
                "{files}. Keep one, and begin the names of the others with _.",
                files=listed(file.name for file in lists),
            )
        )
    read = partial(read_points, lists[0], covariance=covariance, dimension=settings.dimension)
    if crs:
        with feedback.muted():
            bare = read()
        if bare.crs or bare.kind == "geocentric" or placement(bare.coordinates, crs) == "outside":
            crs = None
    points = read(crs=crs)
    if not points.has_ids:
        raise points.error(tr("There is no field of ids. Call it 'id'."))
    feedback.repeat(points.warnings)
    if settings.dimension == 0:
        warn_of_unused_coordinates(points)
    return points


def _read_observed(files: Sequence[Path], site: Description) -> SurveyFiles:
    """With no BENCHMARKS, a level's lines are cut at the site's points too: they are no turning points."""
    read = partial(read_survey_files, files, crs=site.crs)
    with hearing() as heard:
        survey = read(benchmarks=site.settings.benchmarks or None)
    rows = survey.observations
    if rows is not None and not site.settings.benchmarks and (rows.kinds == LEVELLED).any():
        seen = {*rows.from_ids, *rows.to_ids}
        if not seen.issuperset(site.marks):
            with hearing() as heard:
                survey = read(benchmarks=sorted(seen.union(site.marks)))
            heard.pass_on(but=["benchmarks_not_found"])
            return survey
    heard.pass_on()
    return survey


def _read(paths: Sequence[Path], when: Period, site: Description) -> Points | Observed:
    if len(paths) > 1 and (when.first != when.last or any(path.is_dir() for path in paths)):
        raise GeoTLSError(
            tr("They have the same date. Give each campaign its own day, or begin a spare one's name with _.")
        )
    try:
        everything = [file for path in paths for file in _files(path)]
    except OSError as error:
        raise GeoTLSError(tr("Its folder cannot be read ({cause}).", cause=error.strerror)) from error
    files = [file for file in everything if file.suffix.lower() not in LAYERS]
    if not files:
        raise GeoTLSError(
            tr("It has no file of observations or coordinates. Save a GeoPackage or a shapefile as CSV.")
            if everything
            else tr("It has no file of observations or coordinates.")
        )
    if not any(map(holds_observations, files)):
        return _read_list(files, site.settings, site.crs)
    survey = _read_observed(files, site)
    return Observed(survey.observations, survey.baselines, survey.stations)


def with_campaigns(site: Description, folder: Path, skipped: Sequence[Path]) -> Description:
    """With the folder's campaigns in the order of time, and with what may be one but has no date."""
    dated: dict[object, list[tuple[Path, Period]]] = {}
    undated = []
    for path, when in _entries(folder, [path.resolve() for path in skipped]):
        if when:
            dated.setdefault(when.first, []).append((path, when))
        elif path.suffix.lower() not in LAYERS and _may_be_campaign(path):
            undated.append(path.name)
    campaigns = []
    for entries in dated.values():
        entries = [entry for entry in entries if entry[0].suffix.lower() not in LAYERS] or entries
        paths, when = [path for path, _ in entries], max(when for _, when in entries)
        campaigns.append(
            Campaign(listed(path.name for path in paths), when, partial(_read, paths, when, site))
        )
    return replace(site, campaigns=sorted(campaigns, key=lambda campaign: campaign.when), undated=undated)


def _may_be_campaign(path: Path) -> bool:
    """A folder of photographs or reports is none."""
    try:
        return any(file.suffix.lower() not in LAYERS for file in _files(path))
    except (OSError, GeoTLSError):
        return True
