import subprocess
import sys

import pytest

from grasshop import check
from grasshop.practice.progress_file import FILE, note_result, recall, remember


@pytest.fixture
def course(tmp_path, monkeypatch):
    (tmp_path / FILE).touch()
    (tmp_path / "exercises").mkdir()
    monkeypatch.chdir(tmp_path / "exercises")
    return tmp_path


def test_a_check_is_recorded_and_draws_its_failure(course):
    def decode(code, base):
        return 0, 0

    assert "✗ your cell, ✓ the right cell" in check("w6", decode)._repr_html_()
    check("w5")  # not started
    assert recall(course) == {"exercise w6": "wrong"}


def test_only_a_change_makes_the_file_grow(course):
    for right in [False, False, True, True, True]:
        assert note_result("drill gaps", right) == ""
    assert (course / FILE).read_text().count('"version": 1') == 2


def test_nothing_is_written_outside_a_course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert note_result("task 1.1", True) == ""
    assert [*tmp_path.iterdir()] == []


def test_notebooks_that_write_together_lose_nothing(course):
    script = (
        "import sys; from grasshop.practice.progress_file import note_result\n"
        "for i in range(150): note_result(f'{sys.argv[1]} {i}', True)"
    )
    writers = [subprocess.Popen([sys.executable, "-c", script, name]) for name in "ab"]
    assert [writer.wait() for writer in writers] == [0, 0]
    assert len(recall(course)) == 300


@pytest.mark.parametrize(
    "damage",
    [
        b'\n{"version": 1, "it',
        b"\n\xff\x00\x00",
        b"\n[1]",
        b"\n" + b"[" * 10**5,
        b'\n{"version": 2}',
    ],
    ids=["torn", "binary", "other JSON", "deep", "a later version"],
)
def test_damage_costs_only_its_own_line(course, damage):
    remember({"before": "right"}, course)
    (course / FILE).write_bytes(kept := (course / FILE).read_bytes() + damage)
    remember({"after": "right"}, course)
    assert recall(course) == {"before": "right", "after": "right"}
    assert (course / FILE).read_bytes().startswith(kept)


def test_a_file_that_cannot_be_written_is_a_sentence(course):
    (course / FILE).unlink()
    (course / FILE).mkdir()  # which stops root too
    assert "not recorded" in note_result("task 1.1", True)
