"""Programs written against a release keep working: its names, flags and exercise ids remain."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from release.surface import RELEASED_MODULES, surface

SURFACES = sorted(Path(__file__).parent.glob("*/surface.json"))


@pytest.fixture(params=SURFACES, ids=lambda file: file.parent.name)
def released(request):
    return json.loads(request.param.read_bytes())


def still_takes(old, new):
    """Whether every call that fitted the old parameters fits the new ones."""
    new = [name if (name := p.partition("=")[0]) in old else p for p in new]  # now optional
    positional = [p for p in old[: old.index("*") if "*" in old else None] if p[:2] != "**"]
    added = [p for p in new if p not in old]
    return (
        new[: len(positional)] == positional
        and set(old) - {"*"} <= set(new)
        and all("=" in p or p.startswith("*") for p in added)
    )


@pytest.mark.parametrize(
    ("new", "fits"),
    [
        ("n p=1 rng=None", True),
        ("n p=1 * a=2", True),
        ("p=1 n", False),
        ("n p=2", False),
        ("n=0 p=1", True),
    ],
)
def test_what_counts_as_a_break(new, fits):
    assert still_takes(["n", "p=1"], new.split()) == fits


def test_every_name_takes_the_arguments_that_it_took(released):
    today = surface()["names"]
    assert released["names"].keys() <= today.keys()
    assert [n for n, old in released["names"].items() if not still_takes(old, today[n])] == []


def test_every_command_takes_the_flags_that_it_took(released):
    today = surface()["commands"]
    for command, flags in released["commands"].items():
        old, new = set(flags), set(today[command])
        assert all(flag.endswith("!") for flag in old - new), command
        assert not any(flag.endswith("!") for flag in new - old), command


def test_exercises_keep_their_ids_and_functions(released):
    assert released["exercises"].items() <= surface()["exercises"].items()


def test_the_released_modules_import_with_no_warning():
    script = "; ".join(f"from {module} import *" for module in RELEASED_MODULES)
    done = subprocess.run([sys.executable, "-Wd", "-c", script], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "lesson_lib" not in done.stderr
