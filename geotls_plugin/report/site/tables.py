"""The tables of the points, the events and the campaigns."""

from __future__ import annotations

import numpy as np

from ...common.i18n import decimal, listed, tr
from ...monitoring.site.description import REPLACED, RESET
from ...monitoring.site.result import CampaignResult, SiteResult
from ...monitoring.view import millimetre_unit
from ...numerics.linalg import Array
from ...stability.choices import datum_label
from ..document import Column, Part, ReportTable, Section, number, table
from . import words
from .attention import BY_POINT

_MOST_REMARKS = 40


def _limits(warning: Array, alarm: Array, title: str) -> list[Column]:
    """Both in one column, as 12 / 20. Nothing where no point has one."""
    pairs = [
        ["–" if np.isnan(value) else decimal(1e3 * value, ".6g") for value in pair]
        for pair in zip(warning, alarm)
    ]
    cells = ["" if pair == ["–", "–"] else "\u00a0/\u00a0".join(pair) for pair in pairs]
    return [Column(title, cells)] if any(cells) else []


def _lengths(vectors: Array) -> Array:
    return np.where(np.isnan(vectors).all(axis=1), np.nan, np.linalg.norm(np.nan_to_num(vectors), axis=1))


def _sigmas(campaign: CampaignResult) -> tuple[Array, Array]:
    """In the plane's weakest direction, and in height."""
    plane = np.sqrt(np.abs(np.linalg.eigvalsh(campaign.blocks[:, :2, :2])[:, 1]))
    known = campaign.is_tested & ~np.isnan(campaign.local[:, 0])
    return np.where(known, plane, np.nan), np.where(campaign.is_tested, campaign.local_sigmas[:, 2], np.nan)


def _point_table(campaign: CampaignResult, title: str, columns: list[Column], note: str) -> ReportTable:
    levels = words.urgency(campaign)
    priority = levels + campaign.limits.sizes / (2 * campaign.limits.sizes.max() or 1.0)
    return table(
        title, [Column(tr("Point"), campaign.ids), *columns], levels=levels, priority=priority, note=note
    )


def _late_starters(result: SiteResult) -> list[str]:
    """The points of which the zero campaign lacks a coordinate that they have now, with their own zero."""
    late = []
    for name, local in zip(result.latest.ids, result.latest.local):
        curve = result.curve(name)
        if first := (~np.isnan(curve.local[:, ~np.isnan(local)])).argmax(axis=0).max(initial=0):
            late.append(f"{name} ({words.campaign_on(result, curve.days[first])})")
    return late


def point_tables(result: SiteResult) -> list[ReportTable]:
    now, spec = result.latest, words.length_format(result.latest)

    def lengths(*columns: tuple[str, Array]) -> list[Column]:
        return [Column(title, 1e3 * values, spec) for title, values in columns]

    names, rows = (tr("East"), tr("North"), tr("Up")), range(len(now.ids))
    since_zero = [
        Column(tr("Status"), [words.status_of(now, row) for row in rows]),
        *lengths(*zip(names, now.local.T), (tr("Total"), _lengths(now.local))),
        *_limits(now.of_marks("warning"), now.of_marks("alarm"), tr("Limits")),
        *lengths(*zip((tr("Along"), tr("Across")), now.on_axis.T)),
        *lengths(*zip((tr("σ plane"), tr("σ up")), _sigmas(now))),
    ]
    note = tr("σ is a standard deviation: 19 errors in 20 are under 2σ.")
    if not np.isnan(now.limits.lowest).all():
        note += " " + tr("The limits are for a warning and for an alarm, and apply to the total.")
    if not np.isnan(now.on_axis).all():
        note += " " + tr("Along is in the direction of the point's axis, and across is to the right of it.")
    if late := _late_starters(result):
        note += " " + tr("These count, wholly or in part, from a later campaign: {ids}.", ids=listed(late))
    title = tr("Displacement since {date} (mm)", date=result.campaigns[0].when.text)
    tables = [_point_table(now, title, since_zero, note)]
    if np.isnan(now.previous).all():
        return tables
    unit, speeds = millimetre_unit(True), words.speed_format(now)
    recent = [
        Column(
            tr("Last measured"),
            ["" if np.isnan(day) else words.campaign_on(result, day) for day in now.previous],
        ),
        *lengths(*zip(names, now.change.T), (tr("Total"), _lengths(now.change))),
        Column(
            f"{tr('Velocity')} ({unit})",
            np.where(now.pace.is_significant, 1e3 * now.pace.speed, np.nan),
            speeds,
        ),
        Column(
            f"σ ({unit})",
            np.where(now.pace.is_significant, 1e3 * now.pace.sigma, np.nan),
            f".{words.decimals(now.pace.finest)}f",
        ),
    ]
    starts = [
        words.campaign_on(result, day) if shown else ""
        for day, shown in zip(now.pace.since, now.pace.is_significant)
    ]
    recent += [Column(tr("Velocity since"), starts)] if any(starts) else []
    recent += _limits(now.of_marks("v_warning"), now.of_marks("v_alarm"), f"{tr('Limits')} ({unit})")
    note = tr(
        "A velocity is taken over the shortest time in which it stands out from the measuring error, if any."
    )
    return [*tables, _point_table(now, tr("Displacement since the campaign before (mm)"), recent, note)]


def event_tables(result: SiteResult) -> list[ReportTable]:
    events = [event for campaign in result.campaigns for event in campaign.events]
    if not events:
        return []
    note = tr(
        "A new mark goes on from the old one's last displacement. Unless both were measured in one campaign, "
        "what the point moved between the two is not known, and its σ allows for that."
    )
    columns = [
        Column(tr("Date"), [event.when.text for event in events]),
        Column(tr("Event"), [words.event_sentence(event) for event in events]),
    ]
    return [
        table(
            tr("Events"),
            columns,
            note=note if any(event.kind in (REPLACED, RESET) for event in events) else "",
        )
    ]


def _usual(values: Array) -> float:
    return float(np.median(values[values > 0])) * 1e3 if (values > 0).any() else np.nan


def _remarks(result: SiteResult) -> list[str]:
    """What was said of each campaign's data at its time, the latest first."""
    remarks = [(item.when.day if item.when else np.inf, str(item.cause)) for item in result.left_out]
    for campaign in result.campaigns:
        found = [str(item) for item in campaign.warnings if item.code not in BY_POINT]
        if (campaign.factors != 1).any() and campaign.is_stated:
            plane, up = (number(factor, ".2g") for factor in campaign.factors[1:])
            found.append(
                tr(
                    "The stable points do not bear out the stated precision, which was multiplied by {plane} "
                    "in the plane and by {up} in height.",
                    plane=plane,
                    up=up,
                )
            )
        remarks += [(campaign.when.day, f"{campaign.when.text}: {text}") for text in found]
    return [text for _, text in sorted(remarks, key=lambda remark: -remark[0])][:_MOST_REMARKS]


def earlier_remarks(result: SiteResult) -> list[str]:
    """For the log, which has the latest campaign's as warnings. The zero's bear on every figure."""
    found = [(item.when.text, text) for item in result.campaigns[:-1] for text in item.warnings]
    return [f"{day}: {text}" for day, text in found if text.code not in BY_POINT][:_MOST_REMARKS]


def campaign_parts(result: SiteResult) -> list[Part]:
    campaigns, spec = result.campaigns, words.length_format(result.latest)

    def of_adjustment(title: str, name: str, spec: str = ".0f") -> Column:
        values = [getattr(item.quality, name, np.nan) for item in campaigns]
        return Column(title, values if np.nansum(values) else [np.nan] * len(values), spec)

    sigmas = np.array([[_usual(part) for part in _sigmas(item)] for item in campaigns])
    columns = [
        Column(tr("Campaign"), [item.when.text for item in campaigns]),
        Column(tr("Points"), [(~np.isnan(item.local).all(axis=1)).sum() for item in campaigns], "d"),
        of_adjustment(tr("Angles and distances"), "sights"),
        of_adjustment(tr("Levelled lines"), "levelled"),
        of_adjustment(tr("Baselines"), "baselines"),
        of_adjustment(tr("Degrees of freedom"), "dof"),
        of_adjustment(tr("Variance factor"), "variance_factor", ".2f"),
        Column(tr("Stable points"), [item.in_datum.sum() or np.nan for item in campaigns], ".0f"),
        Column(f"{tr('σ plane')} (mm)", sigmas[:, 0], spec),
        Column(f"{tr('σ up')} (mm)", sigmas[:, 1], spec),
    ]
    now, notes = result.latest, [tr("σ is that of a usual point's displacement.")]
    if any(item.quality for item in campaigns):
        notes.append(
            tr(
                "Each campaign's observations were adjusted together as a free network. A variance factor "
                "near 1 says that they are as precise as was stated."
            )
        )
    if now.in_datum.any():
        notes.append(
            tr(
                "The latest campaign was brought onto the zero through {ids}, with the datum '{datum}'.",
                ids=listed(now.named(now.in_datum), 20),
                datum=datum_label(now.datum),
            )
        )
    parts: list[Part] = [table(tr("Quality of each campaign"), columns, note=" ".join(notes))]
    remarks = _remarks(result)
    return [*parts, Section(tr("Remarks on the campaigns"), bullets=remarks)] if remarks else parts
