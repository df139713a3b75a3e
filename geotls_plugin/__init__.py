"""GeoTLS: datum transformation by total least squares, deformation analysis and GNSS network design.

This package needs no QGIS. The names below are its public API; lengths are metres.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

from .version import VERSION as __version__  # noqa: N811

# Imported on first use, so that QGIS can load the plugin and say what is missing where scipy or pyproj is.
_HOMES = {
    "GeoTLSError": "errors",
    "Points": "coordinates.points",
    "read_points": "formats.point_table",
    "estimate_transformation": "transformation.fit",
    "apply_transformation": "transformation.apply",
    "published_transformation": "transformation.transformation",
    "read_transformation": "formats.transformation_file",
    "write_transformation": "formats.transformation_file",
    "compare_methods": "transformation.comparison",
    "fit_line": "transformation.line",
    "convert_coordinates": "coordinates.conversion",
    "analyze_deformation": "deformation.analysis",
    "estimate_velocities": "deformation.velocities",
    "analyze_strain": "deformation.strain",
    "optimize_baselines": "planning.design",
    "evaluate_plan": "planning.plan",
    "plan_sessions": "planning.sessions",
    "Baselines": "adjustment.baselines.vectors",
    "read_survey": "formats.baselines.survey",
    "adjust_network": "adjustment.baselines.adjust",
}
__all__ = ["__version__", *_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
