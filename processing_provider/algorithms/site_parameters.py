"""The inputs of a site. All but the folder may be left empty, and then come from its own files."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.stability.choices import DATUMS
from .. import parameters as p
from ..run import Run
from . import monitoring
from .terrestrial import INSTRUMENTS, benchmarks, instrument_parameters

_TEXTS = "REFERENCE WARNING_LIMIT ALARM_LIMIT V_WARNING_LIMIT V_ALARM_LIMIT ZERO AS_OF BENCHMARKS"


def _limits(prefix: str, unit: str, explanation: str) -> Iterator[p.Parameter]:
    yield p.text(f"{prefix}WARNING_LIMIT", f"{tr('Warning limit')} ({unit})", explanation)
    yield p.text(f"{prefix}ALARM_LIMIT", f"{tr('Alarm limit')} ({unit})", explanation)


def _rare() -> Iterator[p.Parameter]:
    yield from _limits(
        "V_",
        tr("m/year"),
        tr("The same for the latest velocity, where it stands out from the measuring error."),
    )
    datum = monitoring.datum_choice()
    datum.setDefaultValue(DATUMS.index("automatic"))
    yield from (datum, p.dimension())
    for_lists = tr("For a list of coordinates that has no precision. Without it, the precision is estimated.")
    yield p.number("SIGMA", tr("Standard deviation of a coordinate (m)"), for_lists, None)
    yield p.number("SIGMA_UP", tr("Standard deviation of a height (m)"), for_lists, None)
    yield p.crs("SITE_CRS", tr("CRS of the lists"), tr("For points and campaigns that name none."))
    for item in instrument_parameters():  # with no default, which would hide the settings file's value
        usual = tr("By default {value:g}.", value=float(item.defaultValue()))
        yield p.number(item.name(), item.description(), f"{item.help()} {usual}", None, high=1000.0)
    yield benchmarks()
    yield p.raster(
        "GEOID",
        tr("Geoid raster"),
        tr(
            "A raster of N in metres. Without it, the geoid's tilt is estimated where GNSS meets levelled "
            "heights."
        ),
    )
    yield p.exaggeration()


def inputs() -> Iterator[p.Parameter]:
    folder = p.folder(
        "FOLDER",
        tr("Site folder"),
        tr("A subfolder or a file for each campaign, with its date in its name, such as 2025-10-13."),
    )
    folder.setFlags(folder.flags() & ~p.Parameter.Flag.FlagOptional)
    yield folder
    yield p.source(
        "POINTS",
        tr("Points"),
        tr(
            "By default points.* in the folder. Ids with rough coordinates, and optionally role (reference "
            "or auxiliary), warning and alarm (m), v_warning and v_alarm (m a year), axis (an azimuth in "
            "degrees) and profile (a name)."
        ),
        optional=True,
    )
    yield p.source(
        "EVENTS",
        tr("Events"),
        tr(
            "By default events.* in the folder, with the fields date, id, event and new_id. After 'replaced' "
            "or 'reset' a point's history goes on from its last value. After 'retired' it is not missed."
        ),
        optional=True,
    )
    yield monitoring.reference()
    yield from _limits(
        "",
        "m",
        tr(
            "On the displacement since zero, for the points with no limit of their own: such as 0.02 or 20 "
            "mm."
        ),
    )
    yield p.text(
        "ZERO", tr("Date of the zero campaign"), tr("Such as 2023-01-16. By default the first campaign.")
    )
    yield p.text(
        "AS_OF",
        tr("Date of the last campaign to use"),
        tr("To repeat an earlier report. By default the latest."),
    )
    yield from p.advanced(*_rare())


def given(run: Run) -> dict[str, Any]:
    """By the names of the site's settings. What was left as the dialog opened it is not given."""
    datum = run.choice("DATUM", DATUMS)
    return {
        **{name.lower(): run.text(name) for name in _TEXTS.split()},
        **{name.lower(): run.optional_number(name) for name in INSTRUMENTS},
        **{name.lower(): run.number(name) or None for name in ("SIGMA", "SIGMA_UP")},
        "datum": None if datum == "automatic" else datum,
        "dimension": run.index("DIMENSION") or None,
        "site_crs": run.raw("SITE_CRS") and run.crs("SITE_CRS"),
    }
