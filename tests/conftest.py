import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import harness

harness.register()
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=40,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    return harness.start_plugin()[0]


@pytest.fixture(scope="session")
def public():
    """Other projects' data files, which are not part of this one."""
    folder = os.environ.get("GEOTLS_PUBLIC_DATA")
    if not folder:
        pytest.skip("GEOTLS_PUBLIC_DATA is not set")
    return Path(folder)


@pytest.fixture
def heard():
    """What the geodesy says during a test."""
    from geotls.geotls_plugin.common import feedback
    from support.running import Heard

    listener = Heard()
    with feedback.listening(listener):
        yield listener
