import re
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from types import SimpleNamespace

import pytest

from grasshop.classroom.marks.examiner import Examiner
from grasshop.classroom.marks.judging import Marker
from grasshop.cli import grade, main
from grasshop.judge.verdicts import PartVerdict, Verdict
from submissions import read_csv


def declared_verdict(examiner, exercise):
    text = examiner.work.documents[-1].cells[0].source
    earned = int(next(iter(re.findall(rf"{exercise.id} earns (\d+)", text)), 0))
    parts = [PartVerdict("", earned, "right"), PartVerdict("", 10 - earned, "wrong")]
    return Verdict(exercise.id, examiner.seed, parts)


@pytest.fixture(scope="module")
def quick_grade():
    """The real command, but that a file's first cell says what it earns: "# w4 earns 7"."""

    def run(*words, out):
        with redirect_stdout(said := StringIO()), redirect_stderr(said):
            status = main(["grade", *map(str, words), "--out", str(out)])
        rows = read_csv(out / "grades.csv") if (out / "grades.csv").exists() else []
        return SimpleNamespace(
            status=status, said=said.getvalue(), rows={row["student"]: row for row in rows}
        )

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Examiner, "verdict", declared_verdict)
        patch.setattr(Marker, "mark_all", lambda self, those, _: (self.mark(s) for s in those))
        patch.setattr(grade, "first_working", lambda sandbox: sandbox)
        patch.setattr(grade.signal, "signal", lambda *_: None)
        yield run
