"""Signals, locked files, pipes and shells. `.ci/platforms` runs these under Wine too."""

import os
import signal
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import psutil
import pytest

from grasshop import check
from grasshop.cli import main
from grasshop.running.child_process import ChildProcess
from submissions import GRASSHOP, W8, eventually, grade, in_process, write

WINDOWS = sys.platform == "win32"
STUCK = """
import os, time
def expected_kron_edges(K, k):
    with open({!r}, "w") as file:
        file.write(str(os.getpid()))
    while True:
        {}
"""


def is_alive(pid):
    try:
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def start_checking(tmp_path, body):
    """Start a process that checks an endless answer. Return it, and the answer's process id."""
    note = tmp_path / "pid"
    script = STUCK.format(str(note), body) + "from grasshop import check; check('w8')"
    parent = subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.DEVNULL)
    return parent, int(eventually(lambda: note.exists() and note.read_text()))


@pytest.mark.parametrize("body", ["time.sleep(1000)", "10 ** 10 ** 9"])
def test_no_answer_outlives_its_parent(body, tmp_path):
    parent, answer = start_checking(tmp_path, body)
    parent.kill()
    parent.wait()
    eventually(lambda: not is_alive(answer), seconds=60)


def test_an_endless_answer_is_reported_with_its_line():
    def expected_kron_edges(K, k):
        while k >= 0:
            k += 1

    assert "line" in repr(check("w8", expected_kron_edges, seed=0))


def test_ctrl_c_that_reaches_an_answer_does_not_change_its_verdict():
    def expected_kron_edges(K, k):
        import signal

        signal.raise_signal(signal.SIGINT)
        return float(K.sum()) ** k

    assert check("w8", expected_kron_edges, seed=0).status == "right"


@pytest.mark.skipif(WINDOWS, reason="Windows has no such signals")
def test_an_answers_process_ignores_the_signals_of_a_shutdown(tmp_path):
    with closing(ChildProcess(scratch=tmp_path)) as child:
        child.start()
        for kind in (signal.SIGTERM, signal.SIGHUP):
            child.process.send_signal(kind)
        with pytest.raises(subprocess.TimeoutExpired):
            child.process.wait(0.3)


def test_a_held_file_stops_nothing_but_the_writing(tmp_path, monkeypatch, capsys):
    out, folder = tmp_path / "out", write(tmp_path / "subs", {"ann.py": W8})
    grade(folder, "--only", "w8", out=out)
    before = {file: file.read_bytes() for file in [*out.glob("*.*[vl]"), *out.glob("feedback/*")]}
    write(folder, {"bo.py": W8})
    words, replace = ["grade", str(folder), "--only", "w8", "--out", str(out)], Path.replace

    def as_on_windows(source, target):
        if out / "grades.csv" in (source, target):
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    with (out / "grades.csv").open(), monkeypatch.context() as patch:
        if not WINDOWS:
            patch.setattr(Path, "replace", as_on_windows)
        assert main(words) == 2
    assert "grades.csv cannot be replaced. If it is open in Excel" in capsys.readouterr().err
    before.pop(out / "marks.csv", None)  # it gains the newcomer's row
    assert len(before) >= 3
    assert {file: file.read_bytes() for file in before} == before
    assert "Judged 0 answers" in in_process(*words).stdout


def test_wildcards_are_expanded_and_our_paths_are_short(tmp_path):
    name = "x" * 120
    folder = write(tmp_path / "s[1]", {"ann.py": W8, f"{name}.py": W8, "bo.ipynb": "{}"})
    assert [*grade(folder / "*.py", "--only", "w8", out=tmp_path / "o")] == ["ann", name]
    assert max(len(str(file.relative_to(tmp_path))) for file in tmp_path.glob("o/**/*")) < 90
    assert "no file matches" in in_process("grade", folder / "*.md", "--out", tmp_path / "o").stderr


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_results_print_in_any_encoding(encoding):
    script = W8 + (
        "\nimport lesson_lib as ll\nfrom grasshop import check, progress"
        "\nfrom grasshop import task\nclub = ll.example_network('karate')"
        "\nprint(check('w8'), progress(), task('2.3', k=4), club, ll.null_test(club, "
        "ll.fit_degrees(club), trials=3))"
    )
    env = os.environ | {"PYTHONIOENCODING": encoding}
    printed = subprocess.check_output(
        [sys.executable, "-c", script], env=env, stdin=subprocess.DEVNULL
    )
    assert b"10 of 10" in printed
    assert b"\\u" not in printed


def test_a_reader_that_leaves_early_is_no_error(tmp_path):
    folder = write(tmp_path / "subs", {"ann.py": W8})
    for words in [
        ["sample", "er", "--n", "1e5", "--p", ".1"],
        ["grade", folder, "--only", "w8", "--out", tmp_path / "o"],
    ]:
        with subprocess.Popen(
            [*GRASSHOP, *words],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        ) as running:
            running.stdout.close()
        assert running.returncode == 0
    assert (tmp_path / "o/grades.csv").exists()
