"""A shuffle, a reservoir and an alias table can be set as an instructor's own exercises."""

import json
import re
import subprocess
import sys
import zipfile
import zlib
from base64 import b64decode
from unittest.mock import patch

import nbformat
import pytest

from grasshop.exercises import EXERCISES
from grasshop.exercises.exercise_files import sections
from grasshop.exercises.own_exercises import ExerciseFile
from grasshop.judge.feedback import as_text
from grasshop.judge.function_source import function_from
from grasshop.judge.handout_format import freeze, thaw
from grasshop.judge.session import judge
from grasshop.locations import course_root
from grasshop.running.packing import Program
from submissions import ACTIVATED, grade, in_process, notebook, write

GUIDE = (course_root() / "docs/own-exercises.md").read_text("utf-8")
SHUFFLE, ALIAS_JUDGE, BAND = re.findall(r"```python\n(.*?)```", GUIDE, re.DOTALL)
SHUFFLE = SHUFFLE.replace("(0, 1, 3, 4)", "(0, 3)")  # fewer inputs make the tests quicker
VOSE = """def alias_table(p):
    # Solution
    keep, alias = [len(p) * x for x in p], list(range(len(p)))
    small, large = ([i for i in alias if (keep[i] < 1) == side] for side in (True, False))
    while small and large:
        i, j = small.pop(), large.pop()
        alias[i], keep[j] = j, keep[j] - (1 - keep[i])
        (small if keep[j] < 1 else large).append(j)
    return keep, alias
    # End of solution
"""
ALGORITHM_R = """def reservoir(n, k, rng):
    # Solution
    kept = list(range(k))
    for i in range(k, n):
        if (j := int(rng.random() * (i + 1))) < k:
            kept[j] = i
    return kept
    # End of solution
"""
RESERVOIR_JUDGE = """from itertools import combinations
from math import comb
from grasshop import Distribution, Exercise

def subsets(n, k):
    return {frozenset(kept): 1 / comb(n, k) for kept in combinations(range(n), k)}

part = Distribution("reservoir", subsets).part("subsets", 10, lambda rng: [(2, 2), (4, 2)])
EXERCISE = Exercise("keep", "A reservoir", ["reservoir(n, k, rng)"], [part])
"""


def exercise_file(id, solution, tests):
    return f"# %% [markdown]\n# # Title\n# *{id} · Easy*\n\n# %%\n{solution}\n# %%\n{tests}"


ALIAS = exercise_file("alias", VOSE, ALIAS_JUDGE)
FILES = {
    "shuffle.py": SHUFFLE,
    "keep.py": exercise_file("keep", ALGORITHM_R, RESERVOIR_JUDGE),
    "alias.py": ALIAS,
}
FISHER_YATES = re.search(r"def shuffled.*?End of solution\n", SHUFFLE, re.DOTALL)[0]
ANSWERS = {
    "right": [FISHER_YATES, ALGORITHM_R, VOSE],
    "other": [
        "def shuffled(items, rng):\n    return rng.permutation(items)",
        "def reservoir(n, k, rng):\n    return set(rng.random(n).argsort()[:k])",
        VOSE.replace("pop()", "pop(0)").replace("return keep,", "return [*keep],"),
    ],
    "wrong": [
        FISHER_YATES.replace("(i + 1)", "(len(items))").replace("range(1, ", "range("),
        ALGORITHM_R.replace("(i + 1)", "i"),
        VOSE.replace("(small if keep[j] < 1 else large)", "large"),
    ],
}
SCORES = {"right": [10, 10, 10], "other": [10, 10, 10], "wrong": [0, 0, 0]}


@pytest.fixture(autouse=True)
def forget_own_exercises():
    with patch.dict(EXERCISES), patch.dict(sections()):
        yield


@pytest.fixture
def assignment(tmp_path):
    toml = f"exercises = {[*FILES]}\n[points]\nshuffle = 10\nkeep = 10\nalias = 10\n"
    return write(tmp_path, FILES | {"hw.toml": toml}) / "hw.toml"


def judged(exercise, code):
    exec(code, names := {})
    return judge(exercise, Program.of({f: names[f] for f in exercise.functions}), 1)


def stored(text):
    return json.loads(zlib.decompress(b64decode(text)))


def tried(text, tmp_path):
    done = in_process("try", write(tmp_path, {"e.py": text}) / "e.py")
    return done.returncode, done.stdout + done.stderr


def test_the_handout_judges_all_three_and_holds_no_solution(assignment):
    assert in_process("handout", assignment).returncode == 0
    cells = nbformat.read(assignment.with_suffix(".ipynb"), as_version=4).cells
    texts = ["".join(re.findall('"(.*)"', c.source)) for c in cells if "load_judge(" in c.source]
    assert [stored(text)["version"] for text in texts] == [2, 2, 2]
    carried = str([cells, *map(stored, texts)])
    assert re.findall(r"def is_alias_table|\.pop|kept|factorial", carried) == ["def is_alias_table"]
    for student, answers in ANSWERS.items():
        verdicts = [*map(judged, map(thaw, texts), answers)]
        assert [verdict.score for verdict in verdicts] == SCORES[student]
    assert "Of the 6 outcomes, 1 never occurred" in as_text(verdicts[1])


def test_grade_judges_all_three(assignment, tmp_path):
    files = {f"{student}.ipynb": notebook(*answers) for student, answers in ANSWERS.items()}
    folder = write(tmp_path / "class", files)
    rows = grade(folder, "--assignment", assignment, "--seed", 1, out=tmp_path / "out")
    ids = ("shuffle", "keep", "alias")
    assert {student: [int(row[id]) for id in ids] for student, row in rows.items()} == SCORES


@pytest.mark.skipif(sys.platform != "linux", reason="Gradescope runs on Linux")
@pytest.mark.parametrize("student", ANSWERS)
def test_gradescope_judges_all_three(student, assignment, tmp_path):
    assert in_process("gradescope", assignment).returncode == 0
    root = write(tmp_path / "autograder", {"submission/hw.ipynb": notebook(*ANSWERS[student])})
    with zipfile.ZipFile(tmp_path / "hw.zip") as archive:
        archive.extractall(root / "source")
    subprocess.run(["bash", root / "source/run_autograder"], check=True, env=ACTIVATED)
    tests = json.loads((root / "results/results.json").read_text())["tests"]
    assert [test["score"] for test in tests] == SCORES[student]


def test_a_handout_with_only_the_older_judges_keeps_the_older_format():
    assert stored(freeze(ExerciseFile("band.py", BAND).load()))["version"] == 1


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("return [1] * len(p), range(len(p))", "This table gives the probabilities"),
        ("return None", "returned `None`. Checking it raised `TypeError"),
    ],
)
def test_a_rejected_result_is_shown_with_the_reason(body, reason):
    verdict = judged(ExerciseFile("e.py", ALIAS).load(), f"def alias_table(p): {body}")
    assert (verdict.score, reason in as_text(verdict)) == (0, True), as_text(verdict)


def test_a_stored_predicate_has_its_imports_and_not_its_comments():
    text = ALIAS.replace("import numpy", "from math import fsum as total\nimport numpy")
    text = text.replace("return True", "return total(x for x in p) > 0  # secret")
    source = stored(freeze(ExerciseFile("e.py", text).load()))["parts"][0]["source"]
    assert "secret" not in source
    assert function_from(source)(((1,), (0,)), [1.0]) is True


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ALIAS.replace("return True", "return alias_table(p)"), "uses alias_table, but a handout"),
        (ALIAS.replace(", is_alias_table)", ", lambda *_: True)"), "write that function with def"),
        (SHUFFLE.replace("1 / fact", "0.5 / fact"), "must add up to 1, not 0.5"),
        (SHUFFLE.replace("{order:", "{bytes(order):"), "an exercise's outcomes must be"),
    ],
    ids=range(4),
)
def test_try_refuses_a_judge_that_cannot_work(text, message, tmp_path):
    status, said = tried(text, tmp_path)
    assert (status, message in said, "e.py, line" in said) == (2, True, True), said


def test_try_says_that_students_can_read_a_predicate(tmp_path):
    status, said = tried(ALIAS, tmp_path)
    assert (status, "Students can read that function" in said) == (0, True), said


def test_try_warns_that_a_value_has_only_one_right_result(tmp_path):
    text = ALIAS.replace("Predicate", "Value").replace(", is_alias_table)", ", alias_table)")
    status, said = tried(text, tmp_path)
    assert status == 0
    assert re.search("only one result counts.*use Predicate", said)


def test_try_names_the_judge_for_a_right_solution_whose_cells_are_not_independent(tmp_path):
    solution = "def pairs(n, rng):\n    # Solution\n    return [*enumerate(rng.permutation(n))]\n"
    tests = """import numpy as np
from grasshop import Domain, Exercise, Sampler
domain = Domain.of(lambda n: np.full((n, n), 1 / n), lambda rng: [(1,), (3,), (4,)])
EXERCISE = Exercise("pairs", "Pairs", ["pairs(n, rng)"], Sampler("pairs", domain).parts(2, 4, 4))
"""
    text = exercise_file("pairs", solution + "    # End of solution\n", tests)
    status, said = tried(text, tmp_path)
    assert (status, "replace Sampler with Distribution" in said) == (2, True), said
