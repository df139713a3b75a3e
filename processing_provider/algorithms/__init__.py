"""A file per algorithm: its parameters, then read, one call to the geodesy, write."""

from importlib.util import find_spec

# Module and class. An algorithm's id is its class name in lower case.
CLASSES = {
    "monitor_site": "MonitorSite",
    "deformation_analysis": "DeformationAnalysis",
    "estimate_velocities": "EstimateVelocities",
    "analyze_series": "AnalyzeSeries",
    "strain_analysis": "StrainAnalysis",
    "make_layout": "MakeLayout",
    "estimate_transformation": "EstimateTransformation",
    "apply_transformation": "ApplyTransformation",
    "transform_raster": "TransformRaster",
    "export_grid": "ExportGrid",
    "compare_methods": "CompareMethods",
    "fit_line": "FitLine",
    "convert_coordinates": "ConvertCoordinates",
    "import_points": "ImportPoints",
    "export_points": "ExportPoints",
    "adjust_survey": "AdjustSurvey",
    "preanalyze": "Preanalyze",
    "optimize_baselines": "OptimizeBaselines",
    "evaluate_plan": "EvaluatePlan",
    "plan_sessions": "PlanSessions",
    "import_baselines": "ImportBaselines",
    "adjust_network": "AdjustNetwork",
    "import_observations": "ImportObservations",
    "adjust_terrestrial": "AdjustTerrestrial",
}
CLASSES = {module: name for module, name in CLASSES.items() if find_spec(f"{__name__}.{module}")}
