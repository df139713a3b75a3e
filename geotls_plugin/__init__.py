"""GeoTLS: datum transformation by total least squares, deformation analysis and survey networks.

This package needs no QGIS. The names below are its public API; lengths are metres.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from .version import VERSION

__version__ = VERSION

# Each name is imported on first use, so that QGIS can load the plugin and say what is missing where scipy or
# pyproj is. Editors and type checkers read the imports further down instead.
_HOMES = {
    "GeoTLSError": "common.errors",
    "Points": "coordinates.points",
    "read_points": "formats.points.table",
    "estimate_transformation": "transformation.fit",
    "apply_transformation": "transformation.apply",
    "published_transformation": "transformation.transformation",
    "read_transformation": "formats.transformation_file",
    "write_transformation": "formats.transformation_file",
    "compare_methods": "transformation.comparison",
    "fit_line": "transformation.line",
    "convert_coordinates": "transformation.conversion",
    "analyze_deformation": "deformation.analysis",
    "estimate_velocities": "deformation.velocities",
    "analyze_strain": "deformation.strain",
    "optimize_baselines": "planning.design",
    "evaluate_plan": "planning.plan",
    "plan_sessions": "planning.sessions",
    "Baselines": "adjustment.vectors",
    "read_survey": "formats.baselines.survey",
    "adjust_network": "adjustment.adjust",
    "analyze_series": "series.analysis",
    "read_series": "formats.series.files",
    "check_limits": "monitoring.alarms",
    "export_grid": "formats.grids.export",
    "transform_raster": "formats.maps.rasters",
    "transform_drawing": "formats.maps.drawings",
    "export_points": "formats.points.export",
    "read_campaigns": "formats.series.campaigns",
    "Observations": "adjustment.observations",
    "Instruments": "adjustment.instruments",
    "read_observations": "formats.observations.files",
    "adjust_survey": "adjustment.adjust",
    "analyze_design": "adjustment.preanalysis",
    "adjust_terrestrial": "adjustment.adjust",
    "plane_transformation": "transformation.plane",
    "plane_parameters": "transformation.plane",
    "read_survey_files": "formats.surveys.files",
    "monitor_site": "formats.site.folder",
    "preanalyze": "planning.preanalysis",
    "check_tolerances": "adjustment.tolerances",
}

if TYPE_CHECKING:
    from .adjustment.adjust import adjust_network as adjust_network
    from .adjustment.adjust import adjust_survey as adjust_survey
    from .adjustment.adjust import adjust_terrestrial as adjust_terrestrial
    from .adjustment.instruments import Instruments as Instruments
    from .adjustment.observations import Observations as Observations
    from .adjustment.preanalysis import analyze_design as analyze_design
    from .adjustment.tolerances import check_tolerances as check_tolerances
    from .adjustment.vectors import Baselines as Baselines
    from .common.errors import GeoTLSError as GeoTLSError
    from .coordinates.points import Points as Points
    from .deformation.analysis import analyze_deformation as analyze_deformation
    from .deformation.strain import analyze_strain as analyze_strain
    from .deformation.velocities import estimate_velocities as estimate_velocities
    from .formats.baselines.survey import read_survey as read_survey
    from .formats.grids.export import export_grid as export_grid
    from .formats.maps.drawings import transform_drawing as transform_drawing
    from .formats.maps.rasters import transform_raster as transform_raster
    from .formats.observations.files import read_observations as read_observations
    from .formats.points.export import export_points as export_points
    from .formats.points.table import read_points as read_points
    from .formats.series.campaigns import read_campaigns as read_campaigns
    from .formats.series.files import read_series as read_series
    from .formats.site.folder import monitor_site as monitor_site
    from .formats.surveys.files import read_survey_files as read_survey_files
    from .formats.transformation_file import read_transformation as read_transformation
    from .formats.transformation_file import write_transformation as write_transformation
    from .monitoring.alarms import check_limits as check_limits
    from .planning.design import optimize_baselines as optimize_baselines
    from .planning.plan import evaluate_plan as evaluate_plan
    from .planning.preanalysis import preanalyze as preanalyze
    from .planning.sessions import plan_sessions as plan_sessions
    from .series.analysis import analyze_series as analyze_series
    from .transformation.apply import apply_transformation as apply_transformation
    from .transformation.comparison import compare_methods as compare_methods
    from .transformation.conversion import convert_coordinates as convert_coordinates
    from .transformation.fit import estimate_transformation as estimate_transformation
    from .transformation.line import fit_line as fit_line
    from .transformation.plane import plane_parameters as plane_parameters
    from .transformation.plane import plane_transformation as plane_transformation
    from .transformation.transformation import published_transformation as published_transformation
else:
    __all__ = ["__version__", *_HOMES]

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)

    def __dir__() -> list[str]:
        return __all__
