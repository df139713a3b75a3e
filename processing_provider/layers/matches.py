"""Which rows of an input meet a user's expression."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
)

from ...geotls_plugin.common.i18n import listed, tr
from ..arguments import Arguments
from ..compat import is_null


class Matches(NamedTuple):
    """Whether each row meets the expression; or why it cannot be evaluated."""

    rows: list[bool]
    error: str = ""


def evaluate(
    text: str, fields: QgsFields, features: Iterable[QgsFeature], context: QgsExpressionContext
) -> Matches:
    expression = QgsExpression(text)
    if expression.hasParserError():
        return Matches([], expression.parserErrorString().strip())
    columns = expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}
    if unknown := sorted(name for name in columns if fields.lookupField(name) < 0):
        error = tr(
            "There is no field '{field}'. The fields are: {fields}.",
            field=unknown[0],
            fields=listed(fields.names(), 30),
        )
        return Matches([], f"{error} {tr('Write text in single quotes.')}")
    context.setFields(fields)
    expression.prepare(context)
    rows = []
    for feature in features:
        context.setFeature(feature)
        value = expression.evaluate(context)
        if expression.hasEvalError():
            return Matches([], expression.evalErrorString())
        if not is_null(value) and not isinstance(value, (bool, int, float)):
            return Matches([], tr("It gives a text, where true or false is needed."))
        rows.append(not is_null(value) and bool(value))
    return Matches(rows)


def needs_layer(text: str) -> bool:
    return bool({"is_selected", "num_selected"} & QgsExpression(text).referencedFunctions())


def layer_matches(arguments: Arguments, name: str) -> Matches | None:
    """For the expression parameter ``name``, in the order in which the features of its layer are read.

    None where there is no such expression, or where the input is a file whose rows are all that it needs.
    """
    definition = arguments.algorithm.parameterDefinition(name)
    if definition is None or not (text := arguments.text(name)):
        return None
    parent = definition.parentLayerParameterName()
    if arguments.raw(parent) is None or (arguments.path(parent) and not needs_layer(text)):
        return None
    if (taken := arguments.taken(parent)) is None:
        return None
    context = QgsExpressionContext(arguments.context.expressionContext())
    context.appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(arguments.input_layer(parent)))
    return evaluate(text, taken.fields, taken.features(), context)
