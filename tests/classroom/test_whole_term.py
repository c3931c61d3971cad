"""Play a whole term in random order, and compare the grades folder with a simple model of it.

After every step these rules must hold:
1. An import changes only our column, and never a grade that a person has put there.
2. Every file that was handed in is kept, and the latest notebook counts.
3. A grade is held back while any work is unread or unmarked.
4. Marks from old copies of marks.csv are merged, and a clash is held back.
5. Exactly the totals that have changed are printed.
"""

import os
import re
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from tempfile import mkdtemp
from unittest.mock import patch

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from grasshop.classroom.marks.examiner import Examiner
from grasshop.cli import grade
from grasshop.judge.verdicts import PartVerdict, Verdict
from small_class import TOML, save_copy, sheet
from submissions import read_csv, write

NAMES = {"1": "Ada", "2": "Bo", "3": "Cy"}
COLUMN, QUIZ = "HW (5)", "Quiz (6)"
ids = st.sampled_from(sorted(NAMES))
ages = st.integers(0, 3)  # how many newer copies there are than the one that is used


@dataclass
class Model:
    """What the grades folder should know about one student."""

    files: dict[int, tuple[str, int]] = field(default_factory=dict)  # (suffix, points) by file id
    mark: float | tuple | None = None  # a tuple is a clash
    marked: tuple = ()  # the `answer` that the marker saw

    def having(self, suffix):
        return sorted(id for id, (kind, _) in self.files.items() if kind == suffix)

    def unread(self):
        return [id for id in self.having("zip") if id > max(self.having("ipynb"))]

    def answer(self):
        return self.having("png"), self.unread()

    def is_final(self):
        is_marked = isinstance(self.mark, float) and self.marked == self.answer()
        return is_marked and not self.unread()


def contents(file_id, suffix, points):
    """Return a notebook, a photo or a damaged zip."""
    return sheet(points).encode() if suffix == "ipynb" else f"{suffix} {file_id}".encode()


class Term(RuleBasedStateMachine):
    def __init__(self, run, folder):
        super().__init__()
        os.chdir(write(Path(mkdtemp(dir=folder)), {"hw.toml": TOML}))
        self.command, self.numbers = run, count(1)
        self.worth, self.seeds = 10, {"w4": 0, "p14": 0}
        self.students = {id: Model() for id in NAMES}
        # What Canvas has held at each time, latest first. The first run gets the latest.
        self.downloads = [
            {id: (900 - 3 * age - int(id), "ipynb", 1 + age) for id in NAMES} for age in range(4)
        ]
        self.copies, self.totals = [], {}
        self.gradebook = {id: {COLUMN: "", QUIZ: ""} for id in NAMES}
        self.typed = {}  # the grades that a person has typed into the gradebook, by (id, column)

    def total(self, id):
        one = self.students[id]
        w4 = one.files[max(one.having("ipynb"))][1] - self.seeds["w4"] % 2
        p14 = 10 - self.seeds["p14"] % 2
        return w4 * self.worth / 10 + p14 / 2 + (one.mark if isinstance(one.mark, float) else 0)

    def grade(self, words="", stop_in=None):
        """Export the gradebook, and grade. `stop_in` names a step at which Ctrl+C is pressed."""
        rows = [f"{NAMES[id]},{id},{g[QUIZ]},{g[COLUMN]}\n" for id, g in self.gradebook.items()]
        write(Path(), {"book.csv": f"Student,ID,{QUIZ},{COLUMN}\n" + "".join(rows)})
        if stop_in:
            with patch.object(grade, stop_in, side_effect=KeyboardInterrupt):
                assert self.command(f"{words} --gradebook book.csv").status == 130
            words = ""  # what was asked for must still be done
        done = self.command(f"{words} --gradebook book.csv")
        assert done.status == 0, done.said
        now = {row["name"]: (row["total"], row["possible"]) for row in done.rows.values()}
        printed = re.findall(r"(\w+): from .* to (\S+) of (\S+), because \w", done.said)
        changed = [(name, *now[name]) for name, old in self.totals.items() if old != now[name]]
        assert printed == changed
        self.totals = now
        seen = {id: (one.mark, one.answer()) for id, one in self.students.items()}
        self.copies.insert(0, (read_csv(Path("out/marks.csv")), seen))

    @initialize()
    def first_run(self):
        self.download(0, "", "--assignment hw.toml --seed 0")

    @rule(
        id=ids, suffix=st.sampled_from(["ipynb", "ipynb", "png", "zip"]), points=st.integers(1, 9)
    )
    def hand_in(self, id, suffix, points):
        latest = self.downloads[0] | {id: (900 + next(self.numbers), suffix, points)}
        self.downloads.insert(0, latest)

    stops = st.sampled_from(["", "", "_judge", "publish", "summary"])

    @rule(age=ages, stop_in=stops)
    def download(self, age, stop_in, words=""):
        folder = f"in{next(self.numbers)}"
        for id, (file_id, suffix, points) in self.downloads[age].items():
            name = f"{NAMES[id].lower()}_{id}_{file_id}_hw.{suffix}"
            write(Path(folder), {name: contents(file_id, suffix, points)})
            self.students[id].files[file_id] = suffix, points
        self.grade(f"{folder} {words}", stop_in)

    @rule(marked=st.sets(ids), age=ages, name=st.sampled_from(["marks", "marks 2"]), stop_in=stops)
    def mark_in_a_copy(self, marked, age, name, stop_in):
        (rows, seen), changes = self.copies[: age + 1][-1], {}
        for id in sorted(marked):
            one, mark, (old, answer) = self.students[id], next(self.numbers) / 100, seen[id]
            changes[f"{NAMES[id].lower()}_{id}"] = {"p14": mark}
            one.mark, one.marked = mark if one.mark == old else (one.mark, mark), answer
        save_copy(rows, changes, Path(f"out/{name}.csv"))
        self.grade("", stop_in)

    @rule(exercise=st.sampled_from(["w4", "p14"]), stop_in=stops)
    def judge_again(self, exercise, stop_in):
        self.seeds[exercise] += 1
        self.grade(f"--only {exercise} --seed {self.seeds[exercise]}", stop_in)

    @rule()
    def edit_the_assignment(self):
        self.worth += 10
        write(Path(), {"hw.toml": TOML.replace("w4 = 10", f"w4 = {self.worth}")})
        self.grade()

    @rule(id=ids, column=st.sampled_from([QUIZ, COLUMN]))
    def type_into_the_gradebook(self, id, column):
        self.gradebook[id][column] = self.typed[id, column] = str(1000 + next(self.numbers))
        if column == COLUMN:  # we can only know of this from a new export
            self.grade()

    @rule()
    def import_the_upload(self):
        """Do as Canvas does: set every cell that the file has, even an empty one."""
        for row in self.upload():
            self.gradebook[row["ID"]] |= {c: row[c] for c in (QUIZ, COLUMN) if c in row}

    def upload(self):
        return read_csv(path) if (path := Path("out/upload.csv")).exists() else []

    @invariant()
    def what_people_have_typed_stays(self):
        assert all(self.gradebook[id][column] == text for (id, column), text in self.typed.items())

    @invariant()
    def every_file_is_kept(self):
        stored = {file.read_bytes() for file in Path("out/.class/files").iterdir()}
        for one in self.students.values():
            assert {contents(id, *file) for id, file in one.files.items()} <= stored

    @invariant()
    def the_totals_are_the_models(self):
        for id, name in NAMES.items():
            assert float(self.totals[name][0]) == pytest.approx(self.total(id))

    @invariant()
    def exactly_the_final_grades_reach_the_gradebook(self):
        upload = {row["ID"]: row[COLUMN] for row in self.upload()}
        for id, one in self.students.items():
            if one.is_final() and (id, COLUMN) not in self.typed:
                assert upload.get(id, self.gradebook[id][COLUMN]) == self.totals[NAMES[id]][0]
            else:
                assert id not in upload


def test_a_term_loses_nothing(run, tmp_path, monkeypatch):
    def one_less_with_an_odd_seed(examiner, exercise, declared=Examiner.verdict):
        earned = declared(examiner, exercise).score - examiner.seed % 2
        parts = [PartVerdict("", earned, "right"), PartVerdict("", 10 - earned, "wrong")]
        return Verdict(exercise.id, examiner.seed, [part for part in parts if part.points])

    monkeypatch.setattr(Examiner, "verdict", one_less_with_an_odd_seed)
    # Shrinking a failing term would take minutes, and the printed steps are easy enough to read.
    short = settings(max_examples=15, stateful_step_count=25, phases=[Phase.generate])
    run_state_machine_as_test(lambda: Term(run, tmp_path), settings=short)
