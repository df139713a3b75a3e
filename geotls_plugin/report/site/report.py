"""The report, from what needs attention down to the quality of each campaign."""

from __future__ import annotations

from ...common.i18n import tr
from ...monitoring.site.result import SiteResult
from ..document import Part, Report
from . import tables
from .attention import attention_tables, finding
from .changes import change_sections
from .curves import curve_parts, inverse_parts
from .plan import plan_parts
from .profiles import profile_parts


def dates_text(result: SiteResult) -> str:
    return tr(
        "Campaign {number}: {date}; zero campaign: {zero}",
        number=len(result.campaigns),
        date=result.latest.when.text,
        zero=result.campaigns[0].when.text,
    )


def site_report(result: SiteResult, scale: float = 0.0) -> Report:
    """``scale`` is the user's enlargement of the arrows, or 0."""
    parts: list[Part] = [
        *attention_tables(result),
        *change_sections(result),
        *plan_parts(result.latest, scale),
        *tables.point_tables(result),
        *curve_parts(result),
        *profile_parts(result),
        *inverse_parts(result),
        *tables.event_tables(result),
        *tables.campaign_parts(result),
    ]
    return Report(
        tr("Monitoring report"), finding(result), result.status > 0, parts, dates_text(result), result.status
    )
