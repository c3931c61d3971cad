"""Imports point only from later layers to earlier ones, and tests/ mirrors the package."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
LAYERS = [
    "validation", "combinatorics", "samplers", "fast", "models", "networks",
    "__init__", "figures", "widgets",
    "grading/verdicts", "grading/running", "grading/judging", "grading/exercises", "grading",
    "classroom", "course", "cli",
]  # fmt: skip


def layer(parts):
    """The place in LAYERS of the module with these parts below `lesson_lib`."""
    names = ["/".join(parts[:2]), "".join(parts[:1]), "__init__"]
    return LAYERS.index(next(name for name in names if name in LAYERS))


def upward_imports(parts, source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for alias in node.names:
                package, *below = f"{prefix}{alias.name}".split(".")
                if getattr(node, "level", 0) or (
                    package == "lesson_lib" and layer(below) > layer(parts)
                ):
                    yield ast.unparse(node)


def test_imports_point_only_to_earlier_layers():
    found = {
        path: list(
            upward_imports(path.with_suffix("").parts, (ROOT / "lesson_lib" / path).read_bytes())
        )
        for path in (p.relative_to(ROOT / "lesson_lib") for p in ROOT.glob("lesson_lib/**/*.py"))
    }
    assert {path: imports for path, imports in found.items() if imports} == {}


@pytest.mark.parametrize(
    "line", ["import lesson_lib.cli", "from lesson_lib import widgets", "import lesson_lib as ll"]
)
def test_an_upward_import_is_noticed(line):
    assert list(upward_imports(("models", "base"), f"def f():\n    {line}")) == [line]


def test_every_part_of_the_package_is_a_layer_with_its_tests():
    parts = {path.parent.name for path in ROOT.glob("lesson_lib/*/__init__.py")}
    assert parts | {path.stem for path in ROOT.glob("lesson_lib/*.py")} == {
        name for name in LAYERS if "/" not in name
    }
    assert parts | {"release"} == {path.parent.name for path in ROOT.glob("tests/*/test_*.py")}
