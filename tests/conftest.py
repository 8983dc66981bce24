import gc
import os
import tempfile

import pytest
from hypothesis import settings
from stored_site import EXAMPLE, project_in
from support import Toy

import pilecode
from pilecode.garbage import SELDOM

gc.set_threshold(*SELDOM)
settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    """A cache of the run's own, which in CI its other steps share. Workers inherit it, so a plan is compiled once."""
    if not hasattr(config, "workerinput") and not (os.environ.get("CI") and os.environ.get("PILECODE_CACHE")):
        folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        os.environ["PILECODE_CACHE"] = folder.name
        config.add_cleanup(folder.cleanup)


@pytest.fixture
def toy(tmp_path):
    return Toy(tmp_path / "toy")


@pytest.fixture(scope="session")
def site():
    return pilecode.design_site(EXAMPLE / "project.yaml")


@pytest.fixture
def project(tmp_path):
    return project_in(tmp_path)
