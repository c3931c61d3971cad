"""The Gradescope autograder: what its zip holds, and the results that it writes."""

import json
import os
import signal
import site
import subprocess
import sys
import time
import tomllib
import venv
import zipfile
from pathlib import Path
from shutil import rmtree

import pytest
from packaging.requirements import Requirement

from answers import SOLUTIONS
from grasshop.classroom.marks.examiner import Examiner
from grasshop.classroom.systems import gradescope
from grasshop.judge.verdicts import PartVerdict, Verdict
from submissions import W8, in_process, notebook, write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Gradescope runs on Linux")
ROOT = Path(__file__).parents[2]
BOTH_PACKAGES = ["lesson_lib", "grasshop"]
TOML = "[points]\nw8 = 4\np14 = 5\n[written]\np14 = 2\n"
# Its `truth` works while the file is being loaded, and fails once a student's answer is judged.
FRAGILE = """# %% [markdown]
# *twice · Easy*

# %%
def twice(n):
    # Solution
    return 2 * n
    # End of solution

# %%
from grasshop import Exercise, Value

calls = []

def truth(n):
    calls.append(n)
    if len(calls) > 5:
        raise KeyError("a slip")
    return 2 * n

EXERCISE = Exercise("twice", "Twice", ["twice(n)"], [Value("twice", truth).part("all", 10, lambda rng: [(1,)])])
"""


def unpacked(folder, files):
    """Build the autograder for hw.toml, and lay it out as Gradescope does. Return its root."""
    assert in_process("gradescope", write(folder, files) / "hw.toml").returncode == 0
    root = folder / "autograder"
    with zipfile.ZipFile(folder / "hw.zip") as archive:
        assert archive.getinfo("run_autograder").external_attr >> 16 & 0o111
        archive.extractall(root / "source")
        archive.extract("run_autograder", root)
    return root


def run_autograder(root):
    """Run it in a Python that has our dependencies, but cannot import our installed packages."""
    venv.create(root / "source/venv", symlinks=True)  # where setup.sh would put it
    files = {
        f"{name}.py": f"raise ImportError('{name} is not in the zip')" for name in BOTH_PACKAGES
    }
    files["dependencies.pth"] = "\n".join(site.getsitepackages())
    write(next(root.glob("source/venv/lib/*/site-packages")), files)
    return subprocess.run(
        ["bash", root / "run_autograder"],
        env={"PATH": os.environ["PATH"]},
        capture_output=True,
        text=True,
        timeout=600,
    )


def results(root):
    return json.loads((root / "results/results.json").read_bytes())


def scores(root):
    return [(test["score"], test["max_score"], test["status"]) for test in results(root)["tests"]]


@pytest.fixture
def root(tmp_path):
    return unpacked(tmp_path, {"hw.toml": TOML})


def test_the_autograder_needs_no_installed_copy_of_our_packages(root):
    hog = "def expected_kron_edges(K, k): return [bytearray(b'x') * 10**7 for _ in range(999)]"
    imports = "from collections import Counter\nimport lesson_lib as ll"
    write(root, {"submission/hw.ipynb": notebook(imports, hog, SOLUTIONS["p14"])})
    done = run_autograder(root)
    assert done.returncode == 0, done.stderr
    assert scores(root) == [(0, 4, "failed"), (5, 5, "passed")]
    assert "ran out of memory" in results(root)["tests"][0]["output"]


@pytest.mark.parametrize("package", BOTH_PACKAGES)
def test_it_would_fail_if_a_package_were_left_out(package, root):
    rmtree(root / "source" / package)
    done = run_autograder(root)
    assert done.returncode != 0
    assert f"{package} is not in the zip" in done.stderr


def test_the_zip_has_the_data_files(root):
    patterns = ["lesson_lib/**/*.*", "grasshop/**/*.*"]
    files = {path.relative_to(ROOT) for pattern in patterns for path in ROOT.glob(pattern)}
    data = {path for path in files if path.suffix not in (".py", ".pyc")}
    assert {path.parts[0] for path in data} == set(BOTH_PACKAGES)
    assert [path for path in data if not (root / "source" / path).exists()] == []


def test_setup_installs_the_dependencies_that_the_package_declares(root):
    subprocess.run(["bash", "-n", root / "source/setup.sh"], check=True)
    assert 'install -r "$here/requirements.txt"' in (root / "source/setup.sh").read_text()
    listed = (root / "source/requirements.txt").read_text().splitlines()
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert set(map(Requirement, listed)) == set(map(Requirement, declared["dependencies"]))


def test_a_fault_in_one_exercises_judge_costs_only_that_exercise(tmp_path):
    toml = 'exercises = ["twice.py"]\n[points]\ntwice = 3\nw8 = 4\n'
    root = unpacked(tmp_path, {"hw.toml": toml, "twice.py": FRAGILE})
    write(root, {"submission/hw.py": f"def twice(n): return n + n\n{W8}"})
    assert "Traceback" in run_autograder(root).stderr
    assert scores(root) == [(0, 3, "failed"), (4, 4, "passed")]
    assert "NOT GRADED: the grader failed with KeyError" in results(root)["tests"][0]["output"]


def test_results_are_written_when_the_assignment_cannot_be_loaded(root):
    write(root, {"source/private.json": "{}"})
    gradescope.run(root)
    assert results(root)["score"] == 0
    assert "the grader failed" in results(root)["output"]
    assert signal.alarm(0) == 0


def test_the_scores_so_far_are_written_when_time_runs_out(root, monkeypatch):
    def verdict(_examiner, exercise):
        if exercise.id == "p14":
            assert signal.setitimer(signal.ITIMER_REAL, 0.01)[0] > 0  # bring the alarm forward
            time.sleep(60)
        return Verdict(exercise.id, 0, [PartVerdict("", 10, "right")])

    monkeypatch.setattr(Examiner, "verdict", verdict)
    monkeypatch.setattr(gradescope, "first_working", lambda *_: None)
    gradescope.run(write(root, {"submission/hw.py": W8}))
    assert scores(root) == [(4, 4, "passed"), (0, 5, "failed")]
    assert results(root)["output"] == "time ran out"
