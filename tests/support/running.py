"""Running the algorithms in real QGIS, and reading what they give."""

import html
import json
import re
from datetime import date
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QVariant

from geotls.geotls_plugin.common.feedback import Listener
from geotls.processing_provider.compat import new_field
from harness import ROOT

EXAMPLES = ROOT / "examples"
MEMORY = "TEMPORARY_OUTPUT"
GURPINAR = {
    "EPOCH1": EXAMPLES / "gurpinar/epoch1.csv",
    "EPOCH2": EXAMPLES / "gurpinar/epoch2.csv",
    "REFERENCE": "3,185,2796,2996,5005",
    "SIGMA": 0.005,
}
MOVED = "9,1896,1996,2396,2496"
SIX_POINTS = {"SOURCE": EXAMPLES / "six_points/source.csv", "TARGET": EXAMPLES / "six_points/target.csv"}
TRABZON = EXAMPLES / "trabzon/stations.csv"


def published(name):
    return json.loads((ROOT / "tests/published" / f"{name}.json").read_text())


class Heard(Listener):
    def __init__(self):
        self.notes, self.warnings = [], []

    def info(self, message):
        self.notes.append(message)

    def warn(self, message):
        self.warnings.append(message)

    def warned(self, text):
        return any(text in message for message in self.warnings)

    @property
    def codes(self):
        """Of what the geodesy said. For an algorithm, see ``Result.codes``."""
        return [finding.code for finding in self.warnings]


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.heard = Heard()

    def pushInfo(self, message):
        self.heard.info(message)

    def pushWarning(self, message):
        self.heard.warn(message)


class Result(dict):
    heard = None

    @property
    def codes(self):
        return [code for code in self["FINDINGS"].split(",") if code]

    def layer(self, name="OUTPUT"):
        layer = self[name] if isinstance(self[name], QgsVectorLayer) else QgsVectorLayer(self[name])
        assert layer.isValid()
        return layer

    def rows(self, name="OUTPUT"):
        return rows_of(self.layer(name))

    def by_id(self, name="OUTPUT"):
        return {row["id"]: row for row in self.rows(name)}

    def array(self, fields, name="OUTPUT"):
        return np.array([[row[field] for field in fields.split()] for row in self.rows(name)], dtype=float)

    def text(self, name="REPORT"):
        """What a reader of the report sees."""
        body = Path(self[name]).read_text(encoding="utf-8").split("<body>")[1]
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())


def rows_of(layer):
    names = layer.fields().names()
    return [
        {
            **{name: None if isinstance(value, QVariant) else value for name, value in zip(names, feature)},
            "geometry": feature.geometry(),
        }
        for feature in layer.getFeatures()
    ]


def run(algorithm, feedback=None, context=None, **parameters):
    import processing

    feedback = feedback or Feedback()
    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    result = Result(
        processing.run(
            f"geotls:{algorithm}", {"OUTPUT": MEMORY, **values}, feedback=feedback, context=context
        )
    )
    result.heard = feedback.heard
    return result


def refusal(algorithm, **parameters):
    """The message with which a run is refused."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def make_layer(kind="None", crs=None, wkt=(), **columns):
    """A memory layer from columns, and from geometries as well-known text."""
    layer = QgsVectorLayer(kind, "layer", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    columns = {
        key: values.tolist() if isinstance(values, np.ndarray) else list(values)
        for key, values in columns.items()
    }
    types = {str: str, int: int, float: float, QDate: date}
    for key, values in columns.items():
        sample = next((value for value in values if value is not None), 0.0)
        layer.dataProvider().addAttributes(
            [new_field(key, next(types[kind] for kind in types if isinstance(sample, kind)))]
        )
    layer.updateFields()
    features = []
    for row in range(max(len(wkt), *map(len, columns.values()), 0)):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if wkt and wkt[row]:
            feature.setGeometry(QgsGeometry.fromWkt(wkt[row]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def point_layer(coordinates, crs=None, **columns):
    kind = "PointZ" if len(coordinates[0]) == 3 else "Point"
    wkt = [f"{kind} ({' '.join(repr(float(value)) for value in row)})" for row in coordinates]
    return make_layer(kind, crs, wkt, **columns)


def table_of(coordinates, ids=None, **columns):
    coordinates = np.asarray(coordinates, dtype=float)
    names = {} if ids is None else {"id": list(ids)}
    return make_layer(
        **names, **dict(zip("z" if coordinates.shape[1] == 1 else "xyz", coordinates.T)), **columns
    )


def vertices(geometry):
    return np.array([[point.x(), point.y(), point.z()][: 2 + point.is3D()] for point in geometry.vertices()])


def read_example(name):
    """The ids and numbers of a tidy example file, read without our own reader."""
    table = np.loadtxt(EXAMPLES / name, str, delimiter=",", skiprows=1)
    return table[:, 0].tolist(), table[:, 1:].astype(float)
