"""Write examples/landslide/prisms.csv: two years of a robotic total station, with a known truth.

R1 to R4 are at rest. P1 creeps 25 mm a year, P2 only swings with the season and got a new prism on
2024-03-12, P3 creeps 12 mm a year and speeds up through the last 60 days, and P4 is at rest. The instrument's
pillar shifts and turns slowly, which moves every coordinate.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np

from simulated_series import DAYS_PER_YEAR, acceleration, daily, noise, season

PATH = Path(__file__).parent.parent / "examples/landslide/prisms.csv"
DAYS = 731
INSTRUMENT = np.array([500.0, 300.0, 120.0])
DOWNHILL = np.array([0.36, -0.80, -0.48])
PLACES = {
    "R1": (352.0, 468.0, 161.0),
    "R2": (661.0, 492.0, 170.0),
    "R3": (378.0, 262.0, 114.0),
    "R4": (644.0, 281.0, 118.0),
    "P1": (468.0, 447.0, 158.0),
    "P2": (571.0, 462.0, 163.0),
    "P3": (508.0, 398.0, 141.0),
    "P4": (432.0, 366.0, 133.0),
}


def main() -> None:
    random, dates = np.random.default_rng(2024), daily(DAYS, "2023-01-01")
    years = np.arange(DAYS)[:, None] / DAYS_PER_YEAR
    moves = {
        "P1": 0.025 * years * DOWNHILL,
        "P2": season(DAYS, 3.0) * [0.3, -0.4, 0.9]
        + (dates >= np.datetime64("2024-03-12"))[:, None] * np.array([0.009, 0.006, -0.012]),
        "P3": (0.012 * years + acceleration(DAYS, 30)) * DOWNHILL,
    }
    turn, shift = 2e-5 * years[:, 0], years * [0.003, -0.002, -0.004]
    lines = []
    for name, place in PLACES.items():
        offsets = np.array(place) - INSTRUMENT + moves.get(name, 0.0) + noise(random, DAYS, 3, 0.7, 0.25)
        offsets[random.random(DAYS) < 0.003] += [0.0, 0.02, 0.01]  # a sighting through rain
        east, north, up = offsets.T
        seen = np.column_stack([east - turn * north, north + turn * east, up]) + INSTRUMENT + shift
        for day in np.flatnonzero(random.random(DAYS) > (0.01 if name[0] == "R" else 0.05)):
            lines.append((str(dates[day]), name, *(f"{value:.4f}" for value in seen[day])))
    PATH.parent.mkdir(exist_ok=True)
    rows = sorted(lines, key=lambda line: (line[0], list(PLACES).index(line[1])))
    text = "".join(",".join([name, date, *values]) + "\n" for date, name, *values in rows)
    PATH.write_text("id,date,x,y,z\n" + text, encoding="utf-8")


if __name__ == "__main__":
    main()
