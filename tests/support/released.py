"""Runs that were recorded with a release, and what is compared of them."""

import json

import numpy as np
from qgis.core import QgsApplication

from harness import ROOT
from support.running import EXAMPLES, GURPINAR, MEMORY, SIX_POINTS, TRABZON, run

RELEASE = ROOT / "tests/released/9a9bfd4"
STORED = RELEASE / "stored"


def recorded(name):
    return json.loads((RELEASE / f"{name}.json").read_text(encoding="utf-8"))


def _adjustment(number):
    return {
        "BASELINES": EXAMPLES / f"baselines/campaign{number}.csv",
        "STATIONS": EXAMPLES / "baselines/stations.csv",
    }


# The runs of outcomes.json. The last five read the files that the release wrote.
RUNS = {
    "moves": ("deformationanalysis", GURPINAR),
    "fit": ("estimatetransformation", {**SIX_POINTS, "TARGET_COORDS": ["x", "y"]}),
    "plan": ("optimizebaselines", {"STATIONS": TRABZON, "SIGMA_1KM": 0.005}),
    "adjusted1": ("adjustnetwork", _adjustment(1)),
    "adjusted2": ("adjustnetwork", _adjustment(2)),
    "velocities": (
        "estimatevelocities",
        {"INPUT": EXAMPLES / "slope/campaigns.csv", "INPUT_CRS": "EPSG:5254"},
    ),
    "converted": (
        "convertcoordinates",
        {
            "INPUT": EXAMPLES / "trabzon/ed50.csv",
            "INPUT_CRS": "EPSG:2323",
            "UNDULATION": "-10",
            "TARGET_CRS": "EPSG:4978",
        },
    ),
    "strain": ("strainanalysis", {"INPUT": STORED / "moves.gpkg", "COVARIANCE": STORED / "moves.npz"}),
    "back": (
        "applytransformation",
        {"INPUT": STORED / "fit.gpkg", "TRANSFORMATION": STORED / "fit.json", "INVERSE": True},
    ),
    "evaluated": ("evaluateplan", {"STATIONS": TRABZON, "BASELINES": STORED / "plan.gpkg"}),
    "sessions": ("plansessions", {"STATIONS": TRABZON, "BASELINES": STORED / "plan.gpkg", "RECEIVERS": 4}),
    "compared": (
        "deformationanalysis",
        {
            "EPOCH1": STORED / "adjusted1.gpkg",
            "EPOCH1_COVARIANCE": STORED / "adjusted1.npz",
            "EPOCH2": STORED / "adjusted2.gpkg",
            "EPOCH2_COVARIANCE": STORED / "adjusted2.npz",
        },
    ),
}

# A run of every algorithm, for choices.json: the fields of each output, and the effect of each choice.
SAMPLES = {
    **dict(RUNS[name] for name in RUNS if name not in ("compared", "back")),
    "applytransformation": {"INPUT": TRABZON, "PARAMETERS": "1,2,3,40,50,60,7"},
    "comparemethods": RUNS["fit"][1],
    "fitline": {"INPUT": SIX_POINTS["SOURCE"]},
    "importpoints": {"INPUT": TRABZON},
    "importbaselines": {"INPUT": EXAMPLES / "baselines/campaign1.csv"},
}


def algorithm_named(name):
    return QgsApplication.processingRegistry().algorithmById(f"geotls:{name}")


def fields_of(name):
    """The name and type of each field, for each layer that an algorithm gives."""
    sinks = [item.name() for item in algorithm_named(name).parameterDefinitions() if item.type() == "sink"]
    result = run(name, **SAMPLES[name], **dict.fromkeys(sinks, MEMORY))
    return {
        sink: {field.name(): field.typeName() for field in result.layer(sink).fields()}
        for sink in sinks
        if sink in result
    }


def sums_with(name, parameter, index):
    """The sum of each numeric field's absolute values in OUTPUT, with one choice changed."""
    rows = run(name, **{**SAMPLES[name], parameter: index}).rows()
    numeric = [field for field, value in rows[0].items() if isinstance(value, float)]
    return {field: float(np.abs([row[field] or 0.0 for row in rows]).sum()) for field in numeric}
