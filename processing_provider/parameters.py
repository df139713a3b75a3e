"""Short ways to declare parameters. Every one has a help text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..geotls_plugin.common.i18n import tr

_KINDS = QgsProcessing.SourceType
POINTS, LINES, POLYGONS = _KINDS.TypeVectorPoint, _KINDS.TypeVectorLine, _KINDS.TypeVectorPolygon
ANY_LAYER, ANY_GEOMETRY = _KINDS.TypeVector, _KINDS.TypeVectorAnyGeometry

number_result = QgsProcessingOutputNumber
text_result = QgsProcessingOutputString


def _helped(parameter: Parameter, explanation: str) -> Parameter:
    parameter.setHelp(explanation)
    return parameter


def advanced(*parameters: Parameter) -> Iterator[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
        yield parameter


def source(name: str, label: str, explanation: str, *, optional: bool = False) -> Parameter:
    return _helped(
        QgsProcessingParameterFeatureSource(name, label, [ANY_LAYER], optional=optional), explanation
    )


def whole_layer(name: str, label: str, explanation: str) -> Parameter:
    """A vector layer, with no choice of only its selected features."""
    return _helped(QgsProcessingParameterVectorLayer(name, label, [ANY_LAYER]), explanation)


def raster(name: str, label: str, explanation: str) -> Parameter:
    return _helped(QgsProcessingParameterRasterLayer(name, label, optional=True), explanation)


def field(name: str, label: str, explanation: str, parent: str, *, several: bool = False) -> Parameter:
    return _helped(
        QgsProcessingParameterField(name, label, None, parent, allowMultiple=several, optional=True),
        explanation,
    )


def file(name: str, label: str, explanation: str, *, optional: bool = True) -> Parameter:
    return _helped(QgsProcessingParameterFile(name, label, optional=optional), explanation)


def folder(name: str, label: str, explanation: str) -> Parameter:
    behaviour = QgsProcessingParameterFile.Behavior.Folder
    return _helped(QgsProcessingParameterFile(name, label, behaviour, optional=True), explanation)


def crs(name: str, label: str, explanation: str, *, optional: bool = True) -> Parameter:
    return _helped(QgsProcessingParameterCrs(name, label, optional=optional), explanation)


def text(name: str, label: str, explanation: str) -> Parameter:
    return _helped(QgsProcessingParameterString(name, label, optional=True), explanation)


def expression(name: str, label: str, explanation: str, parent: str) -> Parameter:
    return _helped(QgsProcessingParameterExpression(name, label, None, parent, optional=True), explanation)


def flag(name: str, label: str, explanation: str, *, default: bool = False) -> Parameter:
    return _helped(QgsProcessingParameterBoolean(name, label, default), explanation)


def choice(
    name: str, label: str, explanation: str, options: Iterable[str], *, opens_on: int | None = None
) -> Parameter:
    """Command lines pass a choice by its index: options are only ever appended.

    A dialog ``opens_on`` an index, while scripts and models that omit the choice get the first.
    """
    parameter = QgsProcessingParameterEnum(name, label, list(options), defaultValue=0)
    if opens_on is not None:
        parameter.setGuiDefaultValueOverride(opens_on)
    return _helped(parameter, explanation)


def number(
    name: str, label: str, explanation: str, default: float | None, low: float = 0.0, high: float = 1e9
) -> Parameter:
    """Whole if the default is an int, and optional if there is none."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if isinstance(default, int) else kinds.Double
    return _helped(
        QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high), explanation
    )


def sink(name: str, label: str, explanation: str, kind: Any = POINTS) -> Parameter:
    return _helped(
        QgsProcessingParameterFeatureSink(name, label, kind, optional=name != "OUTPUT"), explanation
    )


def file_output(name: str, label: str, explanation: str, suffix: str, *, usual: bool = True) -> Parameter:
    pattern = f"{suffix.upper()} (*.{suffix})"
    return _helped(
        QgsProcessingParameterFileDestination(name, label, pattern, optional=True, createByDefault=usual),
        explanation,
    )


def list_output(name: str, label: str, explanation: str, formats: dict[str, str]) -> Parameter:
    """A file that must be written, in one of the ``formats``: an ending for each title."""
    patterns = ";;".join(f"{title} (*.{suffix})" for title, suffix in formats.items())
    return _helped(QgsProcessingParameterFileDestination(name, label, patterns), explanation)


def report() -> Parameter:
    return file_output(
        "REPORT", tr("Report"), tr("An HTML page with the finding, figures, tables and settings."), "html"
    )


def ellipses() -> Parameter:
    explanation = tr("An enlarged ellipse at each point, at the confidence level of the test.")
    return sink("ELLIPSES", tr("Confidence ellipses"), explanation, POLYGONS)


def covariance_output(explanation: str, *, usual: bool = False) -> Parameter:
    return file_output("COVARIANCE", tr("Covariance file"), explanation, "npz", usual=usual)


def points(name: str, label: str, explanation: str, *, optional: bool = False) -> Iterator[Parameter]:
    """A point input and its companions."""
    yield source(name, label, explanation, optional=optional)
    yield from advanced(
        field(
            f"{name}_ID",
            tr("{input}: id field", input=label),
            tr(
                "The field that names the points. By default id, name, point, station, nokta or nn; else the "
                "row number."
            ),
            name,
        ),
        field(
            f"{name}_COORDS",
            tr("{input}: coordinate fields", input=label),
            tr(
                "One to three fields in the order x (east or longitude), y (north or latitude), z. By "
                "default the geometry, else recognised columns."
            ),
            name,
            several=True,
        ),
        field(
            f"{name}_SIGMAS",
            tr("{input}: standard deviation fields", input=label),
            tr(
                "In metres, in the order of the coordinates. By default sx sy sz, se sn su, wx wy wz or "
                "cxx…czz."
            ),
            name,
            several=True,
        ),
        file(
            f"{name}_COVARIANCE",
            tr("{input}: covariance file", input=label),
            tr(
                "The full covariance matrix in m², as .npz, SINEX or a square text matrix. It may be "
                "singular."
            ),
        ),
        crs(
            f"{name}_CRS",
            tr("{input}: CRS", input=label),
            tr("The CRS of the coordinates, where the layer has none or they come from fields."),
        ),
    )


def alpha() -> Parameter:
    """Up to 1, so that 0.95 reaches our own refusal: the dialog would silently cut it to the maximum."""
    return number(
        "ALPHA",
        tr("Significance level"),
        tr("The chance of a false alarm that the tests accept, such as 0.05 for 5 %."),
        0.05,
        high=1.0,
    )


def dimension() -> Parameter:
    return choice(
        "DIMENSION",
        tr("Dimension"),
        tr(
            "Which coordinates to use. By default as many as all inputs have; a z that is 0 everywhere does "
            "not count."
        ),
        (tr("From the data"), tr("Heights only"), tr("Plane"), tr("Space")),
    )


def exaggeration() -> Parameter:
    return number(
        "EXAGGERATION",
        tr("Enlargement of arrows and ellipses"),
        tr("How many times larger than life they are drawn. With 0 it is chosen to suit the network."),
        0.0,
    )
