import os
import tempfile

import pytest
from hypothesis import settings
from support import Toy

settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_cache():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["PILECODE_CACHE"] = folder
        yield


@pytest.fixture
def toy(tmp_path):
    return Toy(tmp_path / "toy")
