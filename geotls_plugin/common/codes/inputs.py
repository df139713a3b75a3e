"""Findings about point lists and covariance files."""

from __future__ import annotations

from .entry import Code, Topic

TOPICS = [
    Topic(
        "Lists of points",
        [
            Code(
                "several_sheets",
                "The workbook has numbers in several sheets, and only the first is read.",
                "To choose another, load that sheet as a layer.",
            ),
            Code(
                "columns_not_used",
                "The file's format names its own columns, so `COLUMNS` has no effect.",
                "Leave it empty.",
            ),
            Code(
                "geometry_differs",
                "The layer was edited, and its geometry is used in place of the fields x, y, z.",
                "To use the fields instead, pick them.",
            ),
            Code(
                "coordinates_not_read",
                "A column of numbers with an unknown name is not used.",
                "Pick the coordinate fields, or set `DIMENSION` to confirm it.",
            ),
            Code(
                "dimension_reduced",
                "Only the coordinates that all inputs, or most points, have are used.",
                "Add the others, or set `DIMENSION` to confirm it.",
            ),
            Code(
                "similar_ids",
                "Ids such as `S1` and `s1` count as two points.",
                "If they are one point, spell them alike.",
            ),
            Code(
                "matched_by_row",
                "The points have no ids, or ids that only count the rows, so the wrong ones may be paired.",
                "Give the points ids, or pick the id field.",
            ),
            Code(
                "same_place",
                "These points lie at the same place as another, and are in no triangle.",
                "Remove the duplicates.",
            ),
            Code(
                "unit_assumed",
                "The list is not in metres throughout, and these values state no unit. They are taken as "
                "metres.",
                "Write a [known unit](formats.md#units) after the field's name, as in `z (ft)`.",
            ),
            Code(
                "which_foot",
                "International feet are assumed. US survey feet are 2 ppm longer.",
                "Write `(usft)` or `(ift)`.",
            ),
            Code(
                "axes_exchanged",
                "The values show that east and north stand in each other's columns, and they were exchanged "
                "for you.",
                "Check the map. Name the fields `easting` and `northing`.",
            ),
            Code(
                "axis_order",
                "x is taken as east. If it is really north, the points are mirrored and all directions are "
                "wrong.",
                "Name the fields `easting` and `northing`, or pick them in the order east, north.",
            ),
            Code(
                "outside_crs",
                "The points lie far outside the area of their CRS, so it is probably wrong.",
                "Check it, the order of east and north, and thousands separators.",
            ),
            Code(
                "crs_conflict",
                "The layer's CRS disagrees with its coordinates or with its field `crs`. The message says "
                "which is used.",
                "If that is wrong, set the input's CRS.",
            ),
            Code(
                "wgs84_assumed",
                "Points on the globe have no CRS, and are taken as WGS 84. Another datum can be hundreds of "
                "metres away.",
                "Set the CRS.",
            ),
            Code(
                "velocities_unread",
                "The list has velocities and an epoch, but they cannot be read, so the points stay where "
                "they are.",
                "Correct the value that the message names.",
            ),
            Code(
                "code_left_out",
                "The format that is written cannot hold these points' codes.",
                "Shorten them, or write a `.txt` or `.xml` file.",
            ),
        ],
        "[Inputs and file formats](formats.md) says how a list is read.",
    ),
    Topic(
        "Precision in the input",
        [
            Code(
                "sigmas_in_millimetres",
                "The standard deviations have no unit, and are very large as metres. If they are "
                "millimetres, no test will find anything.",
                "Write `(mm)` or `(m)` after their names.",
            ),
            Code(
                "confidence_unstated",
                "The values are taken as RMS. If they are at 95 %, the precision looks too poor.",
                "Call them `HRMS` and `VRMS`. Divide values at 95 % by 1.73 and 1.96 first.",
            ),
            Code(
                "sigmas_ambiguous",
                "In Python, the list of standard deviations could be one for each point or for each axis.",
                "Write `[[a, b, c]]` for axes, or `[[a], [b], [c]]` for points.",
            ),
            Code(
                "covariance_disagrees",
                "The covariance matrix is used, but the standard deviations beside it say something else. "
                "It may belong to another survey or CRS.",
                "Use it with the points that it was written with, or ask its maker which holds.",
            ),
            Code(
                "correlations_missing",
                "The points are taken as uncorrelated, so the tests are approximate.",
                "Give the covariance file, or export the whole matrix. In GNU Gama that is `cov-band` −1.",
            ),
            Code(
                "several_solutions",
                "These SINEX stations have long ids, which will not match their plain codes.",
                "Use the long ids in the other input.",
            ),
        ],
    ),
]
