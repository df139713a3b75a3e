"""From what the user gives to the problem that is solved."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.matching import rows_of, warn_of_near_ids
from ..numerics.graph import degrees
from ..numerics.linalg import Array
from .control import Control, resolve_control
from .datum import find_datum
from .determinacy import unknowns_of
from .earth import Earth, Places
from .equations import Part, observation_weights, prior_weights
from .exclusion import left_out
from .frame import completed
from .globe import Globe
from .kinds.baseline import baseline_weights
from .kinds.coordinate import control_label
from .network import Network
from .observations import DISTANCES, SLOPE, ZENITH, Observations
from .settings import Settings
from .solve import Problem
from .start_values.chains import amid_neighbours
from .vectors import Baselines
from .weights import Weights

_SAME_LEVEL = 1.0  # metres, by which a height changes a distance by 0.16 ppm


@dataclass(frozen=True, eq=False)
class Survey:
    """The input, with all that does not depend on start values.

    Attributes:
        baselines: all of them. The network has those that are not ``excluded``.
        excluded: the observations and the baselines that the user leaves out.
        weights: of the baselines and the weighted control, as far as there are any.
    """

    settings: Settings
    baselines: Baselines | None
    excluded: dict[Part, Array]
    network: Network
    control: Control
    weights: dict[Part, Weights]

    @cached_property
    def labels(self) -> list[str]:
        """Of the network's observations and baselines."""
        tables = {Part.OBSERVATIONS: self.network.observations, Part.BASELINES: self.baselines}
        return [
            table.labels[row]
            for part, table in tables.items()
            if table is not None
            for row in np.flatnonzero(~self.excluded[part]).tolist()
        ]

    def _site_height(self, coordinates: Array) -> float:
        """The height of points that have none, and at which local coordinates are true to scale."""
        if self.settings.site_height is not None:
            return self.settings.site_height
        for heights in (self.control.given[:, 2], coordinates[self.network.observed[:, 2], 2]):
            if np.isfinite(heights).any():
                return float(np.nanmean(heights))
        return 0.0

    def earth(self, coordinates: Array, site_height: float) -> Earth:
        network, control, geoid = self.network, self.control, self.control.geoid
        geoid = replace(geoid, centre=coordinates.mean(axis=0))
        if control.given_geoid:
            undulations, deflections = control.given_geoid.at(coordinates)
            geoid = replace(geoid, undulations=undulations, deflections=deflections)
        in_plane, globe = network.observed[:, 0], control.frame.globe
        if not (self.settings.reduction and in_plane.any()) or control.frame.in_space:
            return Earth(control.frame, geoid)
        # In local coordinates, distances that were all measured at the site's height need no globe.
        other_level = (np.abs(coordinates[in_plane, 2] - site_height) > _SAME_LEVEL).any()
        if globe is None and (network.has(SLOPE, ZENITH) or (network.has(*DISTANCES) and other_level)):
            level = float(np.mean(geoid.both_heights(np.array(site_height))[0]))
            globe = Globe.under_site(coordinates[in_plane, :2].mean(axis=0), level)
        return Earth(control.frame, geoid, globe, self.settings.refraction if globe else 0.0)

    def posed(self, start: Array) -> tuple[Problem, Array]:
        """The problem for these start values, and the same with no NaN."""
        network, control = self.network, self.control
        height = self._site_height(start)
        start = np.where(np.isnan(start), control.given, start)
        start[np.isnan(start[:, 2]), 2] = height
        if control.given_geoid or control.geoid.tilted:  # the geoid under a point that was only levelled
            start[:, :2] = amid_neighbours(network, start[:, :2])
        start = completed(start)
        datum, earth, weights = (
            find_datum(network, control, start),
            self.earth(start, height),
            {**self.weights},
        )
        if len(network):
            places = Places(earth, start)
            weights[Part.OBSERVATIONS] = observation_weights(network, places, self.settings.instruments)
        if control.geoid.tilted:
            weights[Part.PRIOR] = prior_weights()
        links = np.concatenate([network.links, *(item.links for item in weights.values())])
        # With only shifts open any point will do, and holding the best-connected one saves the most work.
        hub = degrees(len(start), network.pairs).argmax() if len(network.pairs) else None
        held = datum.held(start, among=None if hub is None else np.array([hub]))
        unknowns = unknowns_of(network, control, held, links)
        return Problem(network, control, earth, datum, unknowns, weights, height), start


def prepared(observations: Observations | None, baselines: Baselines | None, settings: Settings) -> Survey:
    if observations is None and baselines is None:
        function = "analyze_design" if settings.planned else "adjust_survey"
        raise GeoTLSError(
            f"{function}: " + tr("There is nothing to adjust. Give observations, baselines or both.")
        )
    names = list(settings.exclude)
    precise = (points for points in (*settings.lists, *settings.positions) if points.covariance and names)
    ids = list(dict.fromkeys(name for points in precise for name in points.ids))
    labels = [control_label(name, axis) for name in ids for axis in (0, 1, 2, None)]
    no_sights, no_baselines, named = left_out(observations, baselines, labels, names)
    used = None if baselines is None or no_baselines.all() else baselines.without(no_baselines)
    network = Network(observations, np.flatnonzero(~no_sights), used)
    warn_of_near_ids(network.ids, place=network.name)
    not_control, named = np.zeros((len(network.ids) + 1, 3), bool), named.reshape(-1, 4)
    if ids:  # the extra row takes the stations that were not observed
        not_control[rows_of(network.ids, ids)] = named[:, :3] | named[:, 3:]
    control = resolve_control(network, settings, not_control[:-1])
    weights = {}
    if used is not None:
        centring = settings.instruments.centring_mm / 1000
        weights[Part.BASELINES] = baseline_weights(used, network.pairs, centring)
    if len(control.weighted.points):
        weights[Part.CONTROL] = control.weighted.weights()
    excluded = {Part.OBSERVATIONS: no_sights, Part.BASELINES: no_baselines}
    return Survey(settings, baselines, excluded, network, control, weights)
