"""The last step of the workflows that end in displacements."""

from __future__ import annotations

from collections.abc import Sequence

from ...geotls_plugin.common.i18n import tr
from .base import Link, Model

_LIMITS = ("WARNING_LIMIT", "ALARM_LIMIT")
_OFFERED = (*_LIMITS, "VARIANCE", "SEARCH", "EPOCH1_DATE", "EPOCH2_DATE")


def add_comparison(model: Model, adjustments: Sequence[str], **settings: Link) -> None:
    """Compare the points of two adjustment steps, with their full covariance matrices."""
    inputs = {name: model.offer("deformationanalysis", name, usual=name in _LIMITS) for name in _OFFERED}
    inputs.update(settings)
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
        "PROBABLE": ("probable", tr("Points that more likely moved than not, by an automatic choice")),
        "DATUM_USED": ("datumused", tr("The number of the datum that was taken")),
        "ALARMS": ("alarms", tr("Points at or over the alarm limit")),
        "MISSING": ("missing", tr("Points that were not measured at the latest time")),
        "REFERENCE_MOVED": ("referencemoved", tr("Reference points that were left out of the datum")),
    }
    model.step("analysis", "deformationanalysis", (1, 3.3), tr("Deformation analysis"), outputs, **inputs)
