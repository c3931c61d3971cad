import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from lesson_lib.cli import main
from lesson_lib.cli.lab import split_words
from lesson_lib.course.copying import FIRST_PAGE, copy_course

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


def test_mistakes_end_in_a_sentence(tmp_path, capsys):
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
        "import pathlib, lesson_lib.course.copying as course, lesson_lib.widgets as widgets;"
        "widgets.ZOrder(); course.copy_course(pathlib.Path('mine')); print(course.course_root())"
    )
    env = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    source = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=env)
    assert Path(os.fsdecode(source.strip())).is_relative_to(tmp_path)
    assert (tmp_path / "site/lesson_lib/_course/docs/teaching.md").is_file()  # for grasshop site
    assert (tmp_path / "mine" / FIRST_PAGE).read_bytes() == (ROOT / FIRST_PAGE).read_bytes()


def test_the_bare_command_lists_what_it_can_do(capsys):
    with pytest.raises(SystemExit):
        main([])
    assert {"lab", "grade", "site", "sample"} <= set(capsys.readouterr().out.split())
