import json
import os

import nbformat
import pytest
from hypothesis import settings

import claims
from grasshop.site.pages import execute
from jupyter_lab import chromium, find_chromium, serve

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")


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
def executed(tmp_path_factory, worker_id):
    """A notebook with its outputs and its claims. Each is run once, whichever worker asks first."""
    own = tmp_path_factory.getbasetemp()
    shared = own if worker_id == "master" else own.parent

    def run(path):
        kept = shared / f"{path.parent.name}-{path.name}"
        if not kept.exists():
            notebook = nbformat.read(path, as_version=4)
            notebook.cells.append(claims.checking_cell(path.stem))
            execute(notebook)
            notebook.metadata.claims = json.loads(notebook.cells.pop().outputs[0].text)
            nbformat.write(notebook, own / "running.ipynb")
            (own / "running.ipynb").replace(kept)
        return nbformat.read(kept, as_version=4)

    return run


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Whatever needs a browser or a kernel is slow. Long files start first, to end together."""
    heavy = [
        item for item in items if {"browser", "executed"} & set(getattr(item, "fixturenames", ()))
    ]
    for item in heavy:
        item.add_marker(pytest.mark.slow)
    files = {item.path for item in heavy}
    items.sort(key=lambda item: (item.path.name != "test_exercises.py", item.path not in files))
