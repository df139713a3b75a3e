"""The last step of the workflows that end in displacements."""

from __future__ import annotations

from collections.abc import Sequence

from ...geotls_plugin.common.i18n import tr
from .base import Link, Model

_OFFERED = ("WARNING_LIMIT", "ALARM_LIMIT", "EPOCH1_DATE", "EPOCH2_DATE")


def add_comparison(model: Model, adjustments: Sequence[str], **settings: Link) -> None:
    """Compare the points of two adjustment steps, with their full covariance matrices."""
    inputs = {**settings, **{name: model.offer("deformationanalysis", name) for name in _OFFERED}}
    for number, step in enumerate(adjustments, 1):
        inputs[f"EPOCH{number}"] = Link.fromChildOutput(step, "OUTPUT")
        inputs[f"EPOCH{number}_COVARIANCE"] = Link.fromChildOutput(step, "COVARIANCE")
    outputs = {
        "OUTPUT": ("displacements", tr("Displacements")),
        "VECTORS": ("arrows", tr("Arrows")),
        "ELLIPSES": ("ellipses", tr("Confidence ellipses")),
        "SCALE_ARROW": ("scalearrow", tr("Scale arrow")),
        "REPORT": ("report", tr("Report")),
        "MOVED": ("moved", tr("Points that moved")),
        "SURE": ("sure", tr("Points that surely moved")),
        "ALARMS": ("alarms", tr("Points at or over the alarm limit")),
    }
    model.step("analysis", "deformationanalysis", (1, 3.3), tr("Deformation analysis"), outputs, **inputs)
