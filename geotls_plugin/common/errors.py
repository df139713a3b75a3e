"""The one exception family, and the checks of settings that raise it."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .i18n import listed, tr


class GeoTLSError(ValueError):
    """Input that cannot give a right answer. The message names the cause and the way out.

    Example:
        >>> from geotls_plugin import GeoTLSError, Points
        >>> try:
        ...     Points([[0.0, 0.0], [5.0, 5.0]], ids=["A", "A"])
        ... except GeoTLSError as error:
        ...     print(error)
        points: Duplicate id: A. Rename or remove the repeated points.
    """


class CancelledError(GeoTLSError):
    """The user stopped the work."""


def require_choice(value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise GeoTLSError(
            tr(
                "'{value}' is not a valid choice. Use one of: {choices}.",
                value=value,
                choices=listed(choices),
            )
        )


def require_positive(value: float, name: str) -> None:
    if not (math.isfinite(value) and value > 0):
        raise GeoTLSError(tr("{name} must be greater than 0, but is {value}.", name=name, value=value))


def require_alpha(alpha: float) -> None:
    if not 0 < alpha <= 0.5:
        raise GeoTLSError(
            tr("The significance level must be above 0 and at most 0.5, but is {value}.", value=alpha)
        )
