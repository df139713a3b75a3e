"""A CRS between QGIS's object and the text that the geodesy uses, and the project's operations."""

from __future__ import annotations

from contextlib import AbstractContextManager

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from ...geotls_plugin.coordinates.conversion import choosing
from ...geotls_plugin.coordinates.crs.operations import Pipeline


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A GeoPackage with no CRS comes back with an "Undefined … SRS", which is none."""
    if not crs.isValid():
        return None
    if crs.authid() and not crs.authid().startswith("USER"):
        return str(crs.authid())
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    return None if '["undefined ' in wkt[:40].lower() else wkt or crs.toProj() or None


def qgis_crs(text: str | None) -> QgsCoordinateReferenceSystem:
    if text and text.startswith("+"):
        return QgsCoordinateReferenceSystem.fromProj(text)
    return QgsCoordinateReferenceSystem(text or "")


def project_operations(context: QgsProcessingContext) -> AbstractContextManager[None]:
    """Inside the block, conversions use the operations chosen under Project Properties, Transformations."""
    operations = context.transformContext()

    def chosen(source: str, target: str) -> Pipeline | None:
        ends = qgis_crs(source), qgis_crs(target)
        text = operations.calculateCoordinateOperation(*ends)
        return Pipeline(text, reverse=operations.mustReverseCoordinateOperation(*ends)) if text else None

    return choosing(chosen)
