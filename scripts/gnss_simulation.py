"""GNSS campaigns with a known truth, for tests and studies. It shares no code with the plugin."""

from __future__ import annotations

from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

ORIGIN = np.array([3705593.0, 3084206.0, 4162021.0])  # near Trabzon
_UP = ORIGIN / np.linalg.norm(ORIGIN)
_EAST = np.cross([0, 0, 1], _UP) / np.linalg.norm(np.cross([0, 0, 1], _UP))
AXES = np.array([_EAST, np.cross(_UP, _EAST), _UP])  # east, north and up, to a fifth of a degree

# Ten stations in eight sessions of four receivers. Each station is set up three or four times.
SESSIONS = (
    (0, 1, 2, 3),
    (2, 4, 5, 6),
    (6, 7, 8, 9),
    (9, 0, 4, 1),
    (3, 5, 7, 0),
    (8, 1, 6, 3),
    (4, 7, 2, 8),
    (5, 9, 1, 7),
)


class Campaign(NamedTuple):
    pairs: Any
    vectors: Any
    covariances: Any
    sessions: list[str]

    def baselines(self, api: Any, *, labelled: bool = True) -> Any:
        """As the plugin's ``Baselines``, with the stations named by their rows."""
        sessions = self.sessions if labelled else ()
        return api.Baselines(*self.pairs.T, self.vectors, self.covariances, sessions=sessions)


def site(random: Any, count: int = 10, width: float = 3000.0) -> Any:
    """Geocentric stations on nearly level ground."""
    return ORIGIN + random.uniform(-0.5, 0.5, (count, 3)) * [width, width, width / 20] @ AXES


def observe_plan(random: Any, places: Any, pairs: Any, sigmas: Any, sessions: Any = None) -> Campaign:
    """Baselines with these standard deviations. In a session, half of each variance is from either end."""
    labels = [str(label) for label in (range(len(pairs)) if sessions is None else sessions)]
    setups = {label: random.normal(size=places.shape) / np.sqrt(2) for label in dict.fromkeys(labels)}
    errors = np.array(
        [setups[label][end] - setups[label][start] for label, (start, end) in zip(labels, pairs)]
    )
    vectors = places[pairs[:, 1]] - places[pairs[:, 0]] + errors * sigmas[:, None]
    return Campaign(pairs, vectors, sigmas[:, None, None] ** 2 * np.eye(3), labels)


def observe(
    random: Any,
    places: Any,
    sessions: Any = SESSIONS,
    *,
    dependent: bool = True,
    too_well: float = 1.0,
    uneven: float = 1.0,
    processing: float = 0.0,
) -> Campaign:
    """Each set-up has an error of 2, 2 and 5 mm along east, north and up, which its baselines share.

    Args:
        dependent: all the baselines of a session, and not only those from its first station.
        too_well: the real standard deviations over the stated ones.
        uneven: each set-up's errors are up to this many times larger or smaller, and are stated so.
        processing: each baseline's own error, as a share of a set-up's.
    """
    root = np.diag([0.002, 0.002, 0.005]) @ AXES
    pairs, vectors, covariances, labels = [], [], [], []
    for number, stations in enumerate(sessions, 1):
        sizes = dict(zip(stations, uneven ** random.uniform(-1, 1, len(stations))))
        seen = {row: places[row] + sizes[row] * random.normal(size=3) @ root for row in stations}
        for start, end in combinations(stations, 2):
            own = processing * random.normal(size=3) @ root
            if dependent or start == stations[0]:
                pairs.append((start, end))
                vectors.append(seen[end] - seen[start] + own)
                covariances.append((sizes[start] ** 2 + sizes[end] ** 2) * root.T @ root / too_well**2)
                labels.append(str(number))
    return Campaign(np.array(pairs), np.round(vectors, 4), np.array(covariances), labels)
