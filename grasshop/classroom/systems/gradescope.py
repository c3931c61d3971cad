"""Build the zip of a Gradescope autograder, and grade one submission when Gradescope runs it."""

import json
import secrets
import signal
import sys
import traceback
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib.metadata import requires
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from grasshop.classroom.assignment import parse_assignment, read_assignment
from grasshop.classroom.intake.collecting import own_files
from grasshop.classroom.intake.unpacking import Unpacker
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.examiner import Examiner
from grasshop.classroom.marks.notes import not_graded
from grasshop.exercises import EXERCISES
from grasshop.judge import feedback
from grasshop.locations import PACKAGES, course_root
from grasshop.running.sandbox import Bubblewrap, as_nobody, first_working
from grasshop.safe_writing import replace_file

SECONDS = 540  # Gradescope allows 600 seconds, and gives no points if a run takes longer
SETUP = """#!/usr/bin/env bash
# Install Python 3.11 separately, because Gradescope needs the image's own python3 unchanged.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install -y python3.11 python3.11-venv
python3.11 -m venv "$here/venv"
"$here/venv/bin/pip" install -r "$here/requirements.txt"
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


def autograder_zip(assignment_file: Path) -> bytes:
    """Return the contents of the zip that an instructor uploads to Gradescope as the autograder.

    The zip holds a copy of both of our packages, so that it judges exactly as `check` does here.
    """
    assignment = read_assignment(assignment_file)
    private = {
        "version": 1,
        "assignment": assignment.text,
        "own": assignment.own,
        "seed": secrets.randbelow(10**6),
    }
    contents: dict[str, str | bytes] = {
        "setup.sh": SETUP,
        "run_autograder": RUN,
        "requirements.txt": _requirements(),
        "private.json": json.dumps(private),
        **dict(_our_files()),
    }
    with zipfile.ZipFile(packed := BytesIO(), "w") as archive:
        for name, data in contents.items():
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, 0o100755 << 16  # Unix, executable
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _requirements() -> str:
    """Return the text of a requirements.txt with grasshop's dependencies, but not its extras."""
    return "".join(f"{line}\n" for line in requires("grasshop") or [] if "extra ==" not in line)


def _our_files() -> Iterator[tuple[str, bytes]]:
    """Yield the name in the zip and the contents of each file of our two packages.

    The scripts of the lessons and exercises are included, in the place where a wheel has them.
    """
    for root, prefix, patterns in [
        *((folder, name, ["**/*"]) for name, folder in PACKAGES.items()),
        (course_root(), "grasshop/_course", ["notebooks/*.py", "exercises/**/*.py"]),
    ]:
        for path in sorted(path for pattern in patterns for path in root.glob(pattern)):
            if path.is_file() and not {"__pycache__", "_course"} & {*path.relative_to(root).parts}:
                yield f"{prefix}/{path.relative_to(root).as_posix()}", path.read_bytes()


def run(root: Path) -> None:
    """Grade the submission in Gradescope's folder `root`, and write results/results.json there.

    The file is written even if time runs out or the grader fails, with the scores reached so far.
    """
    tests: list[dict[str, Any]] = []
    notes: list[str] = []
    try:
        with _time_limit():
            _grade(root, tests, notes)
    except KeyboardInterrupt:
        notes.append("time ran out")
    except Exception as error:
        notes.append(_report_fault(error))
    output = "\n".join(dict.fromkeys(notes))
    results: dict[str, Any] = {"tests": tests, "output": output, "output_format": "text"}
    if not tests:
        results["score"] = 0  # Gradescope needs either tests or a score
    (root / "results").mkdir(exist_ok=True)
    replace_file(root / "results/results.json", json.dumps(results, indent=1))


@contextmanager
def _time_limit() -> Iterator[None]:
    """Raise KeyboardInterrupt inside the `with` block if it lasts longer than SECONDS."""
    with ExitStack() as cleanup:
        if sys.platform != "win32":
            handler = signal.signal(signal.SIGALRM, signal.default_int_handler)
            cleanup.callback(signal.signal, signal.SIGALRM, handler)
            signal.alarm(SECONDS)
            cleanup.callback(signal.alarm, 0)
        yield


def _grade(root: Path, tests: list[dict[str, Any]], notes: list[str]) -> None:
    """Judge the submission. Add an entry for each exercise to `tests`, and any notes to `notes`.

    The lists are filled as the work goes on, so they hold what was done if it is interrupted.
    """
    (file := root / "source/private.json").chmod(0o600)  # it may hold an instructor's solutions
    private = json.loads(file.read_bytes())
    assignment = parse_assignment(private["assignment"], private["own"].__getitem__)
    exercises = [EXERCISES[exercise] for exercise in assignment.points]
    tests += [
        {
            "name": f"{exercise.id} {exercise.title}",
            "number": str(number),
            "score": 0,
            "max_score": assignment.points[exercise.id],
            "status": "failed",
            "output": "Not judged: the grader ran out of time, or failed, before finishing this.",
            "output_format": "text",
            "visibility": "visible",
        }
        for number, exercise in enumerate(exercises, 1)
    ]
    sandbox = first_working(Bubblewrap([]), as_nobody)
    with TemporaryDirectory() as store:
        unpacker = Unpacker(Path(store))
        entries, left_out = own_files(list(unpacker.folder(root / "submission", ())), unpacker)
        work = Work(entries)
        notes += [*left_out, *work.notes]
        with Examiner(work, exercises, private["seed"], sandbox) as examiner:
            for exercise, test in zip(exercises, tests, strict=True):
                try:
                    verdict = examiner.verdict(exercise)
                    test["score"] = round(test["max_score"] * verdict.score / verdict.possible, 2)
                    test["status"] = "passed" if verdict.status == "right" else "failed"
                    test["output"] = feedback.as_text(verdict)
                except Exception as error:  # the other exercises must keep their scores
                    test["output"] = _report_fault(error)
                notes += map(str, examiner.notes)


def _report_fault(error: Exception) -> str:
    """Print the traceback of an error in the grader, and return a message for the student.

    Gradescope shows what is printed only to the instructor.
    """
    traceback.print_exception(error)
    return str(not_graded(f"the grader failed with {error!r:.200}. Please tell your instructor."))


if __name__ == "__main__":
    run(Path(sys.argv[1]))
