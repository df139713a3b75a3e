"""Run the benchmarks, or those whose names hold the given words, each in a process of its own."""

from __future__ import annotations

import subprocess
import sys

import adjustment
import applying
import deformation
import design
import estimation
import sizes

MODULES = (estimation, deformation, design, applying, adjustment, sizes)
CASES = {f"{module.__name__}.{case.__name__}": case for module in MODULES for case in module.CASES}

if __name__ == "__main__":
    if sys.argv[1:2] == ["--case"]:
        print(f"{sys.argv[2]}: {CASES[sys.argv[2]]()}", flush=True)
    else:
        for name in CASES:
            if any(word in name for word in sys.argv[1:] or [""]):
                subprocess.run([sys.executable, __file__, "--case", name], check=True)
