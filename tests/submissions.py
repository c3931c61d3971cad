"""Make students' submissions, and run the `grasshop` command on them."""

import csv
import json
import os
import subprocess
import sys
import time
import zipfile
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from unittest.mock import patch

from answers import SOLUTIONS
from answers.base import IMPORTS
from grasshop.cli import main
from grasshop.exercises import EXERCISES
from grasshop.exercises.exercise_files import sections

GRASSHOP = [sys.executable, "-m", "grasshop"]
# As in an activated environment: nbgrader looks for its helper programs on PATH.
ACTIVATED = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
W3, W8 = IMPORTS + SOLUTIONS["w3"], SOLUTIONS["w8"]


def notebook(*cells, **metadata):
    """Return the JSON of a notebook. A string is a code cell, and a list is a Markdown cell."""
    kinds = {str: "code", list: "markdown"}
    cells = [{"cell_type": kinds[type(cell)], "source": cell, "metadata": {}} for cell in cells]
    return json.dumps({"cells": cells, "metadata": metadata, "nbformat": 4}, ensure_ascii=False)


def write(folder, files):
    """Write `files`, a dict from relative paths to text or bytes, into `folder`, and return it."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def write_zip(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def grasshop(*words, **options):
    """Run the command in a new process, and return what `subprocess.run` gives for `options`."""
    command = [*GRASSHOP, *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


def in_process(*words):
    """Run the command in this process, which is quicker. The result is like that of `grasshop`.

    Any exercise files that the command loads are forgotten afterwards, as they would be if it had
    run in a process of its own.
    """
    with (
        patch.dict(EXERCISES),
        patch.dict(sections()),
        redirect_stdout(StringIO()) as stdout,
        redirect_stderr(StringIO()) as stderr,
    ):
        status = main([*map(str, words)])
    return subprocess.CompletedProcess(words, status, stdout.getvalue(), stderr.getvalue())


def eventually(find, seconds=120):
    """Call `find` until it gives a true value, and return that value. Fail after `seconds`."""
    end = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < end
        time.sleep(0.05)
    return found


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def grade(*words, out, **options):
    """Run `grasshop grade`, which must succeed, and return the rows of grades.csv by student.

    It runs in this process with one job, unless `words` has another --jobs. If there are `options`
    for `subprocess.run`, such as `env`, it runs in a new process.
    """
    if options:
        done = grasshop("grade", *words, "--out", out, **options)
    else:
        done = in_process("grade", "--jobs", 1, *words, "--out", out)
    assert done.returncode == 0, done.stderr[-300:]
    return {row["student"]: row for row in read_csv(out / "grades.csv")}
