"""What to say where a Python package is missing."""

from __future__ import annotations

from importlib import import_module

from ..geotls_plugin.common.i18n import listed, tr

GEODESY = ("numpy", "scipy", "pyproj")
REPORTS = ("jinja2", "matplotlib")


def _is_missing(package: str) -> bool:
    try:
        import_module(package)
    except ImportError:
        return True
    return False


def advice(packages: tuple[str, ...]) -> str:
    """How to install those of the packages that are missing; empty where none is."""
    missing = list(filter(_is_missing, packages))
    if not missing:
        return ""
    return tr(
        "GeoTLS needs Python packages that are missing: {names}. Install {system} with your system's package "
        "manager, or with the OSGeo4W setup on Windows, and restart QGIS.",
        names=listed(missing),
        system=listed(f"python3-{name}" for name in missing),
    )
