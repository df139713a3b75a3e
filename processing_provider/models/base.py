"""A Processing model that is put together step by step."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Link
from qgis.PyQt.QtCore import QPointF

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from .. import heading
from ..algorithms.base import Listed, Results, finding_results, hearing_refusals
from ..arguments import Arguments
from ..layers.destinations import output_places, require_no_loss
from ..layers.staging import all_or_nothing
from ..parameters import Parameter, advanced
from ..resources import PROVIDER_ID

_COLUMN, _ROW = 260, 130


class Model(Listed, QgsProcessingModelAlgorithm):
    def __init__(self) -> None:
        super().__init__()
        self.loadVariant({})  # keeps the outputs' names as step:output on QGIS 3.26 and later too
        self.setName(self.displayName())
        self.setGroup("GeoTLS")
        self.setHelpContent({"ALG_DESC": "\n".join(self.summary())})
        self.build()
        for result in finding_results():
            self.addOutput(result)

    def build(self) -> None:
        raise NotImplementedError

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        """As an algorithm does, it delivers all its outputs or none, and says why it was refused."""
        arguments = Arguments(self, parameters, context)
        with all_or_nothing(), hearing_refusals() as refusals:
            try:
                require_no_loss(arguments, output_places(arguments))
                results: Results = super().processAlgorithm(parameters, context, feedback)
            except (GeoTLSError, QgsProcessingException) as error:
                raise QgsProcessingException(" ".join([str(error), *refusals])) from None
            if feedback is not None and feedback.isCanceled():
                raise QgsProcessingException(tr("Cancelled. Nothing was written."))
        self._name_layers(context)
        steps = results["CHILD_RESULTS"]
        codes = [code for step in steps.values() for code in step.get("FINDINGS", "").split(",") if code]
        return {**results, "WARNINGS": self._warnings(steps), "FINDINGS": ",".join(dict.fromkeys(codes))}

    def _name_layers(self, context: QgsProcessingContext) -> None:
        """QGIS would call each loaded layer by its output's permanent name, such as scalearrow."""
        children = self.childAlgorithms().values()
        titles = {
            name: item.description() for child in children for name, item in child.modelOutputs().items()
        }
        for identifier in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(identifier)
            details.name = titles.get(details.name, details.name)
            if hasattr(details, "groupName"):  # from QGIS 3.32
                details.groupName = self.displayName()

    def _warnings(self, steps: dict[str, Results]) -> str:
        titles = {name: child.description() for name, child in self.childAlgorithms().items()}
        return "\n".join(
            f"{titles[name]}: {line}"
            for name, results in steps.items()
            for line in results.get("WARNINGS", "").splitlines()
        )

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

    def offer(self, algorithm: str, name: str, *, usual: bool = False) -> Link:
        """Add an algorithm's own parameter as an input, unless it is one already: advanced, or ``usual``."""
        if self.parameterDefinition(name) is not None:
            return Link.fromModelParameter(name)
        original = QgsApplication.processingRegistry().createAlgorithmById(f"{PROVIDER_ID}:{algorithm}")
        parameter = original.parameterDefinition(name).clone()
        return self.take(parameter if usual else next(advanced(parameter)))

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
        if "REPORT" in (outputs or {}):
            inputs.update({name: self.offer(algorithm, name) for name in heading.NAMES})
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
