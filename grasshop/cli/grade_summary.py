"""The lines with which `grasshop grade` ends: what is ready, who is held back, and what is next."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from grasshop.classroom.marks.scores import Row
from grasshop.classroom.systems.sent_feedback import Zipped
from grasshop.classroom.systems.uploads import Upload

MOST_NAMES = 8  # in one list


def some_of(names: Sequence[str]) -> str:
    """Return the first few of these names, and the number of the others."""
    more = f"; and {len(names) - MOST_NAMES} more" if len(names) > MOST_NAMES else ""
    return "; ".join(names[:MOST_NAMES]) + more


def summary(
    out: Path, rows: Sequence[Row], upload: Upload | None, zipped: Zipped | None
) -> list[str]:
    """Return the last lines to print. `zipped` describes feedback.zip, if there is one."""
    held = [row for row in rows if row.unsettled]
    lines = [f"Ready: {len(rows) - len(held)} of {len(rows)} grades, in {out / 'grades.csv'}."]
    if upload:
        lines += _upload_lines(out, upload)
    if zipped:
        lines.append(
            f"  {out / 'feedback.zip'} has feedback for {zipped.files}. Once you have uploaded it, "
            f"add --sent {zipped.number} to your next command, so that it is not sent again."
        )
    groups = defaultdict(list)
    for row in held:
        for note in dict.fromkeys(row.unsettled):
            groups[note.summary, note.advice].append((row.name, note.detail))
    for (reason, advice), students in groups.items():
        lines += [*_held_back_lines(reason, students), f"  {advice}"]
    return [*lines, f"Next: {_next_step(out, bool(held), upload, zipped)}"]


def _held_back_lines(reason: str, students: list[tuple[str, str]]) -> list[str]:
    """Return the lines about students who are held back for one reason. Each is (name, detail)."""
    details = {detail for _, detail in students}
    if len(details) == 1:
        heading = ": ".join(filter(None, [reason, *details]))
        return [f"Held back, {heading}", f"  {some_of([name for name, _ in students])}"]
    lines = [f"  {name}: {detail}" for name, detail in students[:MOST_NAMES]]
    if len(students) > MOST_NAMES:
        lines.append(f"  and {len(students) - MOST_NAMES} more, who are listed in class.html")
    return [f"Held back, {reason}", *lines]


def _upload_lines(out: Path, upload: Upload) -> list[str]:
    book = upload.book
    column = book.table.header[book.column]
    if upload.filled:
        lines = [f'  {out / "upload.csv"} fills in {len(upload.filled)} of them, in "{column}".']
    else:
        lines = [f'  There is no upload.csv, because there is nothing new to put in "{column}".']
    if upload.same:
        lines.append(f"  The gradebook has {len(upload.same)} of them already.")
    for reason, people in upload.left.items():
        lines.append(f"  Left out, {reason}: {some_of([person.label for person in people])}")
    if upload.decided:
        lines.append("Left as they are, because someone else put these grades in the gradebook:")
        lines += [f"  {person.label} {grades}" for person, grades in upload.decided]
        lines.append("  To use ours instead, add --replace NAME, or --replace all.")
    return lines


def _next_step(
    out: Path, is_anyone_held: bool, upload: Upload | None, zipped: Zipped | None
) -> str:
    if is_anyone_held:
        return f"settle what is held back, and run this command again. See {out / 'class.html'}."
    if upload and upload.filled:
        return f"import {out / 'upload.csv'} into {upload.book.system.title()}."
    if upload:
        return f"upload {out / 'feedback.zip'}." if zipped else "nothing. All is done."
    return (
        f"look through {out / 'class.html'}. Then, for Canvas or Moodle, export the gradebook and "
        "run this command again with --gradebook FILE."
    )
