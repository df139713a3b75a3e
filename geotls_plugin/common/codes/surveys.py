"""Findings about baseline files, a survey's folder, tolerances and plans."""

from __future__ import annotations

from .entry import Code, Topic

_FILES = [
    Code(
        "file_left_out",
        "A file in the folder cannot be read as measurements, and is not used.",
        "Check that you do not need it, or move it away.",
    ),
    Code(
        "records_left_out",
        "The file has types of record that are not read.",
        "Check that you do not need them. `adjustsurvey` reads more of DynAdjust's and Gama's than the "
        "other algorithms.",
    ),
    Code(
        "repeated_records",
        "A file repeats an earlier one's records. Baselines and whole files count once; observations in a "
        "file that only overlaps count twice.",
        "Remove the copy.",
    ),
    Code(
        "files_of_different_dates",
        "More than two weeks lie between the files, by their contents or their names. One adjustment of two "
        "campaigns hides what moved.",
        "Keep each campaign in a folder of its own.",
    ),
    Code(
        "sessions_across_files",
        "Two files have sessions of one name, which are taken as the same.",
        "If they are not, give them different names.",
    ),
    Code(
        "session_repeats_baseline",
        "A session holds a baseline twice, so its name may stand for several sessions.",
        "Give each its own name, or add a field with the date.",
    ),
    Code(
        "session_named_once",
        "Each session is named in one row only, as merged cells are saved, so all baselines are taken as "
        "independent.",
        "Fill in the session in every row.",
    ),
    Code(
        "baseline_correlations_unread",
        "Fields with unknown names may hold the covariances of dx, dy and dz.",
        "Name them `cxy cxz cyz`, or correlations `rxy rxz ryz`.",
    ),
    Code(
        "covariance_not_asked",
        "Some baselines are correlated with each other, which the layer alone loses.",
        "Ask for `COVARIANCE`, and give it to the adjustment as `BASELINES_COVARIANCE`.",
    ),
    Code(
        "marked_as_fixed",
        "The files mark stations as fixed, which an imported layer does not carry.",
        "List them in `FIXED`, or give the files to `adjustsurvey`.",
    ),
    Code(
        "no_station_coordinates",
        "The files give no coordinates, so the stations layer is empty.",
        "Give the adjustment your own.",
    ),
    Code(
        "control_frames_differ",
        "The control points are in different frames or epochs, which can lie metres apart.",
        "Transform them into one frame.",
    ),
    Code(
        "float_solution",
        "RTKLIB did not fix the ambiguities, so the baseline can be decimetres off.",
        "Process or observe it again.",
    ),
    Code("not_static", "RTKLIB's baseline may rest on its last epoch alone.", "Process it in static mode."),
    Code(
        "no_antenna_height",
        "The baseline ends at the antenna, not at the mark.",
        "Enter the height in RTKLIB.",
    ),
    Code(
        "solution_height_unstated",
        "RTKLIB's heights are taken as ellipsoidal. Heights above the geoid would put the baseline tens of "
        "metres off.",
        "Export X, Y, Z.",
    ),
    Code(
        "starnet_unit",
        "By the vectors, STAR\\*NET's coordinates are in another unit than assumed.",
        "Give their `CRS`.",
    ),
    Code(
        "starnet_order",
        "Too few stations have coordinates to check their order, so north is taken to come first.",
        "If east does, add the line `.ORDER EN`.",
    ),
    Code(
        "starnet_vertical",
        "The vertical, which `.GPS FACTOR` needs, was guessed from the vectors' precision.",
        "Add `C` records, and give their `CRS`.",
    ),
    Code(
        "gama_unused_coordinate",
        "A point of a Gama file has a role for its position alone, or for its height alone. As in Gama, the "
        "observations that need the other are left out.",
        "To use them, add those letters to `fix` or `adj`.",
    ),
    Code(
        "gama_is_flat",
        "A Gama file was adjusted with the Earth's curvature, which Gama leaves out.",
        "To get Gama's result, set `REDUCTION` to 1.",
    ),
]

_TOLERANCES = [
    Code(
        "over_tolerance",
        "These loops or repeated observations close worse than your tolerance allows.",
        "Measure their lines again. The outlier test may name the one that is wrong.",
    ),
    Code(
        "tolerance_unchecked",
        "A tolerance was given, but there is nothing to check against it, or levelling lines have no length.",
        "Close loops or repeat lines, and fill in `length`.",
    ),
    Code(
        "tolerance_unit",
        "A tolerance is under 0.1, so metres may have been typed.",
        "Give it in millimetres.",
    ),
]

_PLANS = [
    Code(
        "repeats_needed",
        "With these receivers the plan holds only if baselines are repeated.",
        "Observe each as often as `repeats` says, or ask for less.",
    ),
    Code(
        "out_of_reach",
        "No receiver reaches the planned precision in one observation.",
        "Ask for less, or give `RECEIVER_MM` and `RECEIVER_PPM` to get the repeats.",
    ),
    Code(
        "movement_unit",
        "`MIN_MOVEMENT` is a metre or more, so millimetres may have been typed.",
        "Give it in metres.",
    ),
    Code(
        "receiver_unit",
        "`RECEIVER_MM` is under 0.1, so metres may have been typed.",
        "Give it in millimetres.",
    ),
    Code(
        "set_up_once",
        "Nothing would show a wrong antenna height at these stations.",
        "Set `OCCUPATIONS` to 2.",
    ),
    Code(
        "line_against_ids",
        "A line joins other stations than its id fields name. The ids are used.",
        "To use the line, clear them.",
    ),
    Code(
        "plan_precision_twice",
        "A row states two precisions that disagree. `sigma` is used.",
        "To use the other field, clear `sigma`.",
    ),
    Code(
        "plan_precision_unread",
        "A field with an unknown name may hold the precision. The receivers' is used.",
        "Name it `sigma`, or remove it.",
    ),
]

TOPICS = [
    Topic(
        "A survey's files", _FILES, "[Baseline files](baseline-files.md) says what is read from each format."
    ),
    Topic("Tolerances", _TOLERANCES),
    Topic("Plans", _PLANS, "[Plan a survey](planning.md) explains the fields."),
]
