"""The values of an algorithm's parameters, as the geodesy wants them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..geotls_plugin.coordinates.crs.systems import describe
from ..geotls_plugin.errors import GeoTLSError
from ..geotls_plugin.formats.point_layout import Picks
from ..geotls_plugin.i18n import listed, tr
from .compat import is_null
from .layers.crs import crs_text

_BOOLEANS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class Arguments:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, values: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.values, self.context = algorithm, values, context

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
        """The layer behind a parameter, also where only its selection is meant."""
        return self.algorithm.parameterAsLayer({name: self.raw(name)}, name, self.context)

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

    def picks(self, name: str) -> Picks:
        """The companions of a point input."""
        return Picks(
            self.text(f"{name}_ID") or None,
            [field for field in self.get("Fields", f"{name}_COORDS") if field],
            [field for field in self.get("Fields", f"{name}_SIGMAS") if field],
            self.text(f"{name}_COVARIANCE") or None,
            self.crs(f"{name}_CRS"),
        )

    def _shown(self, definition: Any) -> str:
        name, kind = definition.name(), definition.type()
        if kind == "enum":
            return str(definition.options()[self.index(name)])
        if kind == "boolean":
            return tr("yes") if self.flag(name) else tr("no")
        if kind == "crs":
            return describe(crs).name if (crs := self.crs(name)) else ""
        if kind == "field":
            return listed(self.get("Fields", name))
        if kind == "number":
            unset = self.raw(name) is None and definition.defaultValue() is None
            return "" if unset else f"{self.number(name):.12g}"
        if kind == "file" or (kind == "source" and self.path(name)):
            # The folder stays out: a report goes to clients.
            return Path(self.text(name)).name
        if kind in ("source", "raster"):
            layer, selected = self.input_layer(name), self.is_selection(name)
            return "" if layer is None else layer.name() + f" ({tr('selected features')})" * selected
        return self.text(name)

    def settings(self) -> list[tuple[str, str]]:
        """The inputs that are set, in words."""
        inputs = [item for item in self.algorithm.parameterDefinitions() if not item.isDestination()]
        return [(item.description(), shown) for item in inputs if (shown := self._shown(item))]

    def objection(self) -> str:
        """Why the values cannot be run, or nothing. Our readers judge files and folders themselves."""
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if (kind == "source" and self.path(name)) or (kind == "file" and os.path.isdir(self.text(name))):
                continue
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
