"""Findings about text files, and about the files and tables of levels and total stations."""

from __future__ import annotations

from .entry import Code, Topic

_TEXT_FILES = [
    Code(
        "cut_short",
        "The end of the file may be lost.",
        "Copy or export the file again. If its last line is whole, end it with a line break.",
    ),
    Code(
        "lines_skipped",
        "A line is taken as a title, a comment or a footer, and is not used.",
        "If it holds data, write it like the other rows.",
    ),
    Code(
        "short_rows",
        "A row has fewer values than others, so a value may be in the wrong column.",
        "Fill in what is missing, or keep its place with a separator.",
    ),
    Code("rival_columns", "Two columns could hold the same thing.", "Pick the fields, or rename one."),
    Code(
        "unknown_unit",
        "What stands in brackets after a field's name is no known unit. Nothing was converted.",
        "Write a [known unit](formats.md#units) there.",
    ),
]

_INSTRUMENTS = [
    Code(
        "readings_disagree",
        "Faces, rounds or repeated staff readings agree badly, so their mean may be wrong.",
        "Delete the bad reading from the file.",
    ),
    Code(
        "pointings_disagree",
        "Pointings to one name disagree grossly, and are kept as separate rows. One probably has the "
        "wrong name.",
        "Check the names, and delete the wrong rows.",
    ),
    Code(
        "station_unnamed",
        "The file does not name a station, which got a made-up name.",
        "Rename it in `from_id`.",
    ),
    Code(
        "sight_to_itself",
        "A target has the name of its own station, and the sight is left out.",
        "Rename the station or the target in the file.",
    ),
    Code(
        "sights_left_out",
        "These lines are not read: offsets, reduced sights, GNSS vectors, sights with no name or an "
        "impossible value, or unknown records.",
        "If you need them, correct them or export them as plain sights.",
    ),
    Code(
        "correction_not_applied",
        "The file names a correction of its distances, but does not say whether they have it.",
        "Check one against a known distance.",
    ),
    Code(
        "levelling_broken",
        "Records of a levelling line are missing or were changed, so its height difference may be wrong.",
        "Check the file at that line, or level again.",
    ),
    Code(
        "benchmarks_not_found",
        "No levelling line passes these points.",
        "Check their spelling in `BENCHMARKS`.",
    ),
    Code(
        "benchmarks_needed",
        "A levelling line ends where it began, so it gives a misclosure and no height.",
        "Name the points along it in `BENCHMARKS`.",
    ),
    Code(
        "several_dates",
        "One file holds observations that are weeks apart, or repeats its network on other days. They are "
        "taken as one survey, which hides what moved in between.",
        "Give each campaign a file of its own, or filter the layer by date.",
    ),
    Code(
        "points_not_stored",
        "The file has sights to these points, but not their coordinates.",
        "Adjust its observations, and use the result as the points.",
    ),
    Code(
        "stored_twice",
        "The file has coordinates of one name that differ by more than 1 cm. Measured ones within 5 cm are "
        "averaged. Otherwise the last ones count.",
        "If they are different points or surveys, rename one or split the file.",
    ),
    Code(
        "heights_missing",
        "Some points of the file have no height, so only positions are read.",
        "For the heights, remove those points or give them one. `DIMENSION` 2 confirms it.",
    ),
]

_TABLES = [
    Code(
        "fields_not_read",
        "A field of numbers has an unknown name, and the table lacks something that it could hold.",
        "Give it one of the [known names](field-files.md#tables), such as `hi`, `ht`, `length` or `sigma`.",
    ),
    Code(
        "heights_blank",
        "Some sights have no height of the instrument or the target, while others do. It is taken as 0.",
        "Write the height in those rows, or 0.",
    ),
    Code(
        "angle_unit_doubtful",
        "Decimal angles all look like degrees, minutes and seconds; or degrees pass 360, as gon would.",
        "Correct their unit: `dms` is for DDD.MMSS.",
    ),
    Code(
        "elevation_angles",
        "The zenith angles are near 0, so they may count from the horizon.",
        "If they do, call their type or their field `elevation_angle`.",
    ),
    Code(
        "sigma_unit",
        "A sigma is 0.1 m, gon or deg or more. It is probably in millimetres or seconds, so its observation "
        "hardly counts.",
        "Give it in the unit of its row.",
    ),
]

TOPICS = [
    Topic(
        "Text files and tables", _TEXT_FILES, "[Inputs and file formats](formats.md) says how a file is read."
    ),
    Topic(
        "Files of levels and total stations", _INSTRUMENTS, "[Field files](field-files.md) says what is read."
    ),
    Topic("Tables of observations", _TABLES),
]
