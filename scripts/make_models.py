"""Write the built-in models as .model3 files, which open in the Model Designer."""

from __future__ import annotations

from harness import ROOT, start_plugin

if __name__ == "__main__":
    start_plugin()
    from geotls.processing_provider.models import MODELS

    for model in (kind() for kind in MODELS):
        model.toFile(str(ROOT / "processing_provider" / "models" / f"{model.name()}.model3"))
