"""Findings about coordinate systems, heights and epochs."""

from __future__ import annotations

from .entry import Code, Topic

TOPICS = [
    Topic(
        "CRSs and conversions",
        [
            Code(
                "grid_distortion",
                "The projection changes lengths by more than 1 in 500. Movements are given on the ground."
                " A transformation in the plane stays on the grid, so its residuals are distorted.",
                "Check the CRS. For a transformation, work in space or on a local grid.",
            ),
            Code(
                "ballpark",
                "The change of datum was ignored, which can be 100 m or more.",
                "[Estimate a transformation](transformation.md), and give its file.",
            ),
            Code(
                "detour",
                "PROJ goes from or to an ITRF by way of a third datum, and is good only to decimetres or "
                "metres.",
                "Pick a realisation of the frame, such as ETRF2000 for ETRS89, or estimate a transformation.",
            ),
            Code(
                "outside_operation",
                "The operation's stated accuracy does not hold at these points.",
                "Check them, or convert them apart.",
            ),
            Code(
                "grid_missing",
                "A less accurate operation was used, since the grid of a better one is not installed.",
                "Install that PROJ grid, if you need the accuracy.",
            ),
            Code(
                "precision_lost",
                "A precision that is known for only some coordinates cannot be turned to geocentric axes.",
                "Add the missing standard deviations.",
            ),
        ],
        "[Coordinate systems](coordinates.md) gives the background.",
    ),
    Topic(
        "Heights",
        [
            Code(
                "height_kind",
                "A column's name says that it holds another kind of height than the job, the CRS or the "
                "other input has.",
                "Give the other kind, correct the CRS, or [convert the heights](coordinates.md#heights-"
                "to-sea-level).",
            ),
            Code(
                "two_heights",
                "A list has both kinds of height, and nothing shows which one the transformation is for.",
                "Pick the coordinate fields.",
            ),
            Code(
                "pole_height",
                "A column such as `ht` has values of up to 5 m, as a pole's length has. Round or repeated "
                "ones are taken for that, and the points have no heights. Others are taken as heights.",
                "Pick the coordinate fields, or name the column `z` or `pole`.",
            ),
            Code(
                "vertical_datum",
                "The heights are on another vertical datum than the result claims, and the difference "
                "stays in it.",
                "Convert the points first, or correct their CRS.",
            ),
            Code(
                "no_heights",
                "The points have no heights, and the result is that of points on the ellipsoid.",
                "Add heights. Rough ones will do if you need only positions.",
            ),
            Code(
                "no_geoid",
                "PROJ lacks the geoid of the CRS, so the heights are taken as ellipsoidal.",
                "Install the geoid's grid, or convert the points with the undulation.",
            ),
            Code(
                "geoid_datum",
                "The geoid is on another datum than the points. The heights are corrected for that, "
                "unless PROJ cannot relate the two.",
                "If the raster is meant for the points' datum, give it their CRS.",
            ),
            Code(
                "geoid_direction",
                "An exported geoid does not say which kind of height it starts from, and EGM96 is missing "
                "from PROJ or does not settle it. The ellipsoidal one is assumed.",
                "Check one known height. To settle it, name the lists' heights `h_ell` and `h_sea`, and fit "
                "and export it again.",
            ),
            Code(
                "undulation_size",
                "An undulation is over 150 m.",
                "Check the field and its unit.",
            ),
            Code(
                "undulation_sign",
                "The undulation is the opposite of the global geoid's. This is checked where PROJ has the"
                " grid of EGM96.",
                "Give N = h − H. Fit a geoid of your own with the ellipsoidal heights as the source.",
            ),
            Code(
                "horizontal_operation",
                "The operation moves only latitude and longitude. The message says whether another one "
                "changed the heights.",
                "Unchanged heights are right above sea level. For ellipsoidal ones, pick a target CRS in "
                "three dimensions.",
            ),
        ],
        "Heights above sea level and heights above the ellipsoid lie up to 100 m apart.",
    ),
    Topic(
        "Epochs and velocities",
        [
            Code(
                "epoch_assumed",
                "The operation changes with time, and each year of error makes up to several centimetres.",
                "Give `EPOCH`.",
            ),
            Code(
                "epoch_replaced",
                "Your epoch replaces the points' own, and they are not moved to it.",
                "Leave `EPOCH` empty. To move the points, give `TARGET_EPOCH`.",
            ),
            Code(
                "frame_epoch",
                "The target frame holds at one epoch, as TUREF does at 2005.0, and the points stay at "
                "another.",
                "Give `TARGET_EPOCH`, and velocities.",
            ),
            Code(
                "epochs_differ",
                "The two lists hold at different epochs, and the plate's motion between them goes into "
                "the transformation.",
                "Use solutions of one epoch, or give velocities.",
            ),
            Code(
                "outside_velocities",
                "These points lie outside the stations, so their velocities are extrapolated.",
                "Add stations around them.",
            ),
            Code(
                "few_velocities",
                "With fewer than five stations, or stations on a line, the velocities come from a plane "
                "or a mean. Their precision leaves out how the ground deforms.",
                "Add stations around the points.",
            ),
            Code(
                "velocity_outliers",
                "These stations' velocities disagree with those around them, and bend the field.",
                "Correct them, or remove the stations unless the ground really moves so.",
            ),
            Code(
                "velocity_size",
                "These points are moved by more than 0.12 m a year, which hardly any plate does.",
                "State the unit in the header, as in `ve (mm/yr)`. On a landslide the size may be right.",
            ),
            Code(
                "velocity_frame",
                "PROJ cannot bring the velocities into the points' frame.",
                "Use velocities in that frame.",
            ),
        ],
        "[Coordinates to another epoch](coordinates.md#to-another-epoch) has an example.",
    ),
]
