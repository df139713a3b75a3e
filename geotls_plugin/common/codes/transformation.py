"""Findings about estimating, applying and exporting a transformation."""

from __future__ import annotations

from .entry import Code, Topic

TOPICS = [
    Topic(
        "Estimating a transformation",
        [
            Code(
                "outliers_left_out",
                "These points or observations failed the outlier test and were left out.",
                "Look for the cause of their errors.",
            ),
            Code(
                "outlier_among",
                "One of these points is wrong, but only they check each other. It is still in the fit.",
                "Measure them again, or add a common point.",
            ),
            Code(
                "rough_heights",
                "The outliers are mostly in height. With no stated precision, heights are taken to be as "
                "good as positions.",
                "Give the standard deviations.",
            ),
            Code(
                "swapped_ids",
                "Each of two points fits the other's place.",
                "Correct the ids.",
            ),
            Code(
                "unchecked_points",
                "Without one of these points the others do not determine the transformation, so an error "
                "in it goes unnoticed.",
                "Add a common point.",
            ),
            Code(
                "contradiction",
                "The inputs differ in a way that their covariances rule out, as at fixed stations. That "
                "part is not tested.",
                "Choose a model or datum that takes the difference up, or give those points a precision.",
            ),
            Code(
                "upside_down",
                "The rotation turns the points upside down.",
                "Check that x and y are not swapped in one input.",
            ),
            Code(
                "site_scale",
                "The scale of a site calibration is far from 1. One input may be in feet, and then the "
                "heights are wrong.",
                "Give it a CRS that says so, or convert it to metres.",
            ),
            Code(
                "component_zero",
                "A variance component goes to zero, so all errors are put into the other system.",
                "Add points, or keep the stated precision with `METHOD` 0.",
            ),
            Code(
                "few_surface_points",
                "The surface's precision is a rough guess, and a blunder may pass for distortion.",
                "Use ten points or more, or no interpolation.",
            ),
            Code(
                "spline_swings",
                "The spline follows the errors of close points, and swings out between them.",
                "Choose collocation, or keep one point of each close pair.",
            ),
            Code(
                "method_left_out",
                "The data do not allow a method, so the comparison lacks its row.",
                "Nothing is to be done, unless you need that method. The message gives the cause.",
            ),
        ],
        "[Transform coordinates](transformation.md#check-the-fit) explains the tests.",
    ),
    Topic(
        "Applying and exporting a transformation",
        [
            Code(
                "extrapolated",
                "These points lie outside the common points, where the errors of the transformation grow.",
                "Add common points around them, and check that they are in the source's system.",
            ),
            Code(
                "parameter_order",
                "The plane parameters stretch the points as no real set does.",
                "Type them in the order a,b,c,d, where c and d are the shifts. Of six, c and f are.",
            ),
            Code(
                "ntv2_heights",
                "NTv2 holds no heights, so the grid leaves them alone.",
                "Write a `.tif` if you need them.",
            ),
            Code(
                "grid_coarse",
                "The grid departs from the transformation by more than 1 mm.",
                "Use a smaller `SPACING`, or none. If it was chosen for you, choose collocation, look for"
                " a blunder, or export smaller areas.",
            ),
            Code(
                "grid_at_one_height",
                "A transformation in space depends on the height, and the grid holds only at the stated one.",
                "Estimate the plane and the heights apart.",
            ),
            Code(
                "grid_path",
                "PROJ cannot open a file whose path has `#` or `;`. The grid is written, but has no "
                "pipeline and is not used in the project.",
                "Export it to another folder.",
            ),
            Code(
                "grid_not_in_project",
                "There is no project, or the grid holds only heights, which a project cannot use.",
                "Use its pipeline, or apply the transformation file.",
            ),
            Code(
                "grid_temporary",
                "The project loses its grid when QGIS is closed.",
                "Run again, and save the grid beside the project.",
            ),
        ],
        "[Distorted networks, local geoids and grids](distortion.md) gives the background.",
    ),
]
