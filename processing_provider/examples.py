"""The examples, and opening one: its layers in the project, and its dialog filled in."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer

from ..geotls_plugin.common.i18n import tr
from .resources import PROVIDER_ID, ROOT

FOLDER = ROOT / "examples"
_AUTOMATIC = {"DATUM": 6, "VARIANCE": 2, "SEARCH": 3}


class Example(NamedTuple):
    """A ``Path`` among the parameters lies in the examples' folder. ``crs`` suits a map of the results."""

    title: str
    algorithm: str
    parameters: dict[str, Any]
    crs: str = ""

    def values(self) -> dict[str, Any]:
        return {
            name: str(FOLDER / value) if isinstance(value, Path) else value
            for name, value in self.parameters.items()
        }


def _epochs(folder: str) -> dict[str, Any]:
    return {"EPOCH1": Path(folder, "epoch1.csv"), "EPOCH2": Path(folder, "epoch2.csv")}


def examples() -> list[Example]:
    return [
        Example(
            tr("A dam watched for three years, from its folder (simulated)"),
            "monitorsite",
            {"FOLDER": Path("site")},
            "EPSG:5254",
        ),
        Example(
            tr("Gürpınar landslide (Akyılmaz et al. 2007), with no settings"),
            "deformationanalysis",
            {**_epochs("gurpinar"), **_AUTOMATIC},
            "EPSG:32635",
        ),
        Example(
            tr("Plane network of a dam (simulated)"),
            "deformationanalysis",
            {**_epochs("dam"), "REFERENCE": "P1,P2,P3,P4,P5,P6", **_AUTOMATIC},
        ),
        Example(
            tr("Levelling of a building (simulated)"),
            "deformationanalysis",
            {**_epochs("levelling"), **_AUTOMATIC},
        ),
        Example(
            tr("Velocities from six campaigns (simulated)"),
            "estimatevelocities",
            {"INPUT": Path("slope/campaigns.csv"), "INPUT_CRS": "EPSG:5254", **_AUTOMATIC},
            "EPSG:5254",
        ),
        Example(
            tr("Two years of a robotic total station on a landslide (simulated)"),
            "analyzeseries",
            {
                "INPUT": Path("landslide/prisms.csv"),
                "REFERENCE": "R1,R2,R3,R4",
                "DATUM": 6,
                "WARNING_LIMIT": "0.1",
                "ALARM_LIMIT": "0.2",
            },
        ),
        Example(
            tr("Two campaigns of baselines (simulated)"),
            "baselinestodeformation",
            {
                "BASELINES1": Path("baselines/campaign1.csv"),
                "BASELINES2": Path("baselines/campaign2.csv"),
                "STATIONS": Path("baselines/stations.csv"),
                **_AUTOMATIC,
            },
            "EPSG:32637",
        ),
        Example(
            tr("Total station, level and GNSS in one adjustment (simulated)"),
            "adjustsurvey",
            {"FOLDER": Path("site/2023-01-16"), "STATIONS": Path("site/points.csv")},
            "EPSG:5254",
        ),
        Example(
            tr("GNSS sessions with a blunder (simulated)"),
            "adjustnetwork",
            {
                "BASELINES": Path("gnss/baselines.csv"),
                "STATIONS": Path("gnss/control.csv"),
                "TARGET_CRS": "EPSG:32637",
            },
            "EPSG:32637",
        ),
        Example(
            tr("Settlement from a digital level's files (simulated)"),
            "observationstodeformation",
            {
                "OBSERVATIONS1": Path("settlement/spring.dat"),
                "OBSERVATIONS2": Path("settlement/autumn.dat"),
                "STATIONS": Path("settlement/stations.csv"),
                "BENCHMARKS": "RM*,B*",
                "REFERENCE": "RM1,RM2,RM3,RM4",
                "LEVELLING_MM": 0.3,
                **_AUTOMATIC,
            },
        ),
        Example(
            tr("A retaining wall from a total station's files (simulated)"),
            "observationstodeformation",
            {
                "OBSERVATIONS1": Path("wall/spring.gsi"),
                "OBSERVATIONS2": Path("wall/autumn.gsi"),
                "STATIONS": Path("wall/stations.csv"),
                "REFERENCE": "P1,P2,P3,P4,P5",
                **_AUTOMATIC,
            },
        ),
        Example(
            tr("Transformation of six points (Aydın and Uygur)"),
            "estimatetransformation",
            {
                "SOURCE": Path("six_points/source.csv"),
                "TARGET": Path("six_points/target.csv"),
                "TARGET_COORDS": ["x", "y"],
            },
        ),
        Example(
            tr("Distorted town network (simulated)"),
            "estimatetransformation",
            {
                "SOURCE": Path("distortion/ed50.csv"),
                "SOURCE_CRS": "EPSG:2320",
                "TARGET": Path("distortion/turef.csv"),
                "TARGET_CRS": "EPSG:5254",
                "INTERPOLATION": 1,
            },
            "EPSG:5254",
        ),
        Example(
            tr("What a planned network will detect"),
            "preanalyze",
            {
                "STATIONS": Path("plan/stations.csv"),
                "OBSERVATIONS": Path("plan/sights.csv"),
                "REFERENCE": "P1,P2,P3,P4,P5",
            },
        ),
        Example(
            tr("Baseline plan for Trabzon (Teke and Yalçınkaya)"),
            "optimizebaselines",
            {"STATIONS": Path("trabzon/stations.csv"), "SIGMA_1KM": 0.0141421},
            "EPSG:32637",
        ),
        Example(
            tr("A plan that detects a movement of 25 mm"),
            "optimizebaselines",
            {
                "STATIONS": Path("trabzon/stations.csv"),
                "MIN_MOVEMENT": 0.025,
                "REFERENCE": "N1,N2,N11",
                "RECEIVER_MM": 3,
                "RECEIVER_PPM": 0.5,
            },
            "EPSG:32637",
        ),
        Example(
            tr("From an ED50 map to a field schedule"),
            "ed50tosessions",
            {"INPUT": Path("trabzon/ed50.csv"), "CRS": "EPSG:2323", "UNDULATION": "-10", "OCCUPATIONS": 2},
            "EPSG:32637",
        ),
    ]


def open_example(example: Example) -> None:
    """Show the dialog, ready to run."""
    import processing

    project, values = QgsProject.instance(), example.values()
    algorithm = QgsApplication.processingRegistry().algorithmById(f"{PROVIDER_ID}:{example.algorithm}")
    empty = not project.count()
    for name, value in example.parameters.items():
        if algorithm.parameterDefinition(name).type() == "source":
            values[name] = project.addMapLayer(
                QgsVectorLayer(values[name], f"{value.parent} {value.stem}", "ogr")
            )
    dialog = processing.createAlgorithmDialog(algorithm.id(), values)
    if empty:
        # After the results have loaded: QGIS gives an empty project the CRS of its first layer.
        set_crs = partial(project.setCrs, QgsCoordinateReferenceSystem(example.crs))
        dialog.algorithmFinished.connect(lambda *_: QTimer.singleShot(300, set_crs))
    dialog.show()
