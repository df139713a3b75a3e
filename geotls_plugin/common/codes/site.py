"""Findings about a site's folder."""

from __future__ import annotations

from .entry import Code, Topic

TOPICS = [
    Topic(
        "A site's folder",
        [
            Code(
                "campaign_left_out",
                "The latest campaign, or the first, cannot be used. The figures end before it, or begin "
                "after it.",
                "Mend what the sentence names. To do without the campaign, begin its name with `_`.",
            ),
            Code(
                "campaign_undated",
                "A file or a folder may be a campaign, even the latest, but its name has no sure date.",
                "Name it as 2025-10-13. If it is no campaign, begin its name with `_`.",
            ),
            Code(
                "nothing_compared",
                "No point of the latest campaign was measured before, as when it is the only one.",
                "Add the next campaign, or check ZERO and AS_OF.",
            ),
            Code(
                "speeding",
                "These points of a site move ever faster, in a way that no season or single step explains.",
                "Have the slope or the structure assessed, and measure it more often.",
            ),
            Code(
                "moved_without_limit",
                "These points have surely moved, and no limit says whether that matters.",
                "Give them limits in the list of points, or set ALARM_LIMIT.",
            ),
            Code(
                "other_marks",
                "Heights jump while positions stay, or even the stable points are decimetres from the zero. "
                "Other marks were probably measured.",
                "Check the targets' heights. Enter the event `replaced`, begin anew with ZERO, or leave the "
                "heights or the plane out with DIMENSION.",
            ),
            Code(
                "partly_measured",
                "Only the heights or only the horizontal positions of these points were tested this time.",
                "Measure the rest, with reference points. To watch one of the two alone, set DIMENSION.",
            ),
            Code(
                "point_undetermined",
                "A campaign's observations do not fix these points, so it was adjusted without them.",
                "Look for a lost distance, or a misspelt id.",
            ),
            Code(
                "not_measured_again",
                "These points have the very coordinates or observations of an earlier campaign, so they were "
                "copied or held.",
                "Check the files. Make control that was held reference points.",
            ),
            Code(
                "unknown_point",
                "An id of the points, the events or REFERENCE is in no campaign, so its row does nothing.",
                "Spell it as the campaigns do.",
            ),
            Code(
                "unknown_setting",
                "A line of the settings, or a field of the points or events, is not understood and not used.",
                "Correct its name.",
            ),
        ],
        "Each warning of a site makes its `STATUS` at least 1.",
    )
]
