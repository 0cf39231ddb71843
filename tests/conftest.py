import gc
import tempfile

import pytest


def pytest_configure(config):
    """Keep the tests' caches out of the home folder, from before the first test module is imported."""
    if hasattr(config, "workerinput"):
        # A worker inherits all of this, and so shares the cache with the others.
        return
    folder = tempfile.TemporaryDirectory(prefix="calcsheets-tests-")
    patch = pytest.MonkeyPatch()
    patch.setenv("XDG_CACHE_HOME", folder.name)
    # The matrices are small and the tests already share the cores, so more threads would only wait.
    patch.setenv("OPENBLAS_NUM_THREADS", "1")
    # Or else each command that a test starts would compile the package again.
    patch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    config.add_cleanup(folder.cleanup)
    config.add_cleanup(patch.undo)


def pytest_collection_finish():
    """Spare the collector from searching thousands of test objects again in every calculation."""
    gc.freeze()
    gc.set_threshold(50_000)


def pytest_sessionfinish():
    """Collecting all that is left would take longer than xdist waits for a worker to end."""
    gc.freeze()
