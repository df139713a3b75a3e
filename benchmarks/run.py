"""Run the benchmarks, or those whose names hold the given words, each in a process of its own."""

from __future__ import annotations

import subprocess
import sys
from importlib import import_module
from pathlib import Path

# Every module of this folder that lists its benchmarks in CASES.
MODULES = [
    import_module(file.stem) for file in sorted(Path(__file__).parent.glob("*.py")) if file.stem != "run"
]
CASES = {
    f"{module.__name__}.{case.__name__}": case for module in MODULES for case in getattr(module, "CASES", ())
}

if __name__ == "__main__":
    if sys.argv[1:2] == ["--case"]:
        print(f"{sys.argv[2]}: {CASES[sys.argv[2]]()}", flush=True)
    else:
        for name in CASES:
            if any(word in name for word in sys.argv[1:] or [""]):
                subprocess.run([sys.executable, __file__, "--case", name], check=True)
