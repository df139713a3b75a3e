"""A CRS between QGIS's object and the text that the geodesy uses."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem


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
