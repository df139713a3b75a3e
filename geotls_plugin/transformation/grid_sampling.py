"""The shifts at all nodes of a lattice, computed only where they cannot be interpolated.

A surface costs a term per common point at each node, but is smooth except near those points. So a coarse
lattice is computed, and then halved again and again by cubic interpolation. A new node is computed only
beside a common point, or where the lattice before it showed that interpolation errs.
"""

from __future__ import annotations

import numpy as np
from scipy.ndimage import binary_dilation

from ..common import feedback
from ..numerics.linalg import Array
from .frame import chart_scales
from .grid import Lattice, Shifts

_COMPUTED = 20_000  # nodes, of the coarsest lattice at most, and of a batch
_BORDER = 3  # coarse cells around the lattice, since each halving loses a cell of its own at each end
_TOLERANCE = 4e-5  # metres; each halving errs by a quarter as much as the one before, or less


def _halved(values: Array) -> Array:
    """From n rows, 2n − 5: the inner ones, and between them the cubic through the four nearest."""
    result = np.empty((2 * len(values) - 5, *values.shape[1:]))
    result[::2] = values[1:-1]
    result[1::2] = (9 * (values[1:-2] + values[2:-1]) - values[:-3] - values[3:]) / 16
    return result


def _computed(shifts: Shifts, lattice: Lattice, start: int, stride: int, mask: Array) -> Array:
    """The shifts where ``mask`` is true. Its first node is ``start`` steps from the lattice's corner."""
    places = lattice.corner + (start + stride * np.argwhere(mask)[:, ::-1]) * lattice.step
    values = np.empty((len(places), 3))
    for first in range(0, len(places), _COMPUTED):
        feedback.progress()
        values[first : first + _COMPUTED] = shifts.at(places[first : first + _COMPUTED])
    return values


def sample(shifts: Shifts, lattice: Lattice) -> Array:
    """(rows, columns, 3): the shifts at all nodes, from the south-west corner."""
    columns, rows = map(int, lattice.counts)
    halvings = max(int(np.ceil(np.log2(lattice.size / _COMPUTED) / 2)), 0)
    stride, border = 2**halvings, _BORDER if halvings else 0
    start, shape = -border * stride, [-((1 - count) // stride) + 1 + 2 * border for count in (rows, columns)]
    rough = np.ones(shape, bool)
    values = _computed(shifts, lattice, start, stride, rough).reshape(*shape, 3)
    metres = np.r_[chart_scales((0.0, float(lattice.corner[1] + lattice.last[1]) / 2)), 1.0]
    known = (shifts.known[:, :2] - lattice.corner) / lattice.step
    for level in range(halvings):
        feedback.progress(level / halvings)
        start, stride = start + stride, stride // 2
        values = _halved(_halved(values).swapaxes(0, 1)).swapaxes(0, 1)
        wanted = rough[1:-1, 1:-1].repeat(2, axis=0).repeat(2, axis=1)[:-1, :-1].copy()
        wanted[tuple(np.rint((known - start) / stride).astype(int).T[::-1])] = True
        wanted = binary_dilation(wanted, np.ones((5, 5), bool))
        wanted[::2, ::2] = False
        exact, rough = _computed(shifts, lattice, start, stride, wanted), np.zeros_like(wanted)
        rough[wanted] = np.linalg.norm((exact - values[wanted]) * metres, axis=1) > _TOLERANCE
        values[wanted] = exact
    return values[-start : rows - start, -start : columns - start]
