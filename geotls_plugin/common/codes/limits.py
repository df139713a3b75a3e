"""Findings about the points that a verdict does not cover, and about warning and alarm limits."""

from __future__ import annotations

from .entry import Code, Topic

TOPICS = [
    Topic(
        "Points that are not watched, and limits",
        [
            Code(
                "missing",
                "These points were measured before, but not at the latest time. No all-clear covers them.",
                "Look for them, since a prism is often lost in a slip. Check their ids.",
                explains=("limit_unwatched", "reference_not_measured"),
            ),
            Code(
                "reference_moved",
                "These named reference points were left out of the datum, and are analysed like any other.",
                "Inspect their marks. Take them off the list if they have moved.",
            ),
            Code(
                "reference_not_measured",
                "These reference points are in only one survey, so they are not used.",
                "Check their ids in the other surveys.",
            ),
            Code(
                "measured_alone",
                "These points alone fix the datum of their latest campaign, so it cannot show them moving.",
                "Measure reference points with them. If a campaign lasts several days, set WINDOW.",
            ),
            Code(
                "limit_unwatched",
                "These points have a limit, but were not compared, so no alarm can come from them.",
                "Check their ids, and that they were really measured each time.",
            ),
            Code(
                "limit_too_fine",
                "The survey is too rough for the limit: a point could be over it and not show it.",
                "Measure more precisely, add reference points, or raise the limit.",
            ),
            Code(
                "limit_in_millimetres",
                "The limit is far above any movement, so you probably typed millimetres.",
                "Give metres, or the unit: 20 mm is 0.02.",
            ),
            Code(
                "epochs_reversed",
                "Epoch 2 is earlier than epoch 1, so settlement reads as heave.",
                "Exchange the epochs, or correct the dates.",
            ),
            Code(
                "floating_epoch",
                "The survey was adjusted with no station coordinates, so its east, north and up are really "
                "the geocentric X, Y and Z.",
                "Adjust it again with one station's approximate coordinates.",
            ),
        ],
        "An all-clear holds only for points that were really measured and tested. The report's finding names "
        "the others.",
    )
]
