"""How the report writes a site's lengths, dates and states."""

from __future__ import annotations

import math

import numpy as np

from ...common.dates import timestamps
from ...common.i18n import date_text, decimal, tr
from ...monitoring.alarms import ALARM, WARNING
from ...monitoring.site.description import MEASURED, MISSING, NEW, NOTE, REPLACED, RESET, RETIRED, Event
from ...monitoring.site.result import CampaignResult, SiteResult
from ...monitoring.view import millimetre_unit
from ...numerics.linalg import Array
from ...stability.choices import PROBABLY, SURELY
from .. import legend
from ..document import number


def decimals(sigmas: Array) -> int:
    """Of a millimetre: the last digit is between a thirtieth and a third of the usual σ, in metres."""
    known = sigmas[sigmas > 0]
    return int(np.clip(-math.floor(math.log10(1e3 * np.median(known) / 3)), 0, 3)) if len(known) else 1


def length_format(campaign: CampaignResult) -> str:
    return f".{decimals(campaign.local_sigmas)}f"


def speed_format(campaign: CampaignResult) -> str:
    return f".{decimals(np.sort(np.nan_to_num(campaign.pace.sigma))[-1:])}f"


def length(campaign: CampaignResult, metres: float) -> str:
    return f"{number(1e3 * metres, length_format(campaign))}\u00a0mm"


def speed(campaign: CampaignResult, metres: float) -> str:
    return f"{number(1e3 * metres, speed_format(campaign))}\u00a0{millimetre_unit(True)}"


def limit(metres: float, *, per_year: bool = False) -> str:
    return f"{decimal(1e3 * metres, '.6g')}\u00a0{millimetre_unit(per_year)}"


def day_text(day: float) -> str:
    return date_text(timestamps(np.array(math.floor(day))).item())


def campaign_on(result: SiteResult, day: float) -> str:
    """The date of the campaign of that day, as its name has it."""
    return next(campaign.when.text for campaign in result.campaigns if campaign.when.day == day)


def state_words() -> dict[str, str]:
    return {
        MEASURED: tr("Measured"),
        NEW: tr("New mark"),
        MISSING: tr("Not measured"),
        RETIRED: tr("Retired"),
    }


def status_of(campaign: CampaignResult, row: int) -> str:
    """The most urgent thing that is true of a point. "Within limits" is said only of one that was tested."""
    level, state = campaign.alarm[row], campaign.state[row]
    if level in (WARNING, ALARM):
        word = legend.level_words()[level]
        return word if state == MEASURED else f"{word}, {state_words()[state].lower()}"
    if state != MEASURED:
        return state_words()[state]
    cases = (
        (campaign.ids[row] in campaign.reference_moved, tr("Reference moved")),
        (campaign.accelerations[row] is not None, tr("Speeding up")),
        (campaign.is_partial[row], tr("Partly measured")),
        (campaign.is_copied[row], tr("Not measured again")),
        (campaign.in_datum[row], tr("Stable")),
        (campaign.has_limits[row], legend.level_words()[0]),
        (campaign.p_moved[row] > SURELY, tr("Moved")),
        (campaign.p_moved[row] > PROBABLY, tr("Probably moved")),
    )
    return next((word for holds, word in cases if holds), tr("No movement found"))


def urgency(campaign: CampaignResult) -> Array:
    """(n,): 2 for an alarm, 1 where a person should look, and else 0."""
    doubts = (campaign.state == MISSING, campaign.is_speeding, campaign.is_partial, campaign.is_copied)
    return np.maximum(
        campaign.alarm, np.any([*doubts, np.isin(campaign.ids, campaign.reference_moved)], axis=0)
    )


def event_sentence(event: Event) -> str:
    sentences = {
        REPLACED: tr("{id} was replaced.", id=event.id),
        RESET: tr("{id} was set anew.", id=event.id),
        RETIRED: tr("{id} was retired.", id=event.id),
        NOTE: f"{event.id}:" if event.id else "",
    }
    sentence = sentences[event.kind]
    if event.new_id:
        sentence = tr("{id} was replaced by {new}.", id=event.id, new=event.new_id)
    return f"{sentence} {event.note}".strip()
