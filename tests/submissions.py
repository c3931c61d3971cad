"""Making submissions, and grading them with the real command."""

import csv
import json
import os
import subprocess
import sys
import time
import zipfile
from pathlib import Path

from answers import SOLUTIONS
from answers.base import IMPORTS

GRASSHOP = [sys.executable, "-m", "grasshop"]
# As in an activated environment: nbgrader looks for its helper programs on PATH.
ACTIVATED = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
W3, W8 = IMPORTS + SOLUTIONS["w3"], SOLUTIONS["w8"]


def notebook(*cells, **metadata):
    """Notebook JSON. A cell in a list is a Markdown cell."""
    kinds = {str: "code", list: "markdown"}
    cells = [{"cell_type": kinds[type(cell)], "source": cell, "metadata": {}} for cell in cells]
    return json.dumps({"cells": cells, "metadata": metadata, "nbformat": 4}, ensure_ascii=False)


def write(folder, files):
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
    command = [*GRASSHOP, *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


def eventually(find, seconds=120):
    """The first true value that it gives: other processes start and end in their own time."""
    end = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < end
        time.sleep(0.05)
    return found


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def grade(*words, out, **options):
    done = grasshop("grade", *words, "--out", out, **options)
    assert done.returncode == 0, done.stderr[-300:]
    return {row["student"]: row for row in read_csv(out / "grades.csv")}
