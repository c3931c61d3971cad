"""Give feedback the name and the form with which Canvas or Moodle passes it to its student.

Canvas shows a returned file under the name of the student's own file. So if that is hw.ipynb, the
feedback must be a notebook, and if it is hw.py, the feedback must be a script.
"""

import json
import re
from collections.abc import Callable
from pathlib import Path
from textwrap import indent

from grasshop.classroom.intake.names import Submission
from grasshop.classroom.reports.marking import Student
from grasshop.classroom.systems.gradebooks import Person
from grasshop.classroom.systems.sent_feedback import zip_of


def feedback_files(one: Submission, student: Student, people: list[Person]) -> dict[str, bytes]:
    """Return the files that take one submission's feedback to its `people`, by name in the zip.

    The result is empty if the course system cannot take any. Canvas finds the student from the
    first two numbers between underscores, and Moodle from the first number between underscores.
    """
    if one.system == "moodle":
        folders = [f"{_word(p.name)}_{p.id}_assignsubmission_file_" for p in people]
        return {f"{folder}/feedback.html": student.page.read_bytes() for folder in folders}
    who = one.system_id if one.name == "anon" else f"{_word(one.name)}_{one.system_id}"
    own = _canvas_files(one) if one.system == "canvas" else {}
    for suffix in (suffix for suffix in FORMS if suffix in own):
        return {f"{who}_{own[suffix]}_feedback{suffix}": FORMS[suffix](student)}
    return {}


def _canvas_files(one: Submission) -> dict[str, str]:
    """Return Canvas's id for one file of each suffix in the student's latest upload."""
    owner = rf"(?:{re.escape(one.name)}(?:_LATE)?_|LATE_)?{re.escape(one.system_id)}"
    found = [
        (entry.attempt, Path(match[2]).suffix.lower(), match[1])
        for entry in one.entries
        for part in entry.parts
        if (match := re.fullmatch(rf"{owner}_(\d+)_(.+)", part))
    ]
    # Canvas drops feedback on a file that is no longer in the submission.
    latest = {attempt for attempt, _, id in found if id == one.file_id}
    return {suffix: id for attempt, suffix, id in found if attempt in latest}


def _notebook(student: Student) -> bytes:
    cell = {"cell_type": "markdown", "metadata": {}, "source": _markdown(student).decode()}
    notebook = {"cells": [cell], "metadata": {}, "nbformat": 4, "nbformat_minor": 4}
    return json.dumps(notebook, indent=1).encode()


def _markdown(student: Student) -> bytes:
    """Return the feedback as an indented block, in which all text stays text."""
    return f"# Feedback\n\n{indent(student.text, '    ')}".encode(errors="replace")


def _script(student: Student) -> bytes:
    lines = [f"# {line}".rstrip() + "\n" for line in ["Feedback", "", *student.text.splitlines()]]
    return "".join(lines).replace("\0", "").encode(errors="replace")


def _word(name: str) -> str:
    """Return a name in a form that cannot be mistaken for an id: no underscores, not all digits."""
    word = re.sub(r"[\W_]+", "-", name).strip("-")
    return word if word and not word.isdigit() else f"student{word}"


# How to write the feedback for each suffix that a student's own file may have, best first.
FORMS: dict[str, Callable[[Student], bytes]] = {
    ".html": lambda student: student.page.read_bytes(),
    ".zip": lambda student: zip_of({"feedback.html": student.page.read_bytes()}),
    ".ipynb": _notebook,
    ".py": _script,
    ".md": _markdown,
    ".txt": lambda student: student.text.encode(errors="replace"),
}
