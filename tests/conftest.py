import json
import os
import sys

import nbformat
import pytest
from hypothesis import settings

import claims
from grasshop.running.runner import use_runner
from grasshop.site.pages import execute
from jupyter_lab import chromium, find_chromium, serve
from warm_runner import WarmChildProcess

# Each worker has one core. Further threads in its kernels would only compete for it.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _runner(request):
    """Fork the judge's process, except in tests whose subject is that process."""
    if sys.platform == "linux" and not request.node.get_closest_marker("cold_start"):
        use_runner(WarmChildProcess)
    yield
    use_runner()


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        reason = "needs Chromium: put it on PATH, or set CHROMIUM to its executable"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def server(browser, tmp_path_factory):
    with serve(tmp_path_factory.mktemp("lab")) as running:
        yield running


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory, worker_id):
    """A folder that all the workers of this run can see."""
    own = tmp_path_factory.getbasetemp()
    return own if worker_id == "master" else own.parent


@pytest.fixture(scope="session")
def executed(tmp_path_factory, shared_folder):
    """A notebook with its outputs and its claims. Each is run once, whichever worker asks first."""
    own = tmp_path_factory.getbasetemp()

    def run(path):
        kept = shared_folder / f"{path.parent.name}-{path.name}"
        if not kept.exists():
            notebook = nbformat.read(path, as_version=4)
            if any(cell.cell_type == "code" for cell in notebook.cells):
                notebook.cells.append(claims.checking_cell(path))
                execute(notebook)
                notebook.metadata.claims = json.loads(notebook.cells.pop().outputs[0].text)
            nbformat.write(notebook, own / "running.ipynb")
            (own / "running.ipynb").replace(kept)
        return nbformat.read(kept, as_version=4)

    return run


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Start with the files that need a browser or a kernel, so that the workers end together."""
    for item in items:  # running every lesson is slow, so the README's command runs only one
        if "executed" in getattr(item, "fixturenames", ()) and "[04_" not in item.name:
            item.add_marker(pytest.mark.slow)
    heavy = {"browser", "executed"}
    files = {item.path for item in items if heavy & set(getattr(item, "fixturenames", ()))}
    items.sort(key=lambda item: (item.path.name != "test_exercises.py", item.path not in files))
