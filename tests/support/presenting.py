"""Simulated sites, and what a layer's style makes of its features."""

import subprocess

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from geotls.processing_provider.translation import use_language
from harness import ROOT
from support.running import MEMORY, point_layer

SETTLEMENT = {
    "EPOCH1": ROOT / "tests/presentation/data/settlement1.csv",
    "EPOCH2": ROOT / "tests/presentation/data/settlement2.csv",
    "REFERENCE": "R1,R2,R3,R4,R5,R6",
    "SIGMA": 0.002,
}
DRAWN = {"VECTORS": MEMORY, "ELLIPSES": MEMORY, "SCALE_ARROW": MEMORY}
AWKWARD = "<b>&amp; [% 1+1 %] $CURRENT_DATE 'a\" $x^$"

# Four references at rest, and millimetres east, north and up of the others.
MOVES = {
    **dict.fromkeys(("R1", "R2", "R3", "R4", "still"), (0, 0, 0)),
    "sank": (0, 0, -45),
    "rose": (0, 0, 20),
    "slid": (9, -12, 0),
    "both": (-24, 0, -18),
}
_PLACES = [(0, 0), (400, 0), (400, 400), (0, 400), (100, 100), (200, 200), (300, 100), (100, 300), (300, 300)]


def site(crs="EPSG:32635", origin=(500_000, 4_500_000), unit=1.0, ids=tuple(MOVES), **columns):
    """The parameters of an analysis of ``MOVES``, with no noise. ``columns`` go to epoch 1."""
    first = np.column_stack([np.array(_PLACES) + origin, np.full(len(MOVES), 100.0)])
    second = first + np.array(list(MOVES.values())) / 1000
    units = [unit, unit, 1.0]
    return {
        "EPOCH1": point_layer(first / units, crs, id=list(ids), **columns),
        "EPOCH2": point_layer(second / units, crs, id=list(ids)),
        "REFERENCE": "R1,R2,R3,R4",
        "SIGMA": 0.001,
        "DATUM": 2,
    }


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def turkish():
    use_language("tr")
    yield
    use_language("en")


def _context(layer):
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.layerScope(layer))
    return context


def legend_of(layer):
    """By id, the legend's entries that a feature is drawn with, as (label, symbol)."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.setExpressionContext(_context(layer))
    entries = {item.ruleKey(): item for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context) & entries.keys()
        found[feature["id"]] = [(entries[key].label(), entries[key].symbol().clone()) for key in keys]
    renderer.stopRender(context)
    return found


def labels_of(layer):
    """By id, the text of a feature's label."""
    expression, context, found = QgsExpression(layer.labeling().settings().fieldName), _context(layer), {}
    for feature in layer.getFeatures():
        context.setFeature(feature)
        found[feature["id"]] = expression.evaluate(context) or None
        assert not expression.hasEvalError()
    return found


def rendered(layers, crs=None, extent=None):
    """The places (column, row) of the pixels that a map colours, and the labels that it places."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setOutputSize(QSize(800, 800))
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(crs) if crs else layers[0].crs())
    extent = extent or settings.fullExtent()
    extent.scale(2)
    settings.setExtent(extent)
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage().convertToFormat(QImage.Format.Format_Grayscale8)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).reshape(800, 800)
    labels = job.takeLabelingResults().labelsWithinRect(settings.visibleExtent())
    return np.argwhere(pixels < 240)[:, ::-1], [label.labelText for label in labels]


def pdf_pages(path):
    text = subprocess.check_output(["pdftotext", "-layout", str(path), "-"], encoding="utf-8")
    return [" ".join(page.split()) for page in text.replace("ﬁ", "fi").split("\f")[:-1]]
