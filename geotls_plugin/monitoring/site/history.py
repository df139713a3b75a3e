"""A whole site: every campaign in turn, and what is to be said of the latest."""

from __future__ import annotations

from ...common import feedback, limits
from ...common.errors import CancelledError, GeoTLSError
from ...common.findings import Finding
from ...common.i18n import listed, tr
from ...common.public import with_warnings
from ...coordinates.geoid import GeoidGrid
from .checks import check_campaign, check_site
from .description import Campaign, Description
from .hearing import hearing
from .result import LeftOut, SiteResult
from .watch import Watch


def _chosen(site: Description) -> list[Campaign]:
    """From ZERO to AS_OF."""
    zero, as_of = site.settings.zero, site.settings.as_of
    chosen = [
        campaign
        for campaign in site.campaigns
        if (zero is None or campaign.when.last >= zero.first)
        and (as_of is None or campaign.when.first <= as_of.last)
    ]
    if not chosen:
        raise GeoTLSError(
            tr(
                "No campaign lies between ZERO and AS_OF. The campaigns are: {dates}.",
                dates=listed((campaign.when.text for campaign in site.campaigns), 30),
            )
        )
    if later := [campaign.name for campaign in site.campaigns if campaign.when > chosen[-1].when]:
        feedback.info(tr("These campaigns are after AS_OF, and are not used: {names}.", names=listed(later)))
    limits.require_within(len(chosen), limits.CAMPAIGNS, tr("Campaigns"))
    return chosen


def _undated(name: str) -> LeftOut:
    sentence = tr(
        "{name} is left out, since its name has no date, or one that can be read in two ways. If it is a "
        "campaign, name it as 2025-10-13 or 13.10.2025; if not, begin its name with _.",
        name=name,
    )
    return LeftOut(name, None, Finding("campaign_undated", sentence, [name]))


def _tell_of_left_out(result: SiteResult) -> None:
    """One that changes the latest figures is a warning: the zero, the latest, or one that may be either."""
    first = result.campaigns[0]
    for item in result.left_out:
        if item.when and item.when < first.when:
            sentence = tr(
                "So all displacements count from {date}. Set ZERO to that date to accept this.",
                date=first.when.text,
            )
            feedback.repeat([item.cause.reworded(f"{item.cause} {sentence}")])
        elif item.when is None or item.when > result.latest.when:
            feedback.repeat([item.cause])
        else:
            feedback.info(str(item.cause))


def follow_site(site: Description, geoid: GeoidGrid | None = None) -> SiteResult:
    site.require_ordered_limits()
    chosen, watch, left_out = _chosen(site), Watch(site, geoid), list(map(_undated, site.undated))
    notes: list[str] = []
    for number, campaign in enumerate(chosen):
        feedback.progress(number / len(chosen))
        try:
            with hearing() as heard:
                watch.add(campaign)
                check_campaign(watch.campaigns[-1])
        except CancelledError:
            raise
        except GeoTLSError as error:
            sentence = tr("The campaign {name} is left out. {cause}", name=campaign.name, cause=error)
            left_out.append(
                LeftOut(campaign.name, campaign.when, Finding("campaign_left_out", sentence, [campaign.name]))
            )
        else:
            with_warnings(watch.campaigns[-1], heard.findings)
            notes = heard.notes
    if not watch.campaigns:
        raise GeoTLSError(f"{tr('No campaign can be used.')} {left_out[-1].cause}")
    result = SiteResult(site, watch.campaigns, left_out, watch.ledger)
    with feedback.recording() as findings:
        _tell_of_left_out(result)
        for note in notes:
            feedback.info(note)
        feedback.repeat(result.latest.warnings)
        check_site(result)
    return with_warnings(result, findings)
