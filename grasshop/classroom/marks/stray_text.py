"""Find text that a student wrote in an unexpected place, such as a proof in a comment."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from grasshop.classroom.intake.documents import Cell
from grasshop.exercises import EXERCISES
from grasshop.exercises.exercise_files import GUARD, PLACEHOLDER, SECTION, sections, stub_of
from grasshop.locations import course_root

FEWEST_WORDS = 4  # in all of a file's stray text together
# A comment, a string in triple quotes, or another string that is as long as a sentence.
PROSE_IN_CODE = re.compile(
    r"""#(?! ?%%)(.*)|"{3}((?s:.*?))"{3}|'{3}((?s:.*?))'{3}|["']((?:[^\s"']+ ){7}[^\n"']*)["']"""
)
HEADING = re.compile(r"#+ [^.=]{,70}|\W*Written answer to \w+\W*|YOUR ANSWER HERE", re.IGNORECASE)


def stray_lines(cells: Iterable[Cell], exercise: str) -> list[str]:
    """Return the lines of prose in these cells that did not come with the course's notebooks.

    The result is empty if they are too few words to be an answer to `exercise`.
    """
    lines = [line.strip() for cell in cells for line in _prose(cell, exercise).splitlines()]
    own = [line for line in dict.fromkeys(lines) if line and not _is_ours(line)]
    return own if len(" ".join(own).split()) >= FEWEST_WORDS else []


def names_exercise(text: str, exercise: str) -> bool:
    """Return whether the text names the exercise, as "p14" or as "Problem 14"."""
    number = exercise[1:].lstrip("0") if re.fullmatch(r"p\d+", exercise) else exercise
    return bool(re.search(rf"\b({exercise}|problem {number})\b", text, re.IGNORECASE))


def _prose(cell: Cell, exercise: str) -> str:
    """Return all of a text cell, or the comments and the long strings of a code cell.

    A cell with only the functions of other exercises gives nothing, unless it names `exercise`.
    """
    if not cell.is_code:
        return cell.source
    defined = set(re.findall(r"(?m)^def (\w+)", cell.source))
    answered = [id for id, one in EXERCISES.items() if defined & {*one.functions}]
    if answered and exercise not in answered and not names_exercise(cell.source, exercise):
        return ""
    return "\n".join("".join(groups) for groups in PROSE_IN_CODE.findall(cell.source))


def _is_ours(line: str) -> bool:
    """Return whether a line is a heading, or is mostly made of the course's own phrases."""
    if HEADING.fullmatch(line) or SECTION.match(line):
        return True
    text, phrases = _course_text(tuple(sections()))
    found = [phrase in phrases for phrase in _phrases(line)]
    return sum(found) > 0.7 * len(found) if found else line in text


@cache
def _course_text(exercises: tuple[str, ...]) -> tuple[str, set[tuple[str, ...]]]:
    """Return all the text that students are given for these exercises, and its phrases."""
    teachers_only = ("written answer", "rubric", "explanation")
    given = [c.source for id in exercises for c in sections()[id] if c.role not in teachers_only]
    index = (course_root() / "exercises/00_index.py").read_text("utf-8")
    text = "\n".join([GUARD, PLACEHOLDER, index, *map(stub_of, given)])
    return text, set(_phrases(text))


def _phrases(text: str) -> Iterator[tuple[str, ...]]:
    """Yield every three words in a row. A handout has no links, so their addresses are skipped."""
    words = re.findall(r"\w+", re.sub(r"\]\(\S+\)", "", text))
    return zip(words, words[1:], words[2:], strict=False)
