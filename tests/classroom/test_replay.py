"""An answer that passes `check` when its notebook runs from the top earns the same from `grade`."""

import nbformat
import pytest

from grasshop.classroom.replay import run_notebook
from grasshop.site.pages import execute
from submissions import grade, notebook, write

# Shorter than the real limit for a statement. The answer "slow table" must take longer than this.
STATEMENT_SECONDS = 0.4
TOP = "import math, random, numpy as np\nfrom grasshop import check, progress"
CHECK = 'check("w8")'


def answer(body="K.sum() ** k", name="expected_kron_edges"):
    return f"def {name}(K, k):\n    return {body}\n"


RIGHT, WRONG, POWER = answer(), answer("0"), answer(name="power")
# These pass `check` in a real kernel, as one test confirms.
PASSING = {
    "display": [answer("display(k) or K.sum() ** k")],
    "indented": ["  " + RIGHT.replace("\n", "\n  ")],
    "prompts": [">>> " + RIGHT.replace("\n    ", "\n...     ")],
    "mended below": [answer("0", "power"), answer("power(K, k)"), POWER],
    "written module": [f"%%writefile mine.py\n{POWER}", "import mine", answer("mine.power(K, k)")],
    "imported in the call": [
        f"%%writefile inner.py\n{POWER}",
        answer("__import__('inner').power(K, k)"),
    ],
    "run": [f"%%writefile ran.py\n{RIGHT}", "%run ran.py"],
    "data file": [
        "open('one.txt', 'w').write('1')",
        answer("K.sum() ** k * int(open('one.txt').read())"),
    ],
    "filled by a call": [
        "T = []\ndef fill(t): t.append(1)\nfill(T)",
        answer("K.sum() ** k * T[0]"),
    ],
    "slow table": [
        "import time\ndef slow():\n    end = time.process_time() + 0.6\n"
        "    while time.process_time() < end: pass\n    return 1\nONE = slow()",
        answer("K.sum() ** k * ONE"),
    ],
    "timed": ["%time ONE = 1", "%%capture\n" + answer("K.sum() ** k * ONE")],
    "last output": ["2 - 1", "ONE = _", answer("K.sum() ** k * ONE")],
    "await": ["import asyncio\nONE = await asyncio.sleep(0, 1)", answer("K.sum() ** k * ONE")],
    "exec": [f"exec({RIGHT!r})"],
    "partial": ["from functools import partial", POWER, "expected_kron_edges = partial(power)"],
    "dispatch": ["from functools import singledispatch\n@singledispatch\n" + RIGHT],
    "vectorized": ["up = np.vectorize(lambda x, k: x**k); up(1.0, 2)", answer("up(K.sum(), k)")],
    "deep": [
        "import sys; sys.setrecursionlimit(9000)\ndef one(n): return one(n - 1) if n else 1",
        answer("K.sum() ** k * one(5000)"),
    ],
    "package": [
        "!mkdir pkg",
        f"%%writefile pkg/part.py\n{POWER}",
        "from pkg.part import power",
        answer("power(K, k)"),
    ],
    "environment": ["%env ONE=1", "import os", answer("K.sum() ** k * int(os.environ['ONE'])")],
    "a shell that starts late": [
        "open, one = 1, 1",
        "from IPython import get_ipython\none = open * bool(get_ipython())",
        answer("K.sum() ** k * one"),
    ],
    "log": ["log = open('log.txt', 'a')", answer("print(k, file=log) or K.sum() ** k")],
    "widget": [
        "import ipywidgets\none = ipywidgets.IntSlider(1)",
        answer("K.sum() ** k * one.value"),
    ],
    "stderr": [
        "from sys import stderr\nfrom IPython.display import display as show",
        answer("show(k) or print(k, file=stderr) or K.sum() ** k"),
    ],
}
PASSING = {name: [*cells, CHECK] for name, cells in PASSING.items()} | {
    "passed, by the import path of 0.2": [
        "from lesson_lib.grading import check",
        POWER,
        'check("w8", power)',
    ],
    "passed": [POWER, 'check("w8", power)'],
    "passed a lambda": ['check("w8", lambda K, k: K.sum() ** k)', WRONG],
    "checked, then spoilt": [RIGHT, CHECK, WRONG, CHECK],
    "checked inside": [
        f"def main():\n    {RIGHT.replace('    ', ' ' * 8)}    return {CHECK}",
        "main()",
    ],
}
DEMOS = {  # each of these cells is put before a right answer, and must not cost it any points
    "endless": "while True: pass",
    "stubborn": "while True:\n    try:\n        while True: pass\n    except BaseException: pass",
    "in C": "sum(iter(int, 1))",
    "greedy": "hoard = [bytearray(b'x') * 10**7 for _ in range(999)]",
    "fatal": "import os; os._exit(0)",
    "exits": "exit()\nraise SystemExit",
    "asks": "name = input()",
    "sleeps": "import time; time.sleep(999)",
    "plots": "%matplotlib inline\nfrom grasshop import figures, widgets\nwidgets.HopGaps()",
}


@pytest.fixture(scope="module")
def rows(tmp_path_factory):
    cells = PASSING | {name: [demo, RIGHT] for name, demo in DEMOS.items()}
    cells |= {
        "unchecked": [*PASSING["mended below"][:-1], "power = None"],
        "redone": [RIGHT, WRONG],
    }
    files = {f"{name}.ipynb": notebook(TOP, *sources) for name, sources in cells.items()}
    folder = write(tmp_path_factory.mktemp("class"), files)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(run_notebook, "QUICK", (STATEMENT_SECONDS, run_notebook.QUICK[1]))
        return grade(folder, "--only", "w8", out=folder.parent / "replayed")


@pytest.mark.parametrize("name", [*PASSING, *DEMOS, "unchecked"])
def test_it_earns_full_marks(rows, name):
    assert rows[name]["w8"] == "10", rows[name]["note"]


def test_each_passes_check_in_a_real_kernel():
    sources = [s for cells in PASSING.values() for s in ["%reset -f", TOP, *cells]]
    sheet = nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, sources)])
    execute(sheet)
    shown = [o.data["text/plain"] for c in sheet.cells for o in c.outputs if "data" in o]
    reports = [text for text in shown if text.startswith("w8")]
    assert sum("right, 10 of 10" in text for text in reports) == len(PASSING), reports


def test_the_note_says_which_definition_counts(rows):
    assert "the one checked in cell 3 of" in rows["checked, then spoilt"]["note"]
    assert rows["redone"]["w8"] == "0"
    assert "the last one counts" in rows["redone"]["note"]


def test_without_a_sandbox_no_shell_line_runs_and_a_demo_changes_no_file(tmp_path, monkeypatch):
    kept = write(tmp_path / "mine", {"kept.txt": "mine"})
    cells = [
        f"!touch {kept}/a",
        f"%%bash\ntouch {kept}/b",
        f"import os, shutil, subprocess\nos.system('touch {kept}/c')",
        f"subprocess.run(['/bin/touch', {str(kept / 'd')!r}])",
        f"open({str(kept / 'kept.txt')!r}, 'w')",
        f"shutil.rmtree({str(kept)!r})",
    ]
    write(tmp_path, {"a.ipynb": notebook(*cells, RIGHT)})
    monkeypatch.setenv("PATH", "")  # so that bubblewrap is not found
    rows = grade(tmp_path / "a.ipynb", "--only", "w8", out=tmp_path / "out")
    assert rows["a"]["w8"] == "10"
    assert {path.name: path.read_text() for path in kept.iterdir()} == {"kept.txt": "mine"}
