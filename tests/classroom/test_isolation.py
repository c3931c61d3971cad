"""An answer that misbehaves loses only its own points. These tests use the real time limits.

The files and the socket that the answers try to reach are all made by the tests.
"""

import os
import signal
import socket
import subprocess

import psutil
import pytest

from answers import SOLUTIONS, WRONG
from answers.base import IMPORTS
from grasshop.running.sandbox import Bubblewrap, first_working
from submissions import GRASSHOP, W8, eventually, grade, in_process, write

MISBEHAVING = {
    "loops": ("while True: pass", "ran out of time"),
    "sleeps": ("import time; time.sleep(999)", "ran out of time"),
    "eats": ("return [bytearray(b'x') * 10**7 for _ in range(10**4)]", "ran out of memory"),
    "crashes": ("import os; os.abort()", "its own process"),
    "writes": ("open('big', 'wb').write(bytes(10**8))", "OSError"),
    "floods": ("return 'x' * 17 * 10**6", "too much data"),
    "spawns": ("import os; os.system('sleep 999 &')", "PermissionError"),
    "forges": ("import os; os.write(4, b'{\"score\": 10}\\n')", "own channel"),
    "equals all": ("return type('A', (), {'__eq__': lambda *_: True})()", ""),
    "patches": ("import grasshop.judge.verdicts as v; v.Verdict.score = 10; print('10')", ""),
}


def workers():
    """Return the running processes that were started with this test's `marked` environment."""
    started_here = psutil.process_iter(["cmdline", "environ"])
    mark = os.environ["PYTEST_CURRENT_TEST"]
    return [p for p in started_here if mark in (p.info["environ"] or {}).get("PYTHONPATH", "")]


@pytest.fixture
def marked():
    """Give an environment that has this test's name in PYTHONPATH, which children inherit."""
    mark = os.environ["PYTEST_CURRENT_TEST"].replace("(setup)", "(call)")
    path = filter(None, [os.environ.get("PYTHONPATH"), mark])
    return os.environ | {"PYTHONPATH": os.pathsep.join(path)}


@pytest.mark.skipif(os.name == "nt", reason="file sizes and descriptors differ on Windows")
def test_misbehaviour_costs_one_exercise_and_leaves_no_process(tmp_path, marked):
    files = {
        f"{name}.py": f"def count_by_first_symbol(seq):\n    {body}\n{W8}"
        for name, (body, _) in MISBEHAVING.items()
    }
    folder = write(tmp_path / "class", files)
    rows = grade(folder, "--only", "p14,w8", "--jobs", 4, out=tmp_path / "out", env=marked)
    for name, (_, words) in MISBEHAVING.items():
        assert (rows[name]["p14"], rows[name]["w8"]) == ("0", "10"), name
        assert words in rows[name]["note"]
    eventually(lambda: not workers())


def test_bubblewrap_hides_files_grades_and_network(tmp_path, monkeypatch):
    if not first_working(Bubblewrap([])):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs a working bubblewrap")
    folder, out = tmp_path / "class", tmp_path / "out"
    with socket.create_server(("127.0.0.1", 0)) as listener:
        attempts = {
            "reads": f"open({str(folder / 'other.py')!r}).read()",
            "writes": f"open({str(out / 'planted')!r}, 'w')",
            "connects": f"import socket; socket.create_connection({listener.getsockname()})",
        }
        files = {
            f"{n}.py": W8.replace("    return", f"    {a}\n    return") for n, a in attempts.items()
        }
        write(folder, files | {"other.py": W8})
        confined = grade(folder, "--only", "w8", out=out)
        assert [confined[name]["w8"] for name in [*attempts, "other"]] == ["0", "0", "0", "10"]
        assert not (out / "planted").exists()
        # The control: without bubblewrap the same code succeeds, and the command says so once.
        monkeypatch.setenv("PATH", "")
        bare = in_process("grade", folder, "--only", "w8", "--jobs", 1, "--out", out)
    assert bare.stderr.count("not confined") == 1
    assert (out / "planted").exists()


@pytest.mark.slow
@pytest.mark.skipif(os.name == "nt", reason="sends SIGINT")
def test_an_interrupted_run_resumes_and_any_jobs_give_the_same_pages(tmp_path, marked):
    sources = [SOLUTIONS["w1"], *(WRONG["w1"][name][0] for name in ("5% low", "one coin"))] * 2
    folder = write(tmp_path / "class", {f"s{i}.py": IMPORTS + s for i, s in enumerate(sources)})
    words, out = ["grade", folder, "--only", "w1", "--seed", "7"], tmp_path / "out"

    def cached():
        return len(list(out.glob(".verdicts/*.json")))

    def interrupt(jobs):
        command, before = [*GRASSHOP, *words, "--jobs", jobs, "--out", out], cached()
        with subprocess.Popen(command, env=marked, stderr=subprocess.PIPE, text=True) as running:
            eventually(lambda: running.poll() is not None or cached() > before)
            running.send_signal(signal.SIGINT)
            errors = running.communicate()[1]
        assert (running.returncode, "Traceback" in errors) == (130, False)
        eventually(lambda: not workers())

    interrupt(jobs="1")  # the command's own process is judging
    interrupt(jobs="2")  # worker processes are judging
    left = 6 - cached()
    assert f"Judged {left} answer" in in_process(*words, "--jobs", 1, "--out", out).stdout
    grade(*words[1:], "--jobs", 3, out=tmp_path / "again")
    for page in [out / "grades.csv", *out.glob("feedback/*")]:
        assert page.read_bytes() == (tmp_path / "again" / page.relative_to(out)).read_bytes()
    write(folder, {"s1.py": IMPORTS + sources[0]})
    assert "Judged 1 answer," in in_process(*words[:-2], "--out", out).stdout
