"""An instructor's own exercise is checked, put in a handout and graded."""

import json
import re
import subprocess
import sys
import zipfile
import zlib
from base64 import b64decode

import nbformat
import pytest

from grasshop.cli import main
from grasshop.exercises import EXERCISES, SHIPPED
from grasshop.exercises.exercise_files import sections, solution_files
from grasshop.exercises.own_exercises import ExerciseFile
from grasshop.locations import course_root
from grasshop.site.pages import execute
from submissions import ACTIVATED, grade, grasshop, write

GUIDE = (course_root() / "docs/own-exercises.md").read_text("utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```", GUIDE, re.DOTALL)
BAND = next(example for example in EXAMPLES if "def hop_band" in example)
SOLVED = "return np.argwhere(np.triu(np.tril(rng.random((n, n)) < p, width), -width))"
PAIRS = """# %% [markdown]
# # Neighbours
# *next_to · Easy*

# %%
def neighbours(edges):
    # Solution
    return {i: {b for a, b in edges if a == i} for i, _ in edges}  # secret
    # End of solution

# %%
from grasshop import Exercise, Value

def inputs(rng):
    return [([(a, b) for a, b in rng.integers(9, size=(m, 2)).tolist()],) for m in range(9)]

parts = [Value("neighbours", neighbours).part("values", 4, inputs)]
EXERCISE = Exercise("next_to", "Neighbours", ["neighbours(edges)"], parts)
"""
TOML = 'exercises = ["band.py", "pairs.py"]\n[points]\nband = 10\nnext_to = 2\nw8 = 1\n'


@pytest.fixture(autouse=True)
def forget_own_exercises():
    yield
    for known in (EXERCISES, sections()):
        for exercise in known.keys() - set(SHIPPED):
            del known[exercise]


@pytest.mark.parametrize("text", [BAND, PAIRS, solution_files()["w4"].read_text("utf-8")], ids=len)
def test_a_good_file_is_ready_even_in_utf16_with_windows_line_ends(text, tmp_path, capsys):
    write(tmp_path, {"e.py": text.replace("\n", "\r\n").encode("utf-16")})
    assert main(["try", str(tmp_path / "e.py")]) == 0, capsys.readouterr()
    assert "The stub: 0 of" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("old", "new", "at", "message"),
    [
        ("def matrix(n, width, p):", "def matrix(n, width, p)", "def matrix", "SyntaxError"),
        ("np.indices", "np.indexes", "np.indexes", "AttributeError"),
        ("return p * (abs", "return 2 * p * (abs", "from grasshop", "matrix of probabilities"),
        ("(1, 0, 1.0), (4, 1, 1.0), (3, 1, 0.0), ", "", "from grasshop", "all 0 or 1"),
        ("parts(2, 4, 4)", "parts(2, 2, 2, 4)", "from grasshop", "a huge model"),
        ("    # End of solution\n", "", "def hop_band", "# End of solution"),
        ("def hop_band(n, width", "def hop_band(n, w", "from grasshop", "no cell has def"),
        ('"band",', '"belt",', "from grasshop", "as in the statement"),
        ("*band ·", "*w9 ·", "# # Only", "kept for the course"),
        ("EXERCISE =", "exercise =", "# %% [markdown]", "sets EXERCISE"),
        ("rng.random() < p", "rng.rand() < p", "rng.rand()", "has no attribute"),
    ],
)
def test_a_mistake_is_reported_with_its_line(old, new, at, message, tmp_path, capsys):
    text = BAND.replace(old, new)
    assert main(["try", str(write(tmp_path, {"band.py": text}) / "band.py")]) == 2
    said = "".join(capsys.readouterr())
    assert message in said
    assert re.search(rf"line {text.count(chr(10), 0, text.index(at)) + 1}\b", said), said


@pytest.mark.parametrize("id", SHIPPED)
def test_an_own_exercise_cannot_replace_one_of_the_course(id):
    text = BAND.replace("*band ·", f"*{id} ·").replace('"band",', f'"{id}",')
    exercise, cells = EXERCISES[id], sections()[id]
    with pytest.raises(ValueError, match=f"the id {id} is kept for the course"):
        ExerciseFile("band.py", text).load()
    assert EXERCISES[id] is exercise
    assert sections()[id] is cells


def test_an_error_that_starts_with_the_name_of_the_file_is_still_given_its_line():
    text = BAND.replace("import numpy as np", 'raise RuntimeError("band.py is unfinished")')
    with pytest.raises(ValueError, match=r"band\.py, line \d+: RuntimeError: band\.py is unfin"):
        ExerciseFile("band.py", text).load()


def test_from_the_handout_to_the_grades(tmp_path):
    toml = write(tmp_path, {"band.py": BAND, "pairs.py": PAIRS, "hw.toml": TOML}) / "hw.toml"
    assert [grasshop(export, toml).stderr for export in ("handout", "gradescope")] == ["", ""]
    sheet = nbformat.read(tmp_path / "hw.ipynb", as_version=4)
    folded = [
        "".join(re.findall('"(.*)"', c.source)) for c in sheet.cells if "load_judge(" in c.source
    ]
    carried = nbformat.writes(sheet) + "".join(
        zlib.decompress(b64decode(x)).decode() for x in folded
    )
    assert (len(folded), re.findall("secret|np.indices|near =", carried)) == (2, [])

    blank = nbformat.writes(sheet)
    answers = [SOLVED, "return {a: [b for b in range(9) if (a, b) in edges] for a, _ in edges}"]
    for cell in (cell for cell in sheet.cells if cell.source.startswith(("def hop", "def neigh"))):
        cell.source = cell.source.replace("raise NotImplementedError", answers.pop(0))
    execute(sheet)
    progress = sheet.cells[-1].outputs[0].data["text/plain"]
    assert progress.startswith("band: right, 10 of 10\nnext_to: right, 4 of 4")

    done = nbformat.writes(sheet)
    files = {"ann.ipynb": done, "ben.ipynb": blank, "cy.ipynb": done.replace("-width", "0")}
    grade(write(tmp_path / "class", files), "--assignment", toml, out=tmp_path / "out")
    (tmp_path / "band.py").unlink()
    rows = grade("--seed", 5, out=tmp_path / "out")
    assert [row["total"] for row in rows.values()] == ["12", "0", "2"]

    if sys.platform == "linux":
        root = write(tmp_path / "autograder", {"submission/hw.ipynb": done})
        with zipfile.ZipFile(tmp_path / "hw.zip") as archive:
            archive.extractall(root / "source")
        subprocess.run(["bash", root / "source/run_autograder"], check=True, env=ACTIVATED)
        tests = json.loads((root / "results/results.json").read_text())["tests"]
        assert [test["score"] for test in tests] == [10, 2, 0]
