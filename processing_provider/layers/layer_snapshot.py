"""What a run takes of an input layer before it leaves the project's thread.

A project's layer is not safe to touch from a worker thread: the user may edit or remove it meanwhile.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsExpressionContext,
    QgsFeatureIterator,
    QgsFeatureRequest,
    QgsFields,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from .sql import are_keys

COVARIANCE_PROPERTY = "geotls/covariance"


class TakenLayer:
    """A layer as it was when the run began, with its unsaved edits and its selection.

    Attributes:
        file: where its data lie; empty for a layer in memory or on a server.
        stored_fields: those of the file, without joined and virtual ones.
        is_as_stored: it shows all of its file and nothing else: no filter, edit, join or selection.
        is_edited: its edit mode is on, so its file may be in the middle of a transaction.
        covariance_file: where its style says that its covariance was written, from the folder of ``file``.
        count: of the features to read, or 0 where that is not known.
    """

    def __init__(self, layer: QgsVectorLayer, definition: Any, scope: QgsExpressionContext) -> None:
        """``definition`` is the parameter's value, which may ask for only some of the features."""
        self.id, self.name = layer.id(), layer.name()
        self.provider, self.source = layer.providerType(), layer.source()
        self.file = QgsProviderRegistry.instance().decodeUri(self.provider, self.source).get("path") or ""
        self.crs, self.wkb_type, self.is_spatial = layer.crs(), layer.wkbType(), layer.isSpatial()
        self.fields, self.stored_fields = QgsFields(layer.fields()), QgsFields(layer.dataProvider().fields())
        self.covariance_file = str(layer.customProperty(COVARIANCE_PROPERTY) or "")
        self._keys = [self.stored_fields[index].name() for index in layer.dataProvider().pkAttributeIndexes()]
        self._features = QgsVectorLayerFeatureSource(layer)
        self._request = request = QgsFeatureRequest()
        self.count = max(layer.featureCount(), 0)

        expression = getattr(definition, "filterExpression", "")  # from QGIS 3.32
        if expression:
            request.setFilterExpression(expression).setExpressionContext(scope)
            self.count = 0
        if selected := getattr(definition, "selectedFeaturesOnly", False):
            numbers = set(layer.selectedFeatureIds())
            if expression:
                numbers &= {feature.id() for feature in layer.getFeatures(request)}
            request.setFilterFids(list(numbers))
            request.addOrderBy("$id")  # a selection comes in no order, and points may match by row
            self.count = len(numbers)
        if (limit := getattr(definition, "featureLimit", -1)) >= 0:
            request.setLimit(limit)
            self.count = min(self.count, limit)
        changed = layer.subsetString() or layer.isModified() or self.fields != self.stored_fields
        self.is_edited = layer.isEditable()
        self.is_as_stored = not (changed or expression or selected or limit >= 0)

    def features(self) -> QgsFeatureIterator:
        return self._features.getFeatures(self._request)

    def is_unfit_as_key(self, name: str) -> bool:
        """Whether there is such a field, and some feature has no number of its own in it."""
        names = [other.lower() for other in self.fields.names()]
        if name not in names or ([key.lower() for key in self._keys] == [name] and not self.is_edited):
            return False
        index = names.index(name)
        return not are_keys([feature[index] for feature in self.features()])
