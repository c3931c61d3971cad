"""Notes about a student's grade, for the cases where code must know what a note means."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Note:
    """A remark about a student's grade. Code looks at its `kind`, and never at its words.

    The kind is "not graded" if the grader could not judge an answer, and "not marked" if a written
    answer still needs a mark from a person. It is empty for all other notes.
    """

    summary: str  # students are grouped by this, when they are left out of an upload
    detail: str = ""
    kind: Literal["", "not graded", "not marked"] = ""

    def __str__(self) -> str:
        return f"{self.summary}: {self.detail}" if self.detail else self.summary


def not_graded(reason: str) -> Note:
    """Return the note which says that the grader could not judge an answer."""
    return Note("NOT GRADED", reason, "not graded")
