"""A table with a row for each observation: its type, points, value and unit; or a levelling line's dh."""

from __future__ import annotations

import numpy as np

from ...adjustment.observations import ANGLES, HEIGHTS, LEVELLED, SLOPE, TYPES, ZENITH, Observations
from ...adjustment.packed_angles import look_packed
from ...common import feedback
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...numerics.linalg import Array
from ..text.columns import FOOT, unit_factor
from ..text.observation_names import ANGLE_UNITS, BARE_DISTANCES, TYPE_NAMES
from .faces import in_first_face
from .fields import Fields

_POOR = 0.1  # m, gon or deg: no level or total station has such a standard deviation
_ELEVATION = "elevation_angle"
_TYPES = {name: kind for kind, names in TYPE_NAMES.items() for name in (*names, fold(kind))}
_TYPES.update({fold(name): name for name in TYPES})


def has_types(fields: Fields) -> bool:
    """Whether the field "type" names types of observation. In levelling it may name a class of line."""
    column = fields["type"]
    if column is None or fields["value"] is None:
        return False
    return fields["dh"] is None or any(fold(str(cell)) in _TYPES for cell in fields.table.sample(column))


def row_types(fields: Fields) -> list[str]:
    written = fields.texts("type")
    known = {text: _TYPES.get(fold(text), text) for text in set(written)}
    if bare := [text for text in known if fold(text) in BARE_DISTANCES]:
        message = tr(
            "The type '{type}' does not say which distance it is. Write slope_distance or "
            "horizontal_distance.",
            type=bare[0],
        )
        raise fields.table.error(message, written.index(bare[0]))
    return [known[text] for text in written]


def row_unit(text: str) -> tuple[str, float]:
    """Our unit for one that people type, and how many of ours it is."""
    if angular := ANGLE_UNITS.get(fold(text) or text):
        return angular, 1.0
    metres = unit_factor(text)
    return ("m", metres) if metres else (text, 1.0)


def _units(fields: Fields, angular: Array, values: int) -> tuple[Array, Array]:
    """Each row's unit as ours, and how many of that its own is. The header of the values may give it too."""
    written = fields.texts("unit")
    places = {text: place for place, text in enumerate(dict.fromkeys(written))}
    rows = np.array([places[text] for text in written])
    units, scales = (np.array(column)[rows] for column in zip(*map(row_unit, places)))
    of_length = "m" if fields.table.header(values).metres else ""
    return np.where(units != "", units, np.where(angular, fields.angle_units[values], of_length)), scales


def _in_row_unit(fields: Fields, column: int | None, units: Array, scales: Array, angular: Array) -> Array:
    """A unit in the header, as in "sigma (mm)", takes the place of the row's."""
    values, table = fields.numbers(column), fields.table
    if column is None or not table.header(column).unit:
        return values * scales
    own = fields.angle_units[column]
    if (angular != bool(own))[~np.isnan(values)].any():
        raise table.error(
            tr(
                "The field '{field}' has a unit in its name, but holds both lengths and angles. Give each "
                "row in the unit of its field 'unit'.",
                field=table.columns[column],
            )
        )
    return values * (0.9 if own == "gon" else 1.0) / np.where(units == "gon", 0.9, 1.0) if own else values


def _values(fields: Fields, column: int, units: Array, scales: Array, angular: Array) -> Array:
    """In each row's unit, with dms as decimal degrees. Other angles that look like dms are told."""
    marked, rest = fields.marked_apart(column, angular)
    plain = np.isnan(marked)
    if (wrong := ~plain & ~np.isin(units, ("deg", "dms"))).any():
        raise fields.table.error(
            tr("The value is in degrees, minutes and seconds, so its unit must be deg or dms. Correct it."),
            int(wrong.argmax()),
        )
    values = _in_row_unit(rest, column, units, scales, angular)
    if look_packed(values[plain & np.isin(units, ("deg", "gon"))]):
        message = tr(
            "The angles are read as decimal numbers, but all look like degrees, minutes and seconds, as "
            "152.0645 for 152°06′45″. If they are, give them the unit dms."
        )
        fields.table.warn("angle_unit_doubtful", message)
    return np.where(plain, fields.unpacked(values, units == "dms"), marked)


def _warn_of_doubts(fields: Fields, observations: Observations, scales: Array) -> None:
    beside = [fields[name] for name in ("hi", "ht", "length")]
    in_feet = bool(np.isclose(scales, FOOT, rtol=1e-4).any())
    fields.warn_of_units(beside, in_feet=in_feet, unitless=bool(observations.unitless.any()))
    # Where little checks the observations, no test shows that their weights are a million times too low.
    if (poor := np.flatnonzero(observations.sigmas >= _POOR)).size:
        labels = [observations.labels[row] for row in poor]
        message = tr(
            "These observations have a sigma of 0.1 m, gon or deg or more: {ids}. A sigma is in the "
            "unit of its row: write 0.001 for 1 mm or 1 mgon, and 0.00028 for 1″ beside deg.",
            ids=listed(labels, 5),
        )
        fields.table.warn("sigma_unit", message, labels)
    sighted, levelled = (
        np.isin(observations.kinds, (SLOPE, ZENITH)).any(),
        (observations.kinds == LEVELLED).any(),
    )
    needs = {
        "hi": sighted,
        "ht": sighted,
        "length": levelled and np.isnan(observations.sigmas).any(),
        "sigma": True,
    }
    fields.warn_of_unread([name for name, needed in needs.items() if needed and fields[name] is None])


def row_observations(fields: Fields, start: int, end: int, column: int, *, typed: bool) -> Observations:
    """``column`` has the values. Unless the rows are ``typed``, they are height differences."""
    table = fields.table
    types = row_types(fields) if typed else [TYPES[LEVELLED]] * len(table)
    kinds = np.array(types)
    angular = np.isin(kinds, [*(TYPES[kind] for kind in ANGLES), _ELEVATION])
    units, scales = _units(fields, angular, column)
    values = _values(fields, column, units, scales, angular)
    sigma_scales = np.where(units == "dms", 1 / 3600, scales)  # with dms, a sigma is in seconds
    units = np.where(units == "dms", "deg", units)
    circles = np.where(units == "gon", 400.0, np.where(angular & (units == "deg"), 360.0, np.nan))
    if (elevations := kinds == _ELEVATION).any():
        values = np.where(elevations & ~np.isnan(circles), (circles / 4 - values) % circles, values)
        kinds = np.where(elevations, TYPES[ZENITH], kinds)
        types = kinds.tolist()
    # A height is of one point, and needs no target.
    has_heights = any(TYPES[kind] in types for kind in HEIGHTS)
    starts, ends, sets = table.ids(start), table.ids(end, blanks=has_heights), fields.texts("set")
    # Alone in a levelling book, HI is the height of the line of sight above the sea.
    has_both = typed or (fields.has("hi") and fields.has("ht"))
    observations = Observations(
        types,
        starts,
        ends,
        in_first_face(table, kinds, (starts, ends, sets), values, circles) if typed else values,
        _in_row_unit(fields, fields["sigma"], units, sigma_scales, angular),
        units=units.tolist(),
        backsights=fields.ids(fields["backsight"]) if typed else None,
        sets=sets,
        hi=fields.numbers(fields["hi"] if has_both else None),
        ht=fields.numbers(fields["ht"] if has_both else None),
        lengths=fields.numbers(fields["length"]),
        name=table.name,
        rows=table.rows,
    )
    fields.used.update(
        fields[name] for name in ("type", "hi", "ht", "backsight", "back", "fore", "dh_forward", "dh_return")
    )
    _warn_of_doubts(fields, observations, scales)
    if has_both and not typed:
        feedback.info(tr("{name}: the height between the marks is taken as dh + hi − ht.", name=table.name))
    return observations
