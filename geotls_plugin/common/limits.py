"""The size limits. Each is checked before the work that it guards begins."""

from __future__ import annotations

from .errors import GeoTLSError
from .i18n import tr

POINTS = 2_000_000
FILE_MEGABYTES = 500
COVARIANCE_ROWS = 12_000
DESIGN_STATIONS = 3_000
ANISOTROPIC_STATIONS = 1_000
SESSION_BASELINES = 20_000
NETWORK_STATIONS = 100_000
TERRESTRIAL_STATIONS = 50_000
OBSERVATIONS = 500_000
CAMPAIGNS = 400
SURFACE_POINTS = 10_000
GRID_NODES = 4_000_000


def require_within(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise GeoTLSError(
            tr(
                "{what}: {count} is past the limit of {limit}. Split the work into smaller parts.",
                what=what,
                count=count,
                limit=limit,
            )
        )


def require_covariance_rows(rows: int) -> None:
    require_within(rows, COVARIANCE_ROWS, tr("Rows of a full covariance matrix"))
