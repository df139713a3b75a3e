"""A Processing model that is put together step by step."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Link
from qgis.PyQt.QtCore import QPointF

from ..algorithms.base import Listed
from ..parameters import Parameter
from ..resources import PROVIDER_ID

_COLUMN, _ROW = 260, 130


class Model(Listed, QgsProcessingModelAlgorithm):
    section = "models"

    def __init__(self) -> None:
        super().__init__()
        self.loadVariant({})  # keeps the outputs' names as step:output on QGIS 3.26 and later too
        self.setName(self.displayName())
        self.setGroup("GeoTLS")
        self.setHelpContent({"ALG_DESC": "\n".join(self.summary())})
        self.build()

    def build(self) -> None:
        raise NotImplementedError

    def take(self, parameter: Parameter) -> Link:
        """Add an input of the model."""
        order, component = (
            [item.parameterName() for item in self.orderedParameters()],
            QgsProcessingModelParameter(parameter.name()),
        )
        component.setPosition(QPointF(_COLUMN * (len(order) + 0.5), _ROW / 2))
        self.addModelParameter(parameter, component)
        self.setParameterOrder([*order, parameter.name()])
        return Link.fromModelParameter(component.parameterName())

    def step(
        self,
        step_id: str,
        algorithm: str,
        place: tuple[float, float],
        title: str,
        outputs: dict[str, tuple[str, str]] | None = None,
        **inputs: Any,
    ) -> str:
        """Add a step at a column and row, and give its id. ``outputs`` has a name and a label for some."""
        child = QgsProcessingModelChildAlgorithm(f"{PROVIDER_ID}:{algorithm}")
        child.setChildId(step_id)
        child.setDescription(title)
        x, y = _COLUMN * (place[0] + 0.5), _ROW * (place[1] + 0.5)
        child.setPosition(QPointF(x, y))
        # The Model Designer marks a step as invalid unless it states its defaults too.
        definitions = child.algorithm().parameterDefinitions()
        defaults = {
            item.name(): item.defaultValue() for item in definitions if item.defaultValue() is not None
        }
        for name, value in {**defaults, **inputs}.items():
            child.addParameterSources(
                name, [value if isinstance(value, Link) else Link.fromStaticValue(value)]
            )
        shown = {}
        for number, (output, (name, label)) in enumerate((outputs or {}).items()):
            shown[name] = component = QgsProcessingModelOutput(name, label)
            component.setChildId(child.childId())
            component.setChildOutputName(output)
            component.setPosition(QPointF(x + _COLUMN * 0.9, y + 40 * (number + 1)))
        child.setModelOutputs(shown)
        return str(self.addChildAlgorithm(child))
