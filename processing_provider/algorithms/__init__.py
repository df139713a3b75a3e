"""A file per algorithm: its parameters, then read, one call to the geodesy, write."""

# The toolbox's groups in their order, each with its modules and their classes.
# An algorithm's id is its class name in lower case.
GROUPS = {
    "jobs": {
        "monitor_site": "MonitorSite",
        "deformation_analysis": "DeformationAnalysis",
        "adjust_survey": "AdjustSurvey",
        "estimate_transformation": "EstimateTransformation",
        "preanalyze": "Preanalyze",
    },
    "deformation": {
        "estimate_velocities": "EstimateVelocities",
        "analyze_series": "AnalyzeSeries",
        "strain_analysis": "StrainAnalysis",
        "make_layout": "MakeLayout",
    },
    "adjustment": {
        "adjust_network": "AdjustNetwork",
        "adjust_terrestrial": "AdjustTerrestrial",
    },
    "transformation": {
        "apply_transformation": "ApplyTransformation",
        "convert_coordinates": "ConvertCoordinates",
        "transform_raster": "TransformRaster",
        "export_grid": "ExportGrid",
        "compare_methods": "CompareMethods",
        "fit_line": "FitLine",
    },
    "planning": {
        "optimize_baselines": "OptimizeBaselines",
        "evaluate_plan": "EvaluatePlan",
        "plan_sessions": "PlanSessions",
    },
    "files": {
        "import_points": "ImportPoints",
        "import_observations": "ImportObservations",
        "import_baselines": "ImportBaselines",
        "export_points": "ExportPoints",
    },
}
CLASSES = {module: name for group in GROUPS.values() for module, name in group.items()}
