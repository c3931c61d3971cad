"""The cache of verdicts, and the kinds of notes and failures that it stores."""

import json
import re
import shutil
from pathlib import Path

import pytest

from grasshop.classroom.marks import judging
from grasshop.classroom.marks.examiner import Examiner
from grasshop.classroom.marks.judging import Marker
from grasshop.classroom.marks.notes import Note
from grasshop.classroom.marks.scores import verdict_notes
from grasshop.judge.verdicts import PartVerdict, Verdict
from grasshop.locations import PACKAGES
from grasshop.running.failures import UsesLibrary
from submissions import in_process, write

RELEASE_0_2 = Path(__file__).parents[1] / "release/6182895"


def test_version_2_gains_its_kinds_when_it_is_read():
    marker = Marker([], {}, None, RELEASE_0_2 / "graded/.verdicts", {})
    ben, cy = marker.recall("ben"), marker.recall("cy")
    assert {part.kind for part in ben["w4"].verdict.parts} == {UsesLibrary.kind}
    assert {part.kind for part in ben["band"].verdict.parts} == {""}
    assert {(note.kind, note.detail) for note in cy["w4"].notes} == {
        ("not graded", "cy.ipynb kept crashing")
    }


def test_a_call_to_the_library_is_known_by_its_kind_and_not_by_its_words():
    parts = [
        PartVerdict("", 5, "wrong", "Other words.", kind=UsesLibrary.kind),
        PartVerdict("", 5, "wrong", "It differs from the library's result."),
    ]
    assert verdict_notes({"w8": Verdict("w8", 0, parts)}) == ["w8: Other words"]


@pytest.mark.parametrize(
    ("note", "is_final"),
    [(Note("other words", "why", "not graded"), False), (Note("NOT GRADED.py counts"), True)],
)
def test_a_notes_kind_is_stored_and_decides_whether_the_grade_is_final(
    note, is_final, quick_grade, tmp_path, monkeypatch
):
    def with_the_note(examiner, exercise, verdict=Examiner.verdict):
        examiner.notes.append(note)
        return verdict(examiner, exercise)

    monkeypatch.setattr(Examiner, "verdict", with_the_note)
    folder, out = write(tmp_path / "class", {"ann.py": "# w4 earns 7"}), tmp_path / "out"
    done = quick_grade(folder, "--only", "w4", out=out)
    assert done.rows["ann"]["note"] == str(note)
    assert ("Held back" not in done.said) == is_final
    assert json.loads(next(out.glob(".verdicts/*.json")).read_bytes())["version"] == 3


@pytest.mark.parametrize("source", ["lesson_lib/models/classic.py", "grasshop/judge/session.py"])
def test_a_change_in_either_package_renews_the_verdicts(source, quick_grade, tmp_path, monkeypatch):
    def judged():
        judging._judge_version.cache_clear()
        said = quick_grade(tmp_path / "ann.py", "--only", "w4", out=tmp_path / "out").said
        judging._judge_version.cache_clear()
        return int(re.findall(r"Judged (\d+)", said)[0])

    for name, folder in PACKAGES.items():
        copy = shutil.copytree(folder, tmp_path / name, ignore=shutil.ignore_patterns("*.pyc"))
        monkeypatch.setitem(PACKAGES, name, copy)
    write(tmp_path, {"ann.py": "# w4 earns 7"})
    assert [judged(), judged()] == [1, 0]
    write(tmp_path, {source: (tmp_path / source).read_bytes() + b"# A change.\n"})
    assert [judged(), judged()] == [1, 0]


def test_no_worker_is_started_unless_two_students_need_judging(quick_grade, tmp_path, monkeypatch):
    monkeypatch.setattr(judging.futures, "ProcessPoolExecutor", None)
    folder, out = (
        write(tmp_path / "class", {"ann.py": "# w4 earns 1", "bo.py": "# w4 earns 2"}),
        tmp_path / "out",
    )
    assert "Judged 2 answers" in quick_grade(folder, "--only", "w4", out=out).said
    write(folder, {"bo.py": "# w4 earns 3"})
    for judged in (1, 0):
        done = in_process("grade", folder, "--only", "w4", "--jobs", 8, "--out", out)
        assert f"Judged {judged} answer" in done.stdout
