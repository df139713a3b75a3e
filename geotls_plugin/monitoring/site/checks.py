"""What a person should look at after a campaign."""

from __future__ import annotations

from datetime import date

import numpy as np

from ...common import feedback
from ...common.i18n import date_text, decimal, listed, tr
from ...series.early_warning import caveat
from ...stability.choices import SURELY
from ..alarms import Alarms, check_limits, warn_of_millimetres
from .description import MISSING, NEW, NOTE
from .result import CampaignResult, SiteResult
from .view import view_of

_ERRORS_IN_A_SPEED = 3.0  # with fewer σ in a limit, a point at twice that speed is often not significant
_OTHER_MARKS = 0.1  # metres, by which a survey misses its stable points only if it is stated to be rough
_JUMP, _STEEPEST = 0.3, 20.0  # of a height between two campaigns: metres, and times the horizontal shift
_BORNE_OUT = 3.0  # the factor up to which a stated precision explains the scatter


def _warn_of_gaps(campaign: CampaignResult) -> None:
    if missing := campaign.named(campaign.state == MISSING):
        feedback.warn(
            "missing",
            tr(
                "Not measured in the latest campaign: {ids}. Nothing is known of their movement, and a point "
                "is often lost because the ground moved. Look for them, check their ids, or enter the event "
                "'replaced' or 'retired'.",
                ids=listed(missing, 30),
            ),
            missing,
        )
    if partial := campaign.named(campaign.is_partial):
        feedback.warn(
            "partly_measured",
            tr(
                "Only the height, or only the horizontal position, was measured at {ids}, so no all-clear "
                "covers the rest. Their limits are checked with its last value. To watch one of the two "
                "alone, set DIMENSION.",
                ids=listed(partial, 30),
            ),
            partial,
        )
    if copied := campaign.named(campaign.is_copied):
        feedback.warn(
            "not_measured_again",
            tr(
                "Coordinates or observations of {ids} repeat those of an earlier campaign to the last digit. "
                "Check that no file was copied. If they are control that was held, make them reference "
                "points.",
                ids=listed(copied, 30),
            ),
            copied,
        )


def _warn_of_movers(campaign: CampaignResult) -> None:
    if campaign.reference_moved:
        feedback.warn(
            "reference_moved",
            tr(
                "These reference points have moved, and stay out of the datum: {ids}. Inspect their marks. "
                "Enter the event 'reset' for one that is firm again, or else 'retired'.",
                ids=listed(campaign.reference_moved, 30),
            ),
            campaign.reference_moved,
        )
    if speeding := campaign.named(campaign.is_speeding):
        feedback.warn(
            "speeding", tr("Speeding up: {ids}. Measure more often.", ids=listed(speeding, 30)), speeding
        )
    found = zip(campaign.ids, campaign.accelerations)
    if dated := {name: item.dates for name, item in found if item and item.forecast}:
        texts = {name: [date_text(date.fromisoformat(day)) for day in days] for name, days in dated.items()}
        dates = [f"{name}: {day} ({first} – {last})" for name, (day, first, last) in texts.items()]
        sentence = tr("Forecast of failure, with its 90 % interval: {dates}.", dates=listed(dates))
        feedback.warn("failure_forecast", f"{sentence} {caveat()}", dated)


def _warn_of_other_marks(campaign: CampaignResult) -> None:
    """Where even the datum's points are far off, the campaigns did not measure the same things."""
    if campaign.is_stated and ((campaign.factors >= 1) & (campaign.factors < _BORNE_OUT)).all():
        return
    offsets = campaign.local[campaign.in_datum]
    for in_plane, sizes in ((True, np.hypot(*offsets.T[:2])), (False, np.abs(offsets[:, 2]))):
        known = sizes[~np.isnan(sizes)]
        if len(known) and (usual := float(np.median(known))) > _OTHER_MARKS:
            size = decimal(usual, ".1f")
            sentence = (
                tr("Even the most stable points are {size} m from their zero positions.", size=size)
                if in_plane
                else tr("Even the most stable points are {size} m from their zero heights.", size=size)
            )
            advice = tr(
                "They are probably other marks, or in another system, and then these differences are no "
                "movement. Set ZERO to the first campaign with the new marks, or leave the heights or the "
                "plane out with DIMENSION. If the survey is that rough, state its precision."
            )
            feedback.warn("other_marks", f"{sentence} {advice}")


def _warn_of_height_jumps(campaign: CampaignResult) -> None:
    """Ground seldom rises or sinks by that much and stays in its place."""
    rise, shift = np.abs(campaign.change[:, 2]), np.hypot(*campaign.change.T[:2])
    if jumped := campaign.named((rise > _JUMP) & (rise > _STEEPEST * shift) & (campaign.p_moved > SURELY)):
        feedback.warn(
            "other_marks",
            tr(
                "The heights of {ids} jump by up to {size} m, while their positions hardly change. Unless "
                "the ground did that, other marks were measured or a target's height is wrong. Correct "
                "it, or enter the event 'replaced'.",
                ids=listed(jumped, 30),
                size=decimal(float(max(rise[campaign.rows[name]] for name in jumped)), ".1f"),
            ),
            jumped,
        )


def check_campaign(campaign: CampaignResult) -> None:
    """The findings that rest on this campaign and the earlier ones alone."""
    _warn_of_movers(campaign)
    _warn_of_gaps(campaign)
    _warn_of_other_marks(campaign)
    _warn_of_height_jumps(campaign)


def _warn_of_strangers(result: SiteResult) -> None:
    """Ids that were typed and match no measured point."""
    site, latest, measured = result.site, result.latest, result.ledger.rows
    events = [event for campaign in result.campaigns[1:] for event in campaign.events if event.kind != NOTE]
    strange = [event.id for event in events if event.id not in measured and event.id not in site.marks]
    strange += [name for name in site.settings.reference if name not in measured and name not in site.listed]
    strange = [name for name in dict.fromkeys(strange) if name not in result.ledger.former]
    if strange:
        feedback.warn(
            "unknown_point",
            tr(
                "No campaign has these points of the events or of REFERENCE: {ids}. Check their spelling.",
                ids=listed(strange),
            ),
            strange,
        )
    unlisted = [name for name in latest.ids if name not in site.marks]
    if (absent := result.never_measured) and unlisted:
        feedback.warn(
            "unknown_point",
            tr(
                "{absent} are listed but were never measured, and {unlisted} are measured but not listed. If "
                "they are the same points, spell them alike, or their limits watch nothing. If not, list "
                "all.",
                absent=listed(absent),
                unlisted=listed(unlisted),
            ),
            [*absent, *unlisted],
        )


def _check_limits(latest: CampaignResult) -> None:
    """Whether the survey is fine enough for them, and whether they are in the right unit."""
    view = view_of(latest, np.flatnonzero(latest.is_tested))
    ids, own = view.motion.points.ids, (view.alarms.warning_limits, view.alarms.alarm_limits)
    warning, alarm = ({name: value for name, value in zip(ids, limits) if value > 0} for limits in own)
    check_limits(view.motion, warning_limit=warning, alarm_limit=alarm)
    speeds = Alarms(
        latest.points, latest.pace.speed, latest.of_marks("v_warning"), latest.of_marks("v_alarm")
    )
    warn_of_millimetres(speeds)
    highest = np.fmax(speeds.warning_limits, speeds.alarm_limits)
    if rough := latest.named((highest < _ERRORS_IN_A_SPEED * latest.pace.finest) & (latest.v_level == 0)):
        feedback.warn(
            "limit_too_fine",
            tr(
                "The campaigns so far are too rough, or too close in time, for the velocity limit at {ids}: "
                "a point could be well over it and not show it. Measure more precisely, or raise the limit.",
                ids=listed(rough),
            ),
            rough,
        )


def _warn_of_unwatched(result: SiteResult) -> None:
    """With no limit, nothing says that a movement is harmless. A reference has a finding of its own."""
    now = result.latest
    moved = now.named((now.p_moved > SURELY) & now.is_sure & ~now.has_limits & ~now.is_reference)
    if moved := [name for name in moved if name not in result.ledger.retired]:
        feedback.warn(
            "moved_without_limit",
            tr(
                "These points have moved, and have no limit to say whether that matters: {ids}. Give them "
                "limits in the list of points, or set ALARM_LIMIT.",
                ids=listed(moved, 30),
            ),
            moved,
        )


def _warn_of_future(result: SiteResult) -> None:
    """A mistyped year would stay the latest campaign, and hide every real one after it."""
    if (result.latest.when.first - date.today()).days > 1:
        feedback.warn(
            "campaign_undated",
            tr(
                "The date of {name} is in the future, so it counts as the latest campaign. Correct its name.",
                name=result.latest.name,
            ),
            [result.latest.name],
        )


def check_site(result: SiteResult) -> None:
    """The findings about the folder as it is today."""
    latest = result.latest
    _warn_of_future(result)
    _warn_of_strangers(result)
    _warn_of_unwatched(result)
    if not latest.is_tested.any():
        feedback.warn(
            "nothing_compared",
            tr(
                "No point of {name} can be compared with an earlier campaign, so nothing is known of any "
                "movement yet.",
                name=latest.name,
            ),
            latest.named(latest.state == NEW),
        )
    else:
        _check_limits(latest)
