"""From the parameters of an adjustment or a pre-analysis to the arguments of its Python function."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ...geotls_plugin.adjustment.observations import DISTANCES, ZENITH
from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.geoid import GeoidGrid
from ...geotls_plugin.coordinates.matching import id_list
from ...geotls_plugin.formats.baselines.drawn import stations_under
from ...geotls_plugin.formats.baselines.table import baselines_from_table
from ...geotls_plugin.formats.covariances.files import read_covariance, with_control_correlations
from ...geotls_plugin.formats.known import recognise
from ...geotls_plugin.formats.observations.table import book_from_table
from ...geotls_plugin.formats.surveys.contents import ROLES, SurveyFiles, joined
from ...geotls_plugin.formats.surveys.files import read_survey_files
from ..arguments import Arguments
from ..layers.inputs import lines_of, point_input
from ..layers.raster import geoid_grid
from ..layers.source import Source
from ..layers.stations import Stations, attributes_in, stations_of
from ..run import Run
from . import terrestrial
from .adjustment_parameters import AS_THE_FILES_ASK, FLAT

# Each parameter with how it is read. Its argument has its name in lower case, or one of _RENAMED.
_READERS: dict[str, Callable[[Arguments, str], Any]] = {
    **dict.fromkeys(("FIXED", "FIXED_PLANE", "FIXED_HEIGHT", "DATUM_STATIONS", "EXCLUDE"), Arguments.text),
    **dict.fromkeys(("FREE", "GROUPS", "ROBUST", "APRIORI"), Arguments.flag),
    **dict.fromkeys(("EPOCH", "REFRACTION", "SITE_HEIGHT", "UNDULATION", "ALPHA"), Arguments.number),
    "TARGET_CRS": Arguments.crs,
}
_RENAMED = {"DATUM_STATIONS": "datum"}


def geoid_of(arguments: Arguments) -> GeoidGrid | None:
    """For the project's thread."""
    layer = arguments.get("RasterLayer", "GEOID")
    return None if layer is None else geoid_grid(layer)


def file_parts(run: Run) -> list[SurveyFiles]:
    """What INPUT and FOLDER name, and an instrument's file as OBSERVATIONS."""
    paths = [run.text(name) for name in ("INPUT", "FOLDER") if run.wants(name)]
    paths += [run.text("OBSERVATIONS")] * is_field_file(run)
    if not paths:
        return []
    crs = None if run.wants("STATIONS") else run.crs("STATIONS_CRS")
    return [read_survey_files(paths, crs=crs, benchmarks=run.text("BENCHMARKS"))]


def is_field_file(run: Run) -> bool:
    path = run.path("OBSERVATIONS") if run.wants("OBSERVATIONS") else None
    form = recognise(path) if path else None
    return form is not None and "observations" in form.holds


def measured(run: Run) -> tuple[SurveyFiles, Stations]:
    """All that the inputs hold, and the user's own stations."""
    parts, stations = file_parts(run), stations_of(run, "STATIONS")
    if run.wants("OBSERVATIONS") and not is_field_file(run):
        table = Source(run, "OBSERVATIONS").rows().table
        parts.append(SurveyFiles.of_book(book_from_table(table, id_list(run.text("BENCHMARKS")))))
    if run.wants("BASELINES"):
        rows, path = Source(run, "BASELINES").rows(), run.text("BASELINES_COVARIANCE")
        covariance = (read_covariance(path), path) if path else None
        baselines = baselines_from_table(rows.table, covariance)
        drawn = None if stations.lists or run.text("FIXED") else stations_under(baselines, lines_of(rows))
        parts.append(SurveyFiles(baselines=baselines, stations=[drawn] if drawn else []))
        if covariance and not run.text("STATIONS_COVARIANCE"):
            lists = [with_control_correlations(points, *covariance) for points in stations.lists]
            stations = replace(stations, lists=lists)
    if not parts:
        raise GeoTLSError(tr("Give a file, a folder, or a layer of observations or of baselines."))
    files = joined(parts)
    return files, stations if stations.lists or not files.lists else attributes_in(files.lists[0])


def _reduction(run: Run, files: SurveyFiles) -> bool:
    """A script that omits the choice follows the files."""
    usual = files.settings.get("reduction", True)
    if not run.wants("REDUCTION") or run.index("REDUCTION") == AS_THE_FILES_ASK:
        if not usual:
            feedback.info(tr("The Earth is taken as flat, as in GNU Gama."))
        return bool(usual)
    if not usual and run.index("REDUCTION") != FLAT and (rows := files.observations) is not None:
        has_heights = any(points.size != 2 for points in files.stations)
        if np.isin(rows.kinds, (ZENITH, *DISTANCES) if has_heights else ZENITH).any():
            sentence = tr(
                "The observations are reduced for the Earth's curvature, which GNU Gama does not do, so the "
                "results differ from its own. If the file's values are for a flat Earth, choose no reduction."
            )
            feedback.warn("gama_is_flat", sentence)
    return run.index("REDUCTION") != FLAT


def arguments_of(
    run: Run, files: SurveyFiles, stations: Stations, geoid: GeoidGrid | None = None
) -> dict[str, Any]:
    """Only what is given. The user's stations, roles and geoid take the place of those in the files."""
    given = {
        _RENAMED.get(name, name.lower()): read(run, name)
        for name, read in _READERS.items()
        if run.wants(name)
    }
    given = {name: value for name, value in given.items() if value is not False and value != ""}
    if run.wants("EARLIER"):
        given["earlier"] = point_input(run, "EARLIER", partial=True).points
    own = {name: value for name, value in files.arguments().items() if value is not None and value != []}
    if stations.lists or "earlier" in given:
        own["stations"] = stations.lists
    if stations.lists or given.keys() & {"earlier", "free", *ROLES}:
        own = {name: value for name, value in own.items() if name not in ROLES}
    if "free" in given:
        own.pop("positions", None)
    if geoid is not None or "undulation" in given:
        own.pop("geoid", None)
    if geoid is not None:
        given["geoid"] = geoid
    if run.algorithm.parameterDefinition("REDUCTION"):
        given.update(reduction=_reduction(run, files), instruments=terrestrial.instruments_of(run))
    return {**own, **given}
