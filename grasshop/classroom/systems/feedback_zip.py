"""One zip of the feedback pages, named so that Canvas or Moodle returns each to its student."""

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
    """Returns the account of it. Only Moodle's worksheet can tell a group from a participant."""
    ours = [one for one in submissions if one.system in ("canvas", "moodle")]
    if matches is None and any(one.system == "moodle" for one in ours):
        return [f"{path.name} needs --gradebook: Moodle's names do not tell groups from people."]
    names = {one.student: _names(one, matches or {}) for one in ours}
    if not any(names.values()):
        return []
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for student, own in names.items():
            for name in own:
                archive.write(pages[student], name)
    missing = "; ".join(student for student in pages if not names.get(student))
    news = f"{path.name}: {sum(map(len, names.values()))} pages to hand back."
    return [news + f" Not in it: {missing}" * bool(missing)]


def _names(one: Submission, matches: Matches) -> list[str]:
    """Canvas takes the first two numbers between underscores, and Moodle the second word."""
    if one.system == "moodle":
        people = matches.get(one.student, [])
        return [f"{_word(p.name)}_{p.id}_assignsubmission_file/feedback.html" for p in people]
    who = one.system_id if one.name == "anon" else f"{_word(one.name)}_{one.system_id}"
    return [f"{who}_{one.file_id}_feedback.html"] * bool(one.file_id)


def _word(name: str) -> str:
    word = re.sub(r"[\W_]+", "-", name).strip("-")
    return word if word and not word.isdigit() else f"student{word}"
