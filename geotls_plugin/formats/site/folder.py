"""A site from its folder."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from ...adjustment.instruments import Instruments
from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...common.public import public
from ...common.spelling import fold
from ...coordinates.geoid import GeoidGrid
from ...coordinates.points import Points
from ...monitoring.site.description import LIMITS, Description, Mark, Settings
from ...monitoring.site.history import follow_site
from ...monitoring.site.result import SiteResult
from ..points.files import open_points
from ..points.layout import Geometry
from ..text.delimited import read_table
from ..text.encoding import FilePath, file_error, read_text
from ..text.table import Table
from ..text.workbook import is_workbook
from .campaigns import LAYERS, is_set_aside, with_campaigns
from .settings import given_settings, read_settings
from .tables import headed, read_events, read_marks, read_rough

_OWN_FILES = {
    "points": ("points", "noktalar"),
    "events": ("events", "olaylar"),
    "settings": ("settings", "ayarlar"),
}


class Listing(NamedTuple):
    """A table of points or events that was read elsewhere, as from a layer."""

    table: Table
    geometry: Geometry = Geometry()
    path: Path | None = None


def own_files(folder: Path, kind: str) -> list[Path]:
    """The folder's points.*, events.* or settings.*."""
    try:
        found = [path for path in sorted(folder.iterdir()) if fold(path.stem) in _OWN_FILES[kind]]
    except OSError as error:
        raise GeoTLSError(
            tr("{name} is no folder that can be read. Give the folder that holds the campaigns.", name=folder)
        ) from error
    return [path for path in found if path.is_file() and not is_set_aside(path)]


def own_file(folder: Path, kind: str) -> Path | None:
    files = own_files(folder, kind)
    if len(files) > 1:
        raise GeoTLSError(
            tr(
                "The folder has {files}. Keep one, and begin the names of the others with _.",
                files=listed(file.name for file in files),
            )
        )
    return files[0] if files else None


def _readable(path: Path) -> Path:
    if path.suffix.lower() in LAYERS:
        raise file_error(path, tr("Only QGIS reads this format. Save it as CSV."))
    return path


def _listed_points(
    given: Listing | Path | None, crs: str | None, limit_fields: Mapping[str, str]
) -> tuple[dict[str, Mark], Points | None]:
    found = open_points(_readable(given), crs) if isinstance(given, Path) else given
    if found is None or isinstance(found, Points):
        if limit_fields:
            raise GeoTLSError(
                tr(
                    "The limit '{text}' is no length, and there is no table of points with such a field.",
                    text=next(iter(limit_fields.values()))[:40],
                )
            )
        return dict.fromkeys(found.ids if found else (), Mark()), found
    table, geometry, _ = Listing(found) if isinstance(found, Table) else found
    table = headed(table)
    marks, rough = read_marks(table, limit_fields), read_rough(table, crs, geometry)
    return marks or dict.fromkeys(rough.ids if rough else (), Mark()), rough


def _event_table(given: Listing | Path | None) -> Table | None:
    """A file with no more than its header has no events yet."""
    if not isinstance(given, Path):
        return given.table if given else None
    if not is_workbook(_readable(given)):
        lines = [line for line in read_text(given).splitlines() if line.strip(",; \t")]
        if len(lines) < 2 and not any(map(str.isdigit, "".join(lines))):
            return None
    return read_table(given)


def read_site(
    folder: Path, points: Listing | Path | None, events: Listing | Path | None, given: Mapping[str, Any]
) -> Description:
    """What is ``given`` comes before the folder's own files. No campaign is read yet."""
    file = own_file(folder, "settings")
    values = (read_settings(file) if file else {}) | given_settings(given)
    fields = {
        name: values.pop(f"{name}_limit") for name in LIMITS if isinstance(values.get(f"{name}_limit"), str)
    }
    settings = Settings(**values)
    points, events = points or own_file(folder, "points"), events or own_file(folder, "events")
    marks, rough = _listed_points(points, settings.site_crs, fields)
    table = _event_table(events)
    paths = [item.path if isinstance(item, Listing) else item for item in (points, events)]
    own = [*filter(None, paths), *(path for kind in _OWN_FILES for path in own_files(folder, kind))]
    happened = read_events(headed(table)) if table else []
    site = with_campaigns(Description(folder.resolve().name, marks, rough, happened, settings), folder, own)
    if not site.campaigns:
        sentence = tr(
            "{name} holds no campaign. Give each a subfolder or a file with its date in its name, such as "
            "2025-10-13.",
            name=site.name,
        )
        found = tr("These have no date: {names}.", names=listed(site.undated)) if site.undated else ""
        raise GeoTLSError(f"{sentence} {found}".strip())
    return site


@public
def monitor_site(
    folder: FilePath,
    *,
    points: FilePath | None = None,
    events: FilePath | None = None,
    reference: Iterable[object] | None = None,
    warning_limit: float | str | None = None,
    alarm_limit: float | str | None = None,
    v_warning_limit: float | str | None = None,
    v_alarm_limit: float | str | None = None,
    zero: date | str | int | None = None,
    as_of: date | str | int | None = None,
    datum: str | None = None,
    dimension: int | None = None,
    sigma: float | None = None,
    sigma_up: float | None = None,
    instruments: Instruments | None = None,
    benchmarks: Iterable[object] | None = None,
    geoid: GeoidGrid | None = None,
    crs: str | None = None,
) -> SiteResult:
    """Follow a site through all the campaigns in its folder, which is only read.

    An argument that is left out comes from the folder's settings file, if that has it.

    Args:
        folder: a subfolder or a file for each campaign, with its date in its name.
        points, events: in place of the folder's points.* and events.*.
        reference: ids believed stable, beside those whose role is "reference".
        warning_limit, alarm_limit: metres, for the points that have none of their own.
        v_warning_limit, v_alarm_limit: the same in metres a year.
        zero, as_of: the dates of the first campaign to use, and of the last.
        datum, dimension, sigma, sigma_up: as for ``analyze_deformation``. The datum is "automatic".
        instruments, benchmarks, geoid: as for reading and adjusting raw observations.
        crs: of the lists that name none.

    Returns:
        ``status`` (2 alarm, 1 a person should look, 0 all clear), the ids in ``alarms``, ``speeding``,
        ``missing`` and ``reference_moved``, and in ``campaigns`` every point's standing at each campaign.

    Example:
        >>> from geotls_plugin import monitor_site
        >>> site = monitor_site("examples/site")
        >>> site.status, site.alarms, site.missing, site.reference_moved
        (2, ['L5'], ['L4'], ['R3'])
    """
    given = {
        "reference": reference,
        "warning_limit": warning_limit,
        "alarm_limit": alarm_limit,
        "v_warning_limit": v_warning_limit,
        "v_alarm_limit": v_alarm_limit,
        "zero": zero,
        "as_of": as_of,
        "datum": datum,
        "dimension": dimension,
        "sigma": sigma,
        "sigma_up": sigma_up,
        "benchmarks": benchmarks,
        "site_crs": crs,
        **(asdict(instruments) if instruments else {}),
    }
    site = read_site(Path(folder), Path(points) if points else None, Path(events) if events else None, given)
    if site.settings.geoid and geoid is None:
        feedback.info(tr("Only QGIS reads the raster of GEOID, so the geoid's tilt is estimated."))
    return follow_site(site, geoid)
