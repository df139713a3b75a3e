"""A CRS between QGIS's object and the text that the geodesy uses, and the project's operations."""

from __future__ import annotations

from contextlib import AbstractContextManager

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...geotls_plugin.coordinates.crs.operations import Pipeline
from ...geotls_plugin.coordinates.crs.systems import wkt_of
from ...geotls_plugin.transformation.conversion import choosing


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A GeoPackage with no CRS comes back with an "Undefined … SRS", which is none."""
    if not crs.isValid():
        return None
    if crs.authid() and not crs.authid().startswith("USER"):
        return str(crs.authid())
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    return None if '["undefined ' in wkt[:40].lower() else wkt or crs.toProj() or None


def qgis_crs(text: str | None) -> QgsCoordinateReferenceSystem:
    """QGIS reads fewer spellings than PROJ does: not "EPSG:4326+5703", for one."""
    if not text:
        return QgsCoordinateReferenceSystem()
    if text.startswith("+"):
        return QgsCoordinateReferenceSystem.fromProj(text)
    crs = QgsCoordinateReferenceSystem(text)
    return crs if crs.isValid() else QgsCoordinateReferenceSystem.fromWkt(wkt_of(text))


def project_operations(operations: QgsCoordinateTransformContext) -> AbstractContextManager[None]:
    """Inside the block, conversions use the operations chosen under Project Properties, Transformations."""

    def chosen(source: str, target: str) -> Pipeline | None:
        ends = qgis_crs(source), qgis_crs(target)
        text = operations.calculateCoordinateOperation(*ends)
        return Pipeline(text, reverse=operations.mustReverseCoordinateOperation(*ends)) if text else None

    return choosing(chosen)
