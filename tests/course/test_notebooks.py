import ast
import re
from importlib import import_module
from pathlib import Path

import jupytext
import nbformat
import pytest

from grasshop.course.student_copy import FOLDERS
from grasshop.locations import PACKAGES

ROOT = Path(__file__).parents[2]
NOTEBOOKS = sorted(path for folder in FOLDERS for path in (ROOT / folder).glob("*.py"))
each_notebook = pytest.mark.parametrize(
    "script", NOTEBOOKS, ids=lambda p: f"{p.parent.name}/{p.stem}"
)


def test_every_notebook_has_both_halves():
    assert NOTEBOOKS
    halves = [path for folder in FOLDERS for path in (ROOT / folder).glob("*.ipynb")]
    assert sorted(path.with_suffix(".py") for path in halves) == NOTEBOOKS


@each_notebook
def test_the_pair_agrees_and_has_no_output(script):
    notebook = nbformat.read(script.with_suffix(".ipynb"), as_version=4)
    nbformat.validate(notebook)
    assert jupytext.writes(notebook, "py:percent") == script.read_text(encoding="utf-8")
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)


@pytest.mark.parametrize("script", sorted(ROOT.glob("notebooks/*.py")), ids=lambda path: path.stem)
def test_it_runs_without_a_warning(script, executed):
    notebook = executed(script.with_suffix(".ipynb"))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    models = [
        m for saved in notebook.metadata.get("widgets", {}).values() for m in saved.state.values()
    ]
    results = [model.state._result for model in models if "_result" in model.state]
    assert [result.problem for result in results if "problem" in result] == []


@each_notebook
def test_it_uses_only_public_names(script):
    """Students keep their copies, so these must go on working."""
    modules = {"ll": "lesson_lib", "figures": "grasshop.figures"}
    for node in ast.walk(ast.parse(script.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", None) in modules:
            assert node.attr in import_module(modules[node.value.id]).__all__
        if isinstance(node, ast.ImportFrom) and node.module.startswith(tuple(PACKAGES)):
            assert node.module in ("grasshop", "grasshop.widgets")
            public = {"figures", *import_module(node.module).__all__}
            assert {name.name for name in node.names} <= public


@pytest.mark.parametrize(
    "page", [*NOTEBOOKS, ROOT / "README.md", *ROOT.glob("docs/*.md")], ids=lambda path: path.name
)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([\w./-]+)[#)]", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
