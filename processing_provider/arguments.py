"""The values of an algorithm's parameters, as the geodesy wants them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ..geotls_plugin.common.errors import GeoTLSError
from ..geotls_plugin.common.i18n import tr
from ..geotls_plugin.coordinates.crs.systems import describe
from ..geotls_plugin.formats.points.layout import Picks
from .compat import is_null
from .layers.crs import crs_text
from .layers.layer_snapshot import TakenLayer

_LARGEST_ALPHA = 0.5
_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class Arguments:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.values, self.context = algorithm, values, context
        self._taken: dict[str, TakenLayer | None] = {}

    def get(self, kind: str, name: str) -> Any:
        """By QGIS's own ``parameterAs<kind>``."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.values, name, self.context)

    def raw(self, name: str) -> Any:
        """The value as it was given, without QGIS's wrappers; None where there is none."""
        value = self.values.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        elif isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if is_null(value) or (isinstance(value, (str, list)) and not value) else value

    def path(self, name: str) -> str | None:
        """The file that a layer parameter names, if it names one."""
        value = self.raw(name)
        return value if isinstance(value, str) and os.path.isfile(value) else None

    def input_layer(self, name: str) -> Any:
        """The layer behind a parameter, also where only its selection is meant. For the main thread only."""
        return self.algorithm.parameterAsLayer({name: self.raw(name)}, name, self.context)

    def taken(self, name: str) -> TakenLayer | None:
        """The vector layer behind a parameter, in a form that a worker thread may read."""
        if name not in self._taken:
            layer, scope = self.input_layer(name), self.context.expressionContext()
            usable = isinstance(layer, QgsVectorLayer) and layer.isValid()
            self._taken[name] = TakenLayer(layer, self.values.get(name), scope) if usable else None
        return self._taken[name]

    def take_layers(self) -> None:
        """Take the inputs that are loaded layers. A file that is not loaded is left to the worker."""
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() not in ("source", "vector") or self.raw(name) is None:
                continue
            path = self.path(name)
            if not path or QgsProcessingUtils.mapLayerFromString(path, self.context, False):
                self.taken(name)

    def is_selection(self, name: str) -> bool:
        return bool(getattr(self.values.get(name), "selectedFeaturesOnly", False))

    def label(self, name: str) -> str:
        return f"{self.algorithm.parameterDefinition(name).description()} ({name})"

    def text(self, name: str) -> str:
        value = self.raw(name)
        return (",".join(map(str, value)) if isinstance(value, list) else self.get("String", name)).strip()

    def number(self, name: str) -> float:
        return float(self.get("Double", name))

    def optional_number(self, name: str) -> float | None:
        return None if self.raw(name) is None else self.number(name)

    def integer(self, name: str) -> int:
        return int(self.get("Int", name))

    def index(self, name: str) -> int:
        return int(self.get("Enum", name))

    def choice(self, name: str, choices: Sequence[str]) -> str:
        return choices[self.index(name)]

    def flag(self, name: str) -> bool:
        """QGIS itself takes the text "no" as true."""
        value = self.raw(name)
        if not isinstance(value, str):
            return bool(self.get("Boolean", name))
        if value.strip().lower() not in _BOOLEANS:
            raise GeoTLSError(tr("{name} must be true or false.", name=self.label(name)))
        return _BOOLEANS[value.strip().lower()]

    def crs(self, name: str) -> str | None:
        """QGIS takes a misspelt CRS as none; PROJ gets to refuse it."""
        text, given = crs_text(self.get("Crs", name)), self.raw(name)
        if text is None and isinstance(given, str):
            describe(given)
            return given
        return text

    def fields(self, name: str) -> list[str]:
        """QGIS 3.32 renamed the call."""
        kind = "Strings" if hasattr(self.algorithm, "parameterAsStrings") else "Fields"
        return [field for field in self.get(kind, name) if field]

    def picks(self, name: str) -> Picks:
        """The companions of a point input."""
        return Picks(
            self.text(f"{name}_ID") or None,
            self.fields(f"{name}_COORDS"),
            self.fields(f"{name}_SIGMAS"),
            self.text(f"{name}_COVARIANCE") or None,
            self.crs(f"{name}_CRS"),
        )

    def objection(self) -> str:
        """Why the values cannot be run, or nothing. Our readers judge files and folders themselves."""
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if (kind == "source" and self.path(name)) or (kind == "file" and os.path.exists(self.text(name))):
                continue
            if name == "ALPHA" and self.number(name) > _LARGEST_ALPHA:
                return tr(
                    "{name} is the chance of a false alarm, and cannot be {value:g}. For a confidence of "
                    "95 %, give 0.05.",
                    name=self.label(name),
                    value=self.number(name),
                )
            value = self.values.get(name, definition.defaultValue())
            if definition.checkValueIsAcceptable(value, self.context):
                continue
            if self.raw(name) is None:
                return tr("{name} is needed. Give it a value.", name=self.label(name))
            if kind in ("number", "enum"):
                low, high = (
                    (definition.minimum(), definition.maximum())
                    if kind == "number"
                    else (0, len(definition.options()) - 1)
                )
                return tr(
                    "{name} must be a number from {low:g} to {high:g}, but is '{value}'.",
                    name=self.label(name),
                    low=low,
                    high=high,
                    value=self.raw(name),
                )
            return self.unusable(name)
        return ""

    def unusable(self, name: str) -> str:
        return tr(
            "{name}: '{value}' cannot be used. Check that it exists and is of the right kind.",
            name=self.label(name),
            value=self.raw(name),
        )
