"""Write examples/gnss: a simulated network of eight sessions, with one blunder, and its control."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from pyproj import Transformer

from gnss_simulation import AXES, observe, site

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "gnss"


def main() -> None:
    random = np.random.default_rng(2)
    places = site(random)
    campaign = observe(random, places, processing=0.1)
    campaign.vectors[11] += 0.06 * AXES[0]  # as a wrongly fixed ambiguity gives
    lines = ["session,from_id,to_id,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz"]
    for (start, end), vector, block, session in zip(*campaign):
        numbers = [
            *(f"{value:.4f}" for value in vector),
            *(f"{value:.3e}" for value in block[np.triu_indices(3)]),
        ]
        lines.append(",".join([session, f"P{start + 1}", f"P{end + 1}", *numbers]))
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / "baselines.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    grid = np.transpose(Transformer.from_crs(4978, 32637, always_xy=True).transform(*places.T))
    control = [
        f"P{row + 1}," + ",".join(f"{value:.3f}" for value in grid[row]) + ",EPSG:32637" for row in (0, 7)
    ]
    (FOLDER / "control.csv").write_text("\n".join(["id,x,y,z,crs", *control]) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
