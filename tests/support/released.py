"""Runs that were recorded with a release, and what is compared of them."""

import json

import numpy as np
from qgis.core import QgsApplication

from harness import ROOT
from support.running import EXAMPLES, GURPINAR, MEMORY, SIX_POINTS, TRABZON, run

FOLDER = ROOT / "tests/released"
RELEASES = ("9a9bfd4", "253e4e5")
STORED = FOLDER / RELEASES[0] / "stored"


def recorded(name):
    """One record of every release."""
    return {
        release: json.loads((FOLDER / release / f"{name}.json").read_text(encoding="utf-8"))
        for release in RELEASES
    }


def _adjustment(number):
    return {
        "BASELINES": EXAMPLES / f"baselines/campaign{number}.csv",
        "STATIONS": EXAMPLES / "baselines/stations.csv",
    }


def runs(release):
    """The runs of outcomes.json. Some read the files that this release wrote."""
    stored = FOLDER / release / "stored"
    return {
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
        "strain": ("strainanalysis", {"INPUT": stored / "moves.gpkg", "COVARIANCE": stored / "moves.npz"}),
        "back": (
            "applytransformation",
            {"INPUT": stored / "fit.gpkg", "TRANSFORMATION": stored / "fit.json", "INVERSE": True},
        ),
        "evaluated": ("evaluateplan", {"STATIONS": TRABZON, "BASELINES": stored / "plan.gpkg"}),
        "sessions": (
            "plansessions",
            {"STATIONS": TRABZON, "BASELINES": stored / "plan.gpkg", "RECEIVERS": 4},
        ),
        "compared": (
            "deformationanalysis",
            {
                "EPOCH1": stored / "adjusted1.gpkg",
                "EPOCH1_COVARIANCE": stored / "adjusted1.npz",
                "EPOCH2": stored / "adjusted2.gpkg",
                "EPOCH2_COVARIANCE": stored / "adjusted2.npz",
            },
        ),
        "town": (
            "estimatetransformation",
            {
                "SOURCE": EXAMPLES / "distortion/ed50.csv",
                "SOURCE_CRS": "EPSG:2320",
                "TARGET": EXAMPLES / "distortion/turef.csv",
                "TARGET_CRS": "EPSG:5254",
                "INTERPOLATION": 1,
            },
        ),
        "parcels": (
            "applytransformation",
            {"INPUT": EXAMPLES / "distortion/parcels.csv", "TRANSFORMATION": stored / "town.json"},
        ),
        "observations": ("importobservations", {"INPUT": EXAMPLES / "wall/spring.gsi"}),
        "wall": (
            "adjustterrestrial",
            {
                "OBSERVATIONS": stored / "observations.gpkg",
                "STATIONS": EXAMPLES / "wall/stations.csv",
                "FIXED": "P1,P2,P3,P4,P5",
            },
        ),
        "levelled": (
            "adjustterrestrial",
            {"OBSERVATIONS": EXAMPLES / "settlement/spring.dat", "BENCHMARKS": "RM*,B*", "LEVELLING_MM": 0.3},
        ),
        "controlled": (
            "adjustnetwork",
            {
                "BASELINES": EXAMPLES / "gnss/baselines.csv",
                "STATIONS": EXAMPLES / "gnss/control.csv",
                "FIXED": "P1,P8",
                "EXCLUDE": "P6-P7",
                "TARGET_CRS": "EPSG:32637",
            },
        ),
        "estimated": (
            "deformationanalysis",
            {
                "EPOCH1": EXAMPLES / "levelling/epoch1.csv",
                "EPOCH2": EXAMPLES / "levelling/epoch2.csv",
                "VARIANCE": 1,
            },
        ),
        "series": (
            "analyzeseries",
            {
                "INPUT": EXAMPLES / "landslide/prisms.csv",
                "REFERENCE": "R1,R2,R3,R4",
                "DATUM": 4,
                "WARNING_LIMIT": "0.1",
                "ALARM_LIMIT": "0.2",
            },
        ),
    }


_RUNS = runs(RELEASES[0])
# A run of every algorithm, for choices.json: the fields of each output, and the effect of each choice.
SAMPLES = {
    **dict(
        _RUNS[name]
        for name in [
            "moves",
            "fit",
            "plan",
            "adjusted2",
            "velocities",
            "converted",
            "strain",
            "evaluated",
            "sessions",
        ]
    ),
    "applytransformation": {"INPUT": TRABZON, "PARAMETERS": "1,2,3,40,50,60,7"},
    "comparemethods": _RUNS["fit"][1],
    "fitline": {"INPUT": SIX_POINTS["SOURCE"]},
    "importpoints": {"INPUT": TRABZON},
    "importbaselines": {"INPUT": EXAMPLES / "baselines/campaign1.csv"},
}


# With those of the algorithms that came in later releases.
ALL_SAMPLES = {**SAMPLES, **dict(runs(RELEASES[1])[name] for name in ("observations", "wall", "series"))}


def algorithm_named(name):
    return QgsApplication.processingRegistry().algorithmById(f"geotls:{name}")


def fields_of(name):
    """The name and type of each field, for each layer that an algorithm gives."""
    sinks = [item.name() for item in algorithm_named(name).parameterDefinitions() if item.type() == "sink"]
    result = run(name, **ALL_SAMPLES[name], **dict.fromkeys(sinks, MEMORY))
    return {
        sink: {field.name(): field.typeName() for field in result.layer(sink).fields()}
        for sink in sinks
        if sink in result
    }


def sums_with(name, parameter, index):
    """The sum of each numeric field's absolute values in OUTPUT, with one choice changed."""
    rows = run(name, **{**ALL_SAMPLES[name], parameter: index}).rows()
    numeric = [field for field, value in rows[0].items() if isinstance(value, float)]
    return {field: float(np.abs([row[field] or 0.0 for row in rows]).sum()) for field in numeric}
