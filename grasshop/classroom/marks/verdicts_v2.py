"""Read the cached verdicts that release 0.2 wrote, which are in version 2 of the format.

That format has no `kind` for a note or a failure. So this module works the kinds out from the words
of release 0.2. Those words are fixed, and must not be changed to follow today's messages.
"""

from dataclasses import asdict
from typing import Any

from grasshop.classroom.marks.notes import Note, not_graded
from grasshop.running.failures import UsesLibrary


def upgrade(saved: dict[str, Any]) -> None:
    """Change the contents of one student's cache file, in place, from version 2 to version 3."""
    for judged in saved["judged"].values():
        judged["notes"] = [asdict(_note(text)) for text in judged["notes"]]
        for part in judged["verdict"]["parts"]:
            if part["cause"].startswith("It calls the library's `"):
                part["kind"] = UsesLibrary.kind
    saved["version"] = 3


def _note(text: str) -> Note:
    """Return the `Note` for the text of a note that release 0.2 wrote."""
    summary, _, detail = text.partition(": ")
    return not_graded(detail) if summary == "NOT GRADED" else Note(text)
