import errno
import json
import os
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from grasshop.cli import main
from grasshop.cli.lab import split_words
from grasshop.course.student_copy import FIRST_PAGE, Refreshed, copy_course, refresh_course

ROOT = Path(__file__).parents[2]


def test_copying_again_restores_only_whole_missing_pairs(tmp_path):
    assert main(["copy", str(tmp_path)]) == 0
    assert {path.name for path in tmp_path.rglob("*")} >= {
        path.name for path in ROOT.glob("notebooks/*.*y*")
    }
    edited, orphaned, deleted = sorted(tmp_path.glob("notebooks/*.ipynb"))[:3]
    edited.write_text("my work")
    orphaned.with_suffix(".py").unlink()
    deleted.unlink()
    deleted.with_suffix(".py").unlink()
    assert copy_course(tmp_path) == [deleted, deleted.with_suffix(".py")]
    assert edited.read_text() == "my work"


def test_a_copy_without_solutions_stays_so(tmp_path):
    assert main(["copy", str(tmp_path), "--no-solutions"]) == 0
    assert (copy_course(tmp_path), refresh_course(tmp_path)) == ([], Refreshed())
    text = "".join(path.read_text("utf-8") for path in tmp_path.rglob("*.*y*"))
    assert "def my_hop" in text
    assert not any(secret in text for secret in ("# Solution", "](solutions/", "**Rubric"))


def test_a_full_disk_is_reported(tmp_path, monkeypatch):
    def until_full(path, content, write=Path.write_bytes):
        if (tmp_path / "slides").exists():
            raise OSError(errno.ENOSPC, "No space left")
        write(path, content)

    monkeypatch.setattr(Path, "write_bytes", until_full)
    assert main(["copy", str(tmp_path)]) == 2


@pytest.mark.parametrize("has_links", [True, False])
def test_a_notebook_saved_during_the_copy_is_kept(has_links, tmp_path, monkeypatch):
    mine = tmp_path / FIRST_PAGE

    def while_saving(path, content, write=Path.write_bytes):
        if not mine.exists():
            write(mine, b"my work")
        write(path, content)

    def without_links(*_):
        raise PermissionError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(Path, "write_bytes", while_saving)
    if not has_links:
        monkeypatch.setattr(Path, "hardlink_to", without_links)
    copied = copy_course(tmp_path)
    assert (mine.read_bytes(), mine.with_suffix(".py").exists()) == (b"my work", False)
    assert copied[0].read_bytes() == (ROOT / copied[0].relative_to(tmp_path)).read_bytes()
    assert not [*tmp_path.rglob("*.part")]


def test_the_dependencies_allow_the_versions_that_students_have():
    theirs = {
        "anywidget": "0.9.21",
        "ipython": "7.34",
        "ipywidgets": "7.7.1",
        "numpy": "1.26",
        "psutil": "5.9.5",
        "sphinx": "8.2.3",
    }
    needs = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    allowed = {need.name: need.specifier for need in map(Requirement, needs)}
    assert [name for name, version in theirs.items() if version not in allowed[name]] == []


@pytest.mark.parametrize("name", ["notebooks/04_grass_hopping", "exercises/w3_grass_hopping"])
def test_a_notebook_opened_alone_says_what_to_install(name):
    cells = json.loads((ROOT / f"{name}.ipynb").read_bytes())["cells"]
    first = next("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    done = subprocess.run([sys.executable, "-I", "-S", "-c", first], capture_output=True, text=True)
    assert "Run %pip install" in done.stderr.splitlines()[-1]


@pytest.mark.parametrize(
    ("words", "folder", "flags"),
    [
        ("", "grasshop-course", ""),
        ("--port 8890", "grasshop-course", "--port 8890"),
        ("mine --port 8890", "mine", "--port 8890"),
        ("--no-browser mine", "mine", "--no-browser"),
        ("--port=8890 mine", "mine", "--port=8890"),
    ],
)
def test_other_flags_go_to_jupyter(words, folder, flags):
    assert split_words(words.split(), {"no-browser"}) == (Path(folder).resolve(), flags.split())


def test_mistakes_give_a_message_and_no_traceback(tmp_path, capsys):
    (tmp_path / "taken").write_text("keep")
    assert main(["lab", str(tmp_path / "taken")]) == 2
    assert "is a file" in capsys.readouterr().err
    assert main(["lab", "my", "course"]) == 2
    assert "one folder" in capsys.readouterr().err


def test_a_wheel_carries_the_course_and_the_views(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    script = (
        "import pathlib, grasshop.course.student_copy as course, grasshop.widgets as widgets;"
        "widgets.ZOrder(); course.copy_course(pathlib.Path('mine')); print(course.course_root())"
    )
    env = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    source = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=env)
    assert Path(os.fsdecode(source.strip())).is_relative_to(tmp_path)
    assert (tmp_path / "site/grasshop/_course/docs/teaching.md").is_file()  # for grasshop site
    assert (tmp_path / "mine" / FIRST_PAGE).read_bytes() == (ROOT / FIRST_PAGE).read_bytes()


def test_the_bare_command_lists_what_it_can_do(capsys):
    with pytest.raises(SystemExit):
        main([])
    assert {"lab", "grade", "site", "sample"} <= set(capsys.readouterr().out.split())
