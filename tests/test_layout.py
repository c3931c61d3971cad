"""Imports point only from later layers to earlier ones, and tests/ mirrors both packages."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

from grasshop.locations import PACKAGES

ROOT = Path(__file__).parent.parent
LIBRARY = ["validation", "combinatorics", "samplers", "fast", "models", "networks", "__init__"]
MACHINERY = [
    "locations", "safe_writing", "running", "figures", "widgets", "judge", "exercises", "practice",
    "__init__", "classroom", "course", "site", "cli", "__main__",
]  # fmt: skip
RELEASED_PATHS = ["figures", "widgets", "grading", "course"]  # these come last: we never use them
LAYERS = [
    *(("lesson_lib", name) for name in LIBRARY),
    *(("grasshop", name) for name in MACHINERY),
    *(("lesson_lib", name) for name in RELEASED_PATHS),
]
SOURCES = [path.relative_to(ROOT) for name in PACKAGES for path in ROOT.glob(f"{name}/**/*.py")]


def layer(parts):
    """Return the place in LAYERS of the module, or the name in a module, that has these parts."""
    return LAYERS.index(tuple(parts[:2]) if tuple(parts[:2]) in LAYERS else (parts[0], "__init__"))


def upward_imports(parts, source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for alias in node.names:
                target = f"{prefix}{alias.name}".split(".")
                is_relative = getattr(node, "level", 0)
                if is_relative or (target[0] in PACKAGES and layer(target) > layer(parts)):
                    yield ast.unparse(node)


def test_imports_point_only_to_earlier_layers():
    found = {
        p: [*upward_imports(p.with_suffix("").parts, (ROOT / p).read_bytes())] for p in SOURCES
    }
    assert {path: imports for path, imports in found.items() if imports} == {}


@pytest.mark.parametrize(
    ("module", "line"),
    [
        ("lesson_lib.models.base", "import grasshop.running"),
        ("lesson_lib.models.base", "import lesson_lib as ll"),
        ("grasshop.judge.session", "from grasshop import check"),
        ("grasshop.cli.grade", "from lesson_lib import widgets"),
    ],
)
def test_an_upward_import_is_noticed(module, line):
    assert list(upward_imports(module.split("."), f"def f():\n    {line}")) == [line]


def test_every_part_of_both_packages_is_a_layer_with_its_tests():
    assert {path.with_suffix("").parts[:2] for path in SOURCES} == set(LAYERS)
    folders = {path.parts[1] for path in SOURCES if len(path.parts) > 2}
    assert folders | {"release"} == {path.parent.name for path in ROOT.glob("tests/*/test_*.py")}


def test_no_text_or_list_is_multiplied_by_a_condition():
    def is_condition(node):
        negation = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
        conversion = isinstance(node, ast.Call) and ast.unparse(node.func) in ("bool", "any", "all")
        return negation or conversion or isinstance(node, ast.Compare | ast.BoolOp)

    def is_text(node):
        return isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", 0), str)

    found = [
        f"{path}:{node.lineno}"
        for path in SOURCES
        for node in ast.walk(ast.parse((ROOT / path).read_bytes()))
        if isinstance(node, ast.BinOp)
        and isinstance(node.op, ast.Mult)
        and (is_text(node.left) or isinstance(node.left, ast.List))
        and is_condition(node.right)
    ]
    assert found == []


@pytest.mark.parametrize(
    "line",
    [
        "import lesson_lib",
        "from grasshop import check, audit, task, Quiz, Drill, course_map, figures, widgets",
    ],
)
def test_heavy_packages_are_imported_only_when_they_are_used(line):
    """IPython may import psutil for its own reasons, so it is loaded first."""
    script = (
        f"import sys, anywidget; sys.modules.pop('psutil', None); {line}\n"
        "print(*{'scipy', 'matplotlib', 'psutil', 'networkx', 'PIL'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == []
