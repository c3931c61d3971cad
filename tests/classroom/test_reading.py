"""Untidy submissions of many kinds. Most are in one class, which is graded only once."""

import os

import jupytext
import nbformat
import pytest

from answers import SOLUTIONS, WRONG
from answers.base import IMPORTS
from grasshop.classroom.intake.collecting import collect
from grasshop.classroom.marks import examiner
from grasshop.classroom.marks.judging import Marker
from grasshop.locations import course_root
from submissions import W3, W8, grade, notebook, write

HELPED = "def expected_kron_edges(K, k):\n    return abs(total(K)) ** k * SCALE[n]\n"
HELPERS = "import numpy, not_installed\nn = 1\nSCALE = {}\nfor i in range(2):\n    SCALE[i] = i\n"
TOTAL = "def total(K):\n    return numpy.sum(K)\n"
LOOP = "while True: pass"
ACCENTS = f"# Erdős ≤ 1\nErdős = 1\n{W8}"
PAIRED = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(f"%%time\n{W8}")])

# Each of these must earn full marks for w8.
RIGHT = {
    "plain.py": W8,
    "percent.py": jupytext.writes(PAIRED, "py:percent"),
    "markdown.md": jupytext.writes(PAIRED, "md"),
    "myst.md": jupytext.writes(PAIRED, "md:myst"),
    "hw (1).ipynb": notebook(W8),
    "saved.ipynb.json": notebook(W8),
    "LOUD.IPYNB": notebook(W8),
    "renamed.py": notebook(W8),
    "twice.ipynb": notebook(WRONG["w8"]["times k"][0], W8),
    "colab.ipynb": notebook(
        "from google.colab import drive\ndrive.mount('/x')", W8, kernelspec={"name": "conda-env-x"}
    ),
    "magics.ipynb": notebook(
        "%matplotlib inline\n!touch ran\n%pip install x\nfiles = !ls\nlen?",
        "%%bash\ntouch ran",
        "%%time\n" + W8.replace("    return", "    !touch ran\n    return"),
    ),
    "demos.ipynb": notebook(
        LOOP, HELPERS, HELPED, TOTAL, "n = 0; abs = None; SCALE = 5", "def total(K): return 0", LOOP
    ),
    "main.py": f"{HELPERS}{TOTAL}{HELPED}\nif __name__ == '__main__':\n    n = 0\n    {LOOP}\n",
    "typo.py": f"def unrank(seq, rank)\n    return (\n\n{W8}\nprint 'done'\n",
    "imports later.ipynb": notebook(W8, "from lesson_lib import unrank as expected_kron_edges"),
    "star.py": "from math import *\nexpected_kron_edges = lambda K, k: prod([K.sum()] * k)",
    "decorated.py": f"def keep(f): return f\n@keep\n{W8}",
    "classy.py": "from dataclasses import dataclass\n@dataclass\nclass Box:\n    v: float\n"
    + W8.replace("K.sum()", "Box(K.sum()).v"),
    "chatty.py": W8.replace("    return", "    print('x' * 10**7)\n    return"),
    "bom.py": ("\ufeff" + ACCENTS.replace("\n", "\r\n")).encode(),
    "utf16.py": ACCENTS.encode("utf-16"),
    "utf16 notebook.ipynb": notebook(ACCENTS).encode("utf-16"),
    "old mac.py": ACCENTS.replace("\n", "\r"),
    "windows.py": f"# Rényi – café\n{W8}".encode("cp1252"),
    "declared.py": f"# coding: latin2\n{W8}".replace("** k", "** k * (ord('ő') - 336)").encode(
        "latin2"
    ),
    "Erdős.py": W8,
}
# Each of these must earn 0, with these words in its note.
ZERO = {
    "as markdown.ipynb": (notebook([f"```python\n{W8}```"]), "in a Markdown cell"),
    "page.ipynb": ("<!DOCTYPE html><html>", "is a web page"),
    "empty.ipynb": ("", "is empty"),
    "cut.ipynb": (notebook(W8)[:60], "cut short"),
    "other json.ipynb": ('{"cells": 3}', "not a notebook"),
    "essay.pdf": ("%PDF-1.4", "not a .ipynb, .py or .md"),
    "misnamed.py": (W8.replace("expected_kron", "kron"), "no answer: w3, w8"),
    "syntax.py": (W8.replace("k):", "k)"), "w8: It has a syntax error"),
    "bad default.py": (W8.replace("k):", "k=int('SyntaxError')):"), "w8: Its `def` fails"),
    "borrowed.py": (IMPORTS + WRONG["w8"]["model"][0], "library's"),
    "deep.py": ("x = " + "(" * 5000, "no answer"),
}
OTHERS = {
    "ann/a.py": W3,
    "ann/b.ipynb": notebook("from helpers import total", W8.replace("K.sum()", "total(K)")),
    "ann/helpers.py": f"import numpy\n{LOOP}\n{TOTAL}",
    "ann/.ipynb_checkpoints/b-checkpoint.ipynb": notebook(WRONG["w8"]["times k"][0]),
    "ben/draft.py": WRONG["w8"]["times k"][0],
    "ben/final.py": W8,
    "pair.py": W8,
    "pair.ipynb": notebook(W8),
    "global random.py": W3.replace("ll.geometric(p, rng)", "np.random.geometric(p)"),
    "reseeds.py": W3.replace("edges = []", "edges = []; rng = np.random.default_rng(0)"),
    "=1+1.py": W8,
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    files = RIGHT | OTHERS | {name: content for name, (content, _) in ZERO.items()}
    return write(tmp_path_factory.mktemp("class"), files)


@pytest.fixture(scope="module")
def rows(folder):
    def snapshot():
        return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    before = snapshot()
    ascii_locale = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    graded = grade(folder, "--only", "w3,w8", out=folder.parent / "read", env=ascii_locale)
    assert snapshot() == before
    return graded


@pytest.mark.parametrize("name", RIGHT)
def test_untidy_right_answers_score_as_clean_ones(rows, name):
    assert rows[name.split(".")[0]]["w8"] == "10"


@pytest.mark.parametrize("name", ZERO)
def test_nothing_is_skipped_silently(rows, name):
    row = rows[name.split(".")[0]]
    assert row["total"] == "0"
    assert ZERO[name][1] in row["note"]


def test_the_columns(rows):
    assert list(rows["plain"].items()) == [
        *{"student": "plain", "w3": "0", "w8": "10", "total": "10", "possible": "20"}.items(),
        ("note", "no answer: w3"),
    ]
    assert "'=1+1" in rows


def test_several_files_of_one_student(rows):
    assert (rows["ann"]["total"], rows["ann"]["note"]) == ("20", "")
    assert rows["ben"]["w8"] == "10"
    assert "ben/draft.py and ben/final.py each define expected_kron_edges" in rows["ben"]["note"]
    assert rows["pair"]["note"] == "no answer: w3"
    assert "defined 2 times; the last one counts" in rows["twice"]["note"]


def test_other_generators_pass_but_reseeding_fails(rows, folder):
    assert rows["global random"]["w3"] == "10"
    page = (folder.parent / "read/feedback/reseeds.html").read_text(encoding="utf-8")
    assert "Every call returns the same graph" in page
    assert (folder.parent / "read/feedback/chatty.html").stat().st_size < 20_000


def test_a_fault_in_the_grader_costs_one_row_and_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(examiner, "replay", lambda *_: 1 / 0)
    (submission,) = collect([write(tmp_path, {"a.py": W8})], tmp_path)
    marker = Marker(["w8"], {"w8": 0}, None, tmp_path, {})
    marker.mark(submission)
    judged = marker.recall("a")["w8"]
    assert judged.verdict.score == 0
    assert str(judged.notes[0]).startswith("NOT GRADED")
    assert judged.notes[0].kind == "not graded"


def test_a_syntax_error_that_only_the_compiler_finds_is_called_one(tmp_path):
    write(tmp_path, {"a.py": W8.replace("(K, k)", "(K, K)")})
    rows = grade(tmp_path / "a.py", "--only", "w8", out=tmp_path / "out")
    assert rows["a"]["note"] == "w8: It has a syntax error"


def test_an_answer_may_use_an_earlier_one(tmp_path):
    p07 = SOLUTIONS["p07"].replace("ll.grass_hop_rect", "grass_hop_rect")
    stub = "def grass_hop_rect(rows, cols, p, rng):\n    raise NotImplementedError"
    write(tmp_path, {"a.ipynb": notebook(IMPORTS, stub, p07, SOLUTIONS["p04"])})
    assert grade(tmp_path / "a.ipynb", "--only", "p07", out=tmp_path / "out")["a"]["p07"] == "10"


def test_the_latest_attempt_counts_and_other_files_never_displace_it(tmp_path):
    wrong, check = WRONG["w8"]["times k"][0], 'check("w8")'
    helped = notebook("from helpers import total", W8.replace("K.sum()", "total(K)"), check)
    solutions = (course_root() / "exercises/solutions").glob("*.ipynb")
    files = {
        "ann_1_9001_hw.ipynb": notebook(W8, check),
        "ann_1_9002_hw-1.ipynb": notebook(wrong, check),
        "ben_2_9003_hw.ipynb": notebook(W8, check),
        "ben_2_9004_zzz.ipynb": notebook(wrong),
        "cy_3_9005_hw.ipynb": notebook(wrong, check),
        "cy_3_9006_notes.py": W8,
        "cy_3_9007_theirs.ipynb": next(
            s for s in solutions if "*w8 ·" in s.read_text("utf-8")
        ).read_bytes(),
        "di_4_9008_helpers.py": "def total(K): return 0",
        "di_4_9009_helpers-1.py": "def total(K): return K.sum()",
        "di_4_9010_hw-1.ipynb": helped,
    }
    rows = grade(write(tmp_path / "class", files), "--only", "w8", out=tmp_path / "out")
    assert [row["w8"] for row in rows.values()] == ["0", "10", "0", "10"]
