"""Findings about time series and their files."""

from __future__ import annotations

from .entry import Code, Topic

_LATEST_DAYS = [
    Code(
        "failure_forecast",
        "These points of a site accelerate, and will fail near the date given if they go on so. A harmless "
        "surge can look the same, and no forecast does not mean safe.",
        "Have the slope assessed now, and measure it more often.",
    ),
    Code(
        "late_step",
        "A step was found in the latest days. It raises no alarm, since it looks like a knocked prism.",
        "Look at the point now. If the equipment moved, add the date to `STEPS`.",
    ),
    Code(
        "late_spike",
        "The latest position is far from those before it. It raises no alarm, since it looks like a blunder.",
        "Look at the point now, or measure it again.",
    ),
    Code(
        "limit_within_noise",
        "The latest velocity reaches a limit, but noise alone can explain that.",
        "Raise `RECENT` or the limit.",
    ),
    Code(
        "speeding_untested",
        "The series is too short to compare its latest days with earlier ones.",
        "Lower `RECENT`.",
    ),
    Code("recent_too_short", "The latest velocity covers a longer time than was asked.", "Raise `RECENT`."),
]
_MODEL = [
    Code(
        "many_steps",
        "Many steps were found, and the velocity leaves them out.",
        "If the ground moves in jerks, turn `FIND_STEPS` off.",
    ),
    Code(
        "episodes",
        "These points ended far from where they began, though `moved` is 0.",
        "Look at their series.",
    ),
    Code(
        "many_spikes",
        "The point may move faster than it is measured, or two targets may share an id.",
        "Look at the series.",
    ),
    Code(
        "short_for_season",
        "The series is too short or too sparse to tell a season from movement.",
        "Wait for 1.5 years of data. If the site has no seasons, set `SEASONAL` to 1 (never).",
    ),
    Code(
        "few_epochs",
        "With under 12 epochs, spikes and steps are not found, and the noise is poorly known.",
        "For a few campaigns, use `estimatevelocities`.",
    ),
    Code("too_few_epochs", "With under 4 epochs, these points have no result.", "Check their ids."),
    Code("step_unused", "These known steps have no epochs on one of their sides.", "Check their dates."),
    Code(
        "no_reference",
        "No reference points are named, so `DATUM` and `WINDOW` have no effect.",
        "Name the points in `REFERENCE`.",
    ),
    Code(
        "cycles_left_out",
        "These cycles have too few stable reference points to fix their datum.",
        "If they are parts of other cycles, raise `WINDOW`.",
    ),
]
_INPUT = [
    Code(
        "fill_values",
        "Rows hold a value such as 0 or −9999 in place of a position. They are taken as gaps.",
        "Check why the point was not found.",
    ),
    Code(
        "repeated_position",
        "Rows repeat the position before them to the last digit. They are taken as gaps.",
        "Check why the point was not found.",
    ),
    Code(
        "repeated_time",
        "A row or a file repeats a point's time, which counts once.",
        "Remove the copies, and keep one file for each station.",
    ),
    Code("stray_date", "One date lies far from all others, and weighs heavily.", "Check its year."),
    Code(
        "decimal_years",
        "Dates such as 2022.07 are read as decimal years, but may name a month or a day.",
        "Write them as 2022-07-15, or as 2022-196 for a day of the year.",
    ),
    Code(
        "two_digit_years",
        "Dates such as 24.03.01 are read day first, but may begin with the year.",
        "Write the year with four digits.",
    ),
    Code(
        "series_in_millimetres",
        "The values state no unit and are taken as metres, but look like millimetres.",
        "Write the unit in the header, as in `dH (mm)`.",
    ),
    Code(
        "series_in_degrees",
        "The coordinates hardly scatter, and may be longitudes and latitudes.",
        "Set their CRS.",
    ),
    Code(
        "columns_as_points",
        "The table has no ids, so each column of numbers is taken as a point.",
        "If they are one point's coordinates, pick them as the coordinate fields.",
    ),
    Code(
        "points_as_coordinates",
        "The picked coordinate fields look like a column for each point.",
        "Pick no coordinate fields.",
    ),
    Code(
        "id_guessed",
        "No field is called `id`, so another is taken to name the points.",
        "Pick the id field.",
    ),
    Code(
        "station_file_left_out",
        "A file of the folder is damaged, or is no station file.",
        "Replace a damaged file, and move others out.",
    ),
    Code("station_file_cut", "The file's last line is cut short, and is left out.", "Fetch it again."),
    Code(
        "station_frames_differ",
        "The station files are in different reference frames, so their velocities cannot be compared.",
        "Fetch them all in one frame.",
    ),
]
TOPICS = [
    Topic(
        "Time series",
        [*_LATEST_DAYS, *_MODEL, *_INPUT],
        "[Watch points day by day](series.md) explains steps, spikes and the latest velocity.",
    )
]
