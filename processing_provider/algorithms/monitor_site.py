from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import listed, tr
from ...geotls_plugin.common.public import with_warnings
from ...geotls_plugin.coordinates.crs.systems import describe
from ...geotls_plugin.coordinates.geoid import GeoidGrid
from ...geotls_plugin.formats.points.layout import Geometry
from ...geotls_plugin.formats.site.campaigns import LAYERS
from ...geotls_plugin.formats.site.folder import Listing, own_file, read_site
from ...geotls_plugin.monitoring.site.description import Description, Period
from ...geotls_plugin.monitoring.site.history import follow_site
from ...geotls_plugin.monitoring.site.result import SiteResult
from ...geotls_plugin.report.document import Heading
from ...geotls_plugin.report.site.attention import finding
from ...geotls_plugin.report.site.report import site_report
from ...geotls_plugin.report.site.tables import earlier_remarks
from ...geotls_plugin.stability.choices import DATUMS
from .. import parameters as p
from ..arguments import Arguments
from ..layers.raster import geoid_grid
from ..layers.source import Source
from ..run import Prepared, Run
from . import site_layers, site_parameters
from .base import Algorithm, Results


def _listing(run: Run, name: str, folder: Path) -> Listing | Path | None:
    """POINTS or EVENTS. The folder's own file is read here only if it takes QGIS to do that."""
    if run.raw(name) is None:
        own = own_file(folder, name.lower())
        if own is None or own.suffix.lower() not in LAYERS:
            return own
        run.values = {**run.values, name: str(own)}
    path = run.path(name)
    if path and Path(path).suffix.lower() not in LAYERS:
        return Path(path)
    rows, layer = Source(run, name).rows(), run.taken(name)
    has_points = rows.shape == "Point" and (rows.vertices.counts == 1).all()
    geometry = Geometry(rows.vertices.coordinates if has_points else None, rows.crs)
    return Listing(rows.table, geometry, Path(layer.file) if layer and layer.file else None)


def _geoid_of_settings(site: Description) -> GeoidGrid | None:
    if site.settings.geoid is None:
        return None
    path = Path(site.settings.geoid)
    layer = QgsRasterLayer(str(path), path.stem, "gdal")
    if not layer.isValid():
        raise GeoTLSError(tr("The settings give {name} as GEOID, but that is no raster.", name=path.name))
    return geoid_grid(layer)


def _tell_settings(run: Run, site: Description) -> None:
    """The report lists the values that were used, whether they came from the dialog or from the file."""
    settings = site.settings
    values = {name.upper(): value for name, value in asdict(settings).items() if value == value}
    values.update(
        REFERENCE=listed(site.references, 60) or tr("none named: sought among all points"),
        BENCHMARKS=listed(settings.benchmarks, 60),
        DATUM=DATUMS.index(settings.datum),
        DIMENSION=settings.dimension or None,
        SITE_CRS=describe(settings.site_crs).name if settings.site_crs else None,
    )
    run.used(**{name: value.text if isinstance(value, Period) else value for name, value in values.items()})
    own = (settings.project, settings.client, settings.author)
    run.prepared.heading = Heading(*(text or usual for text, usual in zip(own, run.prepared.heading)))


def _results(run: Run, result: SiteResult) -> Results:
    for sentence in (*earlier_remarks(result), *finding(result)):
        run.say(sentence)
    lists = {
        "ALARMS": result.alarms,
        "MOVED": result.moved,
        "SPEEDING": result.speeding,
        "MISSING": result.missing,
        "REFERENCE_MOVED": result.reference_moved,
        "LEFT_OUT": [item.name for item in result.left_out],
    }
    texts = {name: ",".join(ids) for name, ids in lists.items()}
    return {"STATUS": result.status, "DATE": result.latest.when.first.isoformat(), **texts}


class MonitorSite(Algorithm):
    manual = "site"

    def displayName(self) -> str:
        return tr("Monitor a site")

    def keywords(self) -> str:
        return tr("dam, landslide, monitoring, campaign, history, alarm, early warning, forecast, folder")

    def summary(self) -> list[str]:
        return [
            tr("Follows a site through all its campaigns, from one folder to the report for its owner."),
            tr(
                "The folder has a subfolder or a file for each campaign, with its date in its name: raw "
                "files of total station, level and GNSS, or a list of coordinates. Next time, add the new "
                "campaign and run this again. The folder is only read."
            ),
            tr(
                "It may also hold points.csv with the roles and limits, events.csv with replaced and retired "
                "points, and settings.txt with lines such as ALARM_LIMIT = 20 mm. What you give here comes "
                "before those."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from site_parameters.inputs()
        yield from site_layers.destinations()
        yield p.number_result("STATUS", tr("2 with an alarm, 1 if a person should look, else 0"))
        yield p.text_result("DATE", tr("Date of the latest campaign that was used"))
        yield p.text_result("ALARMS", tr("Points at or over the alarm limit"))
        yield p.text_result("MOVED", tr("Points that moved"))
        yield p.text_result("SPEEDING", tr("Points that speed up"))
        yield p.text_result("MISSING", tr("Points that were not measured at the latest time"))
        yield p.text_result("REFERENCE_MOVED", tr("Reference points that were left out of the datum"))
        yield p.text_result("LEFT_OUT", tr("Campaigns that were left out"))

    def prepare_run(self, arguments: Arguments, prepared: Prepared) -> None:
        layer = arguments.get("RasterLayer", "GEOID")
        self._geoid = None if layer is None else geoid_grid(layer)

    def execute(self, run: Run) -> Results:
        folder = Path(run.text("FOLDER"))
        points, events = (_listing(run, name, folder) for name in ("POINTS", "EVENTS"))
        site = read_site(folder, points, events, site_parameters.given(run))
        _tell_settings(run, site)
        result = follow_site(site, self._geoid or _geoid_of_settings(site))
        site_layers.write(run, result)
        with_warnings(result, run.log.warnings)  # those about the folder and the layers count for STATUS too
        run.report(lambda: site_report(result, run.number("EXAGGERATION")))
        return _results(run, result)
