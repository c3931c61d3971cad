import re
from contextlib import redirect_stdout, suppress
from io import StringIO

import pytest

from grasshop.cli import main
from grasshop.locations import course_root
from grasshop.site import pages
from live_site import hosting, visiting


@pytest.fixture(scope="session")
def site(tmp_path_factory, shared_folder, executed):
    """The lessons' outputs come from the one run that test_notebooks.py also reads."""
    kept = shared_folder / "www/course"
    # Another worker may be going through them from the first.
    paths = [*course_root().glob("notebooks/*.ipynb"), *course_root().glob("slides/*.ipynb")]
    runs = [executed(path) for path in sorted(paths, reverse=True)]
    if kept.exists():
        return kept

    def fill_in(notebook):
        (run,) = (run for run in runs if run.cells[0] == notebook.cells[0])
        wanted = {cell.id for cell in notebook.cells}
        notebook.update(run, cells=[cell for cell in run.cells if cell.id in wanted])

    folder = tmp_path_factory.mktemp("www")
    with pytest.MonkeyPatch.context() as patch, redirect_stdout(StringIO()) as said:
        patch.setattr(pages, "execute", fill_in)
        assert main(["site", str(folder / "course")]) == 0
    assert not re.search("WARNING|ERROR|read-only", said.getvalue()), said.getvalue()
    with suppress(OSError):  # another worker was quicker
        folder.rename(kept.parent)
    return kept


@pytest.fixture(scope="session")
def address(site):
    with hosting(site) as address:
        yield address


@pytest.fixture
def visitor(browser, address):
    with visiting(browser, address) as visitor:
        yield visitor
