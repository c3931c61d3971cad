import re
import shlex
from pathlib import Path
from types import SimpleNamespace

import pytest

from grasshop.classroom.marks.examiner import Examiner
from grasshop.cli import grade
from grasshop.judge.verdicts import PartVerdict, Verdict
from small_class import FILES
from submissions import in_process, read_csv, write


def declared_verdict(examiner, exercise):
    """Return the verdict that the latest file's first cell declares, such as "# w4 earns 7"."""
    text = "".join(c.source for document in examiner.work.documents for c in document.cells[:1])
    if not (found := re.findall(rf"{exercise.id} earns (\d+)", text)):
        return Verdict(exercise.id, examiner.seed, [PartVerdict("", 10, "not started")])
    earned = int(found[-1])
    parts = [PartVerdict("", earned, "right"), PartVerdict("", 10 - earned, "wrong")]
    return Verdict(exercise.id, examiner.seed, [part for part in parts if part.points])


@pytest.fixture(scope="module")
def quick_grade():
    """Give a function that runs `grasshop grade` without running or judging any code.

    Each file's first cell declares its scores, as in "# w4 earns 7". The function returns the exit
    `status`, all that the command `said`, and the `rows` of grades.csv by student.
    """

    def run(*words, out):
        done = in_process("grade", *words, "--jobs", 1, "--out", out)
        rows = read_csv(out / "grades.csv") if (out / "grades.csv").exists() else []
        return SimpleNamespace(
            status=done.returncode,
            said=done.stderr + done.stdout,
            rows={row["student"]: row for row in rows},
        )

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Examiner, "verdict", declared_verdict)
        patch.setattr(grade, "first_working", lambda sandbox: sandbox)
        yield run


@pytest.fixture
def run(quick_grade, tmp_path, monkeypatch):
    """Work in a folder with the class of small_class.py. Give a function that grades into out/."""
    monkeypatch.chdir(write(tmp_path, FILES))
    return lambda words="": quick_grade(*shlex.split(words), out=Path("out"))
