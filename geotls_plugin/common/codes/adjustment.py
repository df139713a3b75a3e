"""Findings about a network's adjustment."""

from __future__ import annotations

from .entry import Code, Topic

_FIT = [
    Code(
        "global_test",
        "The residuals are much larger or smaller than the stated precision allows.",
        "Look for an outlier or a wrong unit first. Then state the real precision.",
    ),
    Code(
        "outliers",
        "These observations or points fail the outlier test, and are still in the result. At α = 0.05, one "
        "clean survey in twenty has one by chance.",
        "Check them. Name them in `EXCLUDE`, or switch `ROBUST` on.",
    ),
    Code(
        "inseparable",
        "These observations only check each other, so any one of them may be the wrong one.",
        "Measure one of them again.",
    ),
    Code(
        "many_outliers",
        "So many fail the test that the last ones were flagged together, and some of those may be sound.",
        "Look for a cause that they share, such as a wrong name or unit.",
    ),
    Code(
        "closes_exactly",
        "The data fit as only computed values do, so the stated precision is used unchecked.",
        "Give the measured values, not adjusted ones.",
    ),
    Code(
        "lucky_closure",
        "One or two loops closed very well by chance, which makes the standard deviations far too small.",
        "Add observations. Compare such surveys with their covariance files, which hold the redundancy.",
    ),
    Code(
        "no_redundancy", "Nothing checks the data or their stated precision.", "Add observations or points."
    ),
    Code(
        "unchecked",
        "A blunder in one of these would go into the coordinates unseen.",
        "Observe their points once more, from elsewhere.",
    ),
    Code(
        "variance_component",
        "One part of the data is weighted too much or too little against the others.",
        "Correct its precision. In an adjustment, `GROUPS` estimates it.",
    ),
    Code(
        "components_implausible",
        "The estimated weights are so far from the stated ones that they probably hide a mistake.",
        "Check the units, the heights of instruments and targets, and the control.",
    ),
    Code(
        "components_unsettled",
        "The estimated weights are unreliable.",
        "Remove the outliers, or switch `GROUPS` off.",
    ),
    Code(
        "components_unchecked",
        "These types have too little redundancy for an estimate of their precision.",
        "Make sure that their stated precision is realistic.",
    ),
]

_CONTROL = [
    Code(
        "datum_open",
        "The control leaves the orientation open, or whatever else is named, so it may be arbitrary.",
        "Fix another station, or name datum stations.",
    ),
    Code(
        "datum_unused",
        "The stations have a precision and so are control. `DATUM_STATIONS` has no effect.",
        "For a free network, switch `FREE` on.",
    ),
    Code(
        "datum_station_off",
        "These datum stations are far from their given places, and shift and turn the whole network.",
        "Correct them, or name others.",
    ),
    Code("datum_not_in_earlier", "These datum stations are new, and are not used.", "Check their names."),
    Code(
        "control_not_observed",
        "These fixed or datum stations are in no observation, and are not used.",
        "Check their names.",
    ),
    Code(
        "control_disagrees",
        "A fixed station does not fit the baselines, and bends the network.",
        "Check its coordinates, or do not hold it.",
        explains=("sessions_missing",),
    ),
    Code(
        "control_epoch",
        "The control's coordinates may hold at another date than the survey.",
        "Give `EPOCH`, and the control's velocities and epoch.",
    ),
    Code(
        "stations_misplaced",
        "The given coordinates are more than 50 m from where the baselines put the stations.",
        "Check the names, the CRS, the order of x and y, and the unit of the vectors.",
    ),
    Code(
        "stations_left_out",
        "These stations have no baseline left after `EXCLUDE`.",
        "Name the station itself if that is meant.",
    ),
    Code(
        "position_arbitrary",
        "With no coordinates, the network lies about zero, and has no east, north or up.",
        "Give rough coordinates of one station.",
    ),
    Code(
        "orientation_arbitrary",
        "The network's east and north are not the map's.",
        "Give rough coordinates of two stations, or an azimuth.",
    ),
    Code(
        "mirror_image",
        "Distances alone fit the mirrored network as well.",
        "Give rough coordinates of three stations.",
    ),
    Code(
        "local_axes",
        "The stations have no CRS, so the baselines are taken along their x, y and z.",
        "Give the stations their CRS.",
    ),
    Code(
        "target_datum",
        "The result was converted to another datum, less accurately than it was adjusted.",
        "Give the stations in the CRS of the result.",
    ),
    Code(
        "partial_points",
        "Some results are only in `PARTIAL` and in the report.",
        "For one list of each, adjust the heights and the positions apart.",
    ),
]

_BASELINES = [
    Code(
        "baseline_precision",
        "The baselines' stated precision is far from what their own loops show, and was scaled.",
        "State their real precision, or give `CENTRING_MM`.",
    ),
    Code(
        "baseline_frames",
        "The baselines are in different reference frames, which can differ by millimetres on long ones.",
        "Process them in one frame.",
    ),
    Code(
        "sessions_missing",
        "Baselines that were observed together count as independent, so the precision looks too good.",
        "Give those of one session the same value in the session field.",
    ),
    Code(
        "sessions_merged",
        "Baselines of different times seem to share a session, so redundancy is lost.",
        "Give each session its own name.",
    ),
    Code(
        "one_session",
        "All loops lie within one session, so nothing is checked.",
        "Observe a further session, or correct the session field.",
    ),
    Code(
        "faulty_setup",
        "All baselines at one station in one session share an error.",
        "Check that set-up's antenna height and centring.",
    ),
    Code(
        "unchecked_setup",
        "A wrong antenna height at these stations would go unnoticed.",
        "Set them up again in another session.",
    ),
]

_SIGHTS = [
    Code(
        "distance_scale",
        "The distances are reduced wrongly, or the stations or the baselines have another scale.",
        "Check the CRS, `REDUCTION`, `SITE_HEIGHT` and the atmospheric correction.",
    ),
    Code(
        "site_height_missing",
        "Distances are reduced as if measured at sea level. Each 100 m of height makes them 16 ppm too long.",
        "Give `SITE_HEIGHT`.",
    ),
    Code(
        "refraction",
        "The zenith angles ask for another refraction coefficient, so heights have a systematic error.",
        "Check the heights of instruments and targets, and `REDUCTION`. Then set `REFRACTION`.",
    ),
    Code(
        "setup_height_missing",
        "A missing instrument or target height is taken as 0, so these points may be too high or too low.",
        "Fill in `hi` and `ht`, with 0 where that is meant.",
    ),
    Code(
        "setup_height_unit",
        "An instrument or target height is over 15 m, as one in millimetres or centimetres would be.",
        "Give `hi` and `ht` in metres.",
    ),
    Code(
        "levelling_scale",
        "The levelling and the given heights differ in sign or in unit.",
        "Check that each difference is to − from, and the unit of both.",
    ),
    Code("line_length", "These lines are weighted as lines of the usual length.", "Fill in `length`."),
    Code(
        "geoid_plane",
        "Over more than 5 km, a plane can miss the geoid by centimetres.",
        "Give `GEOID`.",
    ),
    Code(
        "geoid_level",
        "Nothing tells the geoid's slope, so heights above sea level from GNSS may be centimetres off.",
        "Give `GEOID`, or hold the heights of three stations.",
    ),
    Code(
        "geoid_height",
        "The control's heights are above sea level, and the geoid's own height is not known.",
        "Give `GEOID` or `UNDULATION`.",
    ),
    Code(
        "geoid_unused",
        "The network has no place on the Earth at which the geoid could be looked up.",
        "Give the stations' coordinates with their CRS.",
    ),
]

TOPICS = [
    Topic("The fit of an adjustment", _FIT),
    Topic("Control and datum of a network", _CONTROL),
    Topic("GNSS baselines and sessions", _BASELINES),
    Topic("Sights, levelling and the geoid", _SIGHTS),
]
