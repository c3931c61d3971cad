"""A Gradescope autograder: building its zip, and what its run_autograder runs."""

import json
import secrets
import signal
import sys
import zipfile
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from grasshop.classroom.assignment import parse_assignment, read_assignment
from grasshop.classroom.intake.collecting import own_files
from grasshop.classroom.intake.unpacking import Unpacker
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.examiner import Examiner
from grasshop.classroom.marks.notes import Note
from grasshop.exercises import EXERCISES
from grasshop.judge import feedback
from grasshop.locations import PACKAGES, course_root
from grasshop.running.sandbox import Bubblewrap, as_nobody, first_working
from lesson_lib.validation.textfiles import replace_file

SECONDS = 540  # Gradescope allows 600, and gives 0 to a run that takes longer
SETUP = """#!/usr/bin/env bash
# Python 3.11 goes beside the image's own python3, which Gradescope needs as it is.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install -y python3.11 python3.11-venv
python3.11 -m venv "$here/venv"
"$here/venv/bin/pip" install "numpy>=2" "scipy>=1.13" "cloudpickle>=3" "psutil>=6" \\
  "jupytext>=1.19" "ipython>=8.18" "networkx>=3.3" "matplotlib>=3.9"
chmod -R a+rX "$here"
"""
RUN = """#!/usr/bin/env bash
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)
[ -d "$root/source" ] || root=$(dirname "$root")
python=$root/source/venv/bin/python
[ -x "$python" ] || python=python3
export PYTHONPATH=$root/source OPENBLAS_NUM_THREADS=1
exec "$python" -P -m grasshop.classroom.systems.gradescope "$root"
"""


def autograder_zip(assignment: Path) -> bytes:
    """It carries this very package, so that it judges as the students' `check` does."""
    read = read_assignment(assignment)
    contents = {"setup.sh": SETUP.encode(), "run_autograder": RUN.encode()}
    private = {
        "version": 1,
        "assignment": read.text,
        "own": read.own,
        "seed": secrets.randbelow(10**6),
    }
    contents["private.json"] = json.dumps(private).encode()
    for root, prefix, patterns in [
        *((folder, name, ["**/*"]) for name, folder in PACKAGES.items()),
        (course_root(), "grasshop/_course", ["notebooks/*.py", "exercises/**/*.py"]),
    ]:
        for path in sorted(path for pattern in patterns for path in root.glob(pattern)):
            if path.is_file() and not {"__pycache__", "_course"} & {*path.relative_to(root).parts}:
                contents[f"{prefix}/{path.relative_to(root).as_posix()}"] = path.read_bytes()
    with zipfile.ZipFile(packed := BytesIO(), "w") as archive:
        for name, data in contents.items():
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, 0o100755 << 16  # Unix, executable
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def run(root: Path) -> None:
    (file := root / "source/private.json").chmod(0o600)  # it may hold an instructor's solutions
    private = json.loads(file.read_bytes())
    assignment, seed = (
        parse_assignment(private["assignment"], private["own"].__getitem__),
        private["seed"],
    )
    sandbox = first_working(Bubblewrap([]), as_nobody)
    tests: dict[str, dict[str, Any]] = {
        exercise: {
            "name": f"{exercise} {EXERCISES[exercise].title}",
            "number": str(place),
            "score": 0,
            "max_score": points,
            "status": "failed",
            "output": "Not judged: the answers up to this one used all the time.",
            "output_format": "text",
            "visibility": "visible",
        }
        for place, (exercise, points) in enumerate(assignment.points.items(), 1)
    }
    with TemporaryDirectory() as store:
        unpacker = Unpacker(Path(store))
        handed_in = unpacker.folder(root / "submission", ())
        entries, notes = own_files(list(handed_in), unpacker)
        work = Work(entries)
        with Examiner(work, [EXERCISES[e] for e in tests], seed, sandbox) as examiner:
            _fill_in(tests, examiner)
    results = {
        "tests": list(tests.values()),
        "output": "\n".join(dict.fromkeys([*notes, *work.notes, *map(str, examiner.notes)])),
        "output_format": "text",
    }
    (root / "results").mkdir(exist_ok=True)
    replace_file(root / "results/results.json", json.dumps(results, indent=1))


def _fill_in(tests: dict[str, dict[str, Any]], examiner: Examiner) -> None:
    if sys.platform != "win32":
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.alarm(SECONDS)
    try:
        for exercise, test in tests.items():
            verdict = examiner.verdict(EXERCISES[exercise])
            test["score"] = round(test["max_score"] * verdict.score / verdict.possible, 2)
            test["status"] = "passed" if verdict.status == "right" else "failed"
            test["output"] = feedback.as_text(verdict)
    except KeyboardInterrupt:
        examiner.notes.append(Note("time ran out"))


if __name__ == "__main__":
    run(Path(sys.argv[1]))
