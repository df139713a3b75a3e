"""A surface at very many places, against a plain dense computation."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from geotls.geotls_plugin.numerics import far_field
from geotls.geotls_plugin.numerics.kriging import Interpolant, Kernel


def dense(name, first, second):
    r = cdist(first, second) / 2000
    return 0.01 * (r**2 * np.log(np.maximum(r, 1e-300)) if name == "spline" else (1 + r) * np.exp(-r))


@pytest.mark.parametrize("name", ["collocation", "spline"])
@pytest.mark.parametrize("layout", ["even", "town", "road", "coarse tiles"])
def test_many_places_get_the_exact_surface(name, layout, monkeypatch):
    random = np.random.default_rng(0)
    nodes = random.uniform(-5000, 5000, (250, 2)) * [1, 0.02 if layout == "road" else 1]
    if layout == "town":
        nodes[:150] = random.normal(1000, 200, (150, 2))
    elif layout == "coarse tiles":  # their polynomials fail, and the probes have to notice
        monkeypatch.setattr(far_field, "_REACH", 1.02)
    places = np.vstack([nodes, random.uniform(-1.3, 1.3, (6000, 2)) * np.abs(nodes).max(axis=0), [[1e5, 0]]])
    noise = np.full(250, 0.005**2)
    values = 0.15 * np.sin(nodes / 1500) + random.normal(0, 0.005, nodes.shape)
    # [K F; Fᵀ 0] [w; β] = [values; 0], and the variance is k₀ − [k f] [K F; Fᵀ 0]⁻¹ [k f]ᵀ.
    design, wanted = (np.column_stack([np.ones(len(item)), item]) for item in (nodes, places))
    system = np.block([[dense(name, nodes, nodes) + np.diag(noise), design], [design.T, np.zeros((3, 3))]])
    solution, right = (
        np.linalg.solve(system, np.vstack([values, np.zeros((3, 2))])),
        np.hstack([dense(name, places, nodes), wanted]),
    )
    variances = 0.01 * (name != "spline") - np.einsum("mi,im->m", right, np.linalg.solve(system, right.T))

    surface = Interpolant(Kernel(name, 0.01, 2000), nodes, noise, solution[:250], solution[250:], 0.0)
    assert np.abs(surface.at(places) - right @ solution).max() < 1e-6
    assert np.abs(np.sqrt(surface.variance(places)) - np.sqrt(variances)).max() < 2e-5
    exact = [part == surface._exactly_at for (job, _), part in surface._tiles.items() if job == "_values_in"]
    assert (np.mean(exact) > 0.5) == (layout == "coarse tiles")
