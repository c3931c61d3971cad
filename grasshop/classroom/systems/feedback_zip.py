"""Zip the feedback pages, under names that make Canvas or Moodle give each to its student."""

import re
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from grasshop.classroom.intake.names import Submission
from grasshop.classroom.systems.uploads import Matches


def hand_back(
    path: Path,
    submissions: Sequence[Submission],
    pages: Mapping[str, Path],
    matches: Matches | None,
) -> list[str]:
    """Write a zip of the Canvas and Moodle students' `pages` to `path`. Return lines to print.

    `matches` gives the people in the gradebook for each submission, or is None if there is no
    gradebook. Without one, no zip is written if any submission is from Moodle, because its file
    names do not tell a group from a participant.
    """
    ours = [one for one in submissions if one.system in ("canvas", "moodle")]
    if matches is None and any(one.system == "moodle" for one in ours):
        return [f"{path.name} needs --gradebook: Moodle's names do not tell groups from people."]
    names = {one.student: _names_in_zip(one, matches or {}) for one in ours}
    if not any(names.values()):
        return []
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for student, own in names.items():
            for name in own:
                archive.write(pages[student], name)
    missing = "; ".join(student for student in pages if not names.get(student))
    news = f"{path.name}: {sum(map(len, names.values()))} pages to hand back."
    return [f"{news} Not in it: {missing}" if missing else news]


def _names_in_zip(one: Submission, matches: Matches) -> list[str]:
    """Return the names that a submission's page must have in the zip, one for each recipient.

    Canvas finds the student from the first two numbers between underscores. Moodle finds the
    participant from the text between the first two underscores.
    """
    if one.system == "moodle":
        people = matches.get(one.student, [])
        return [f"{_word(p.name)}_{p.id}_assignsubmission_file/feedback.html" for p in people]
    who = one.system_id if one.name == "anon" else f"{_word(one.name)}_{one.system_id}"
    return [f"{who}_{one.file_id}_feedback.html"] if one.file_id else []


def _word(name: str) -> str:
    """Return a name in a form that cannot be mistaken for an id: no underscores, not all digits."""
    word = re.sub(r"[\W_]+", "-", name).strip("-")
    return word if word and not word.isdigit() else f"student{word}"
