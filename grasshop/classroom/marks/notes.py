"""Notes about a student's grade, for the cases where code must know what a note means."""

from dataclasses import dataclass
from typing import Literal

GIVE_AN_OVERRIDE = "Look at the files in a code tab of class.html, and give an override, even of 0."


@dataclass(frozen=True)
class Note:
    """A remark about a student's grade. Code looks at its `kind`, and never at its words.

    The kind is "not graded" if the grader could not judge an answer. It is empty for other notes.
    """

    summary: str  # students are grouped by this, when their grades are held back
    detail: str = ""
    kind: Literal["", "not graded"] = ""
    advice: str = ""  # a sentence that tells the instructor how to settle it

    def __str__(self) -> str:
        return f"{self.summary}: {self.detail}" if self.detail else self.summary


def not_graded(reason: str) -> Note:
    """Return the note which says that the grader could not judge an answer."""
    return Note("NOT GRADED", reason, "not graded")
