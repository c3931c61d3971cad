"""Fetching the parts of the live site, with a stand-in for npm."""

import subprocess
import sys
from hashlib import sha256

import pytest

from grasshop.site import downloads

WRITE = "import sys, pathlib; pathlib.Path(sys.argv[1], 'a.tgz').write_text({!r})"


@pytest.fixture
def npm(tmp_path, monkeypatch):
    """Pin one package. The fixture is a function that sets the Python code which plays npm."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setitem(downloads.PINS, "npm", {"a@1": sha256(b"right").hexdigest()})
    return lambda code: monkeypatch.setattr(
        downloads, "_command", lambda _: [sys.executable, "-c", code]
    )


def test_a_file_is_fetched_once_and_again_if_it_is_damaged(npm):
    npm(WRITE.format("right"))
    file = downloads.fetch("npm")["a@1"]
    npm("exit('no connection')")
    assert downloads.fetch("npm")["a@1"].read_text() == "right"
    file.write_text("damaged")
    with pytest.raises(downloads.Unavailable, match="npm failed: no connection"):
        downloads.fetch("npm")


def test_a_file_with_another_hash_is_refused(npm):
    npm(WRITE.format("other"))
    with pytest.raises(downloads.Unavailable, match="a@1 with the wrong hash"):
        downloads.fetch("npm")
    assert not any(downloads.cache_folder().iterdir())


def test_a_missing_npm_is_named(npm, monkeypatch):
    monkeypatch.setenv("PATH", "")
    with pytest.raises(downloads.Unavailable, match="npm is not installed"):
        downloads.fetch("npm")


def test_looking_for_pip_does_not_break_a_later_import_of_nbgrader():
    script = "from grasshop.site import downloads; downloads._command('pip'); import nbgrader.utils"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
