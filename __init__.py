"""What QGIS loads."""

from __future__ import annotations


def classFactory(iface: object) -> object:
    from .processing_provider.plugin import Plugin

    return Plugin(iface)
