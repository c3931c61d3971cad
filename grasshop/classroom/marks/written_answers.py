"""Find everything that a student wrote, drew or attached in answer to a written part."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from hashlib import sha256
from math import inf

from grasshop.classroom.intake.documents import SCRIPT_TEXT, Cell, Document
from grasshop.classroom.intake.unpacking import Entry
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.stray_text import names_exercise, stray_lines
from grasshop.exercises import EXERCISES
from grasshop.exercises.exercise_files import (
    GUARD,
    IMPORTS,
    PLACEHOLDER,
    SECTION,
    STORED_JUDGE,
    sections,
    written_parts,
)

# These patterns match the text of notebooks that students already have, from any release.
ANSWER_LABEL = re.compile(r"^\W*Written answer to (\w+)[.:*]*", re.IGNORECASE | re.MULTILINE)
QUESTION = re.compile(r"\*\*Written part\*\*.*?(\n\s*\n|\Z)", re.DOTALL)
ENDING = re.compile(r"\s*#+ (Problem \d|Warm-up \d|Your progress)")
COURSE_CELL = re.compile(
    r"\s*(\*\*(Rubric|Why it works|Next:|Back to)|# Run this cell: it holds|"
    r"<details><summary>How exercises|"
    r"\[Course map\]|(report = )?(check|progress)\()"
)
INSTRUCTIONS = "Replace each `raise"  # words from the first cell of a handout
GUARD_OF_0_2 = GUARD.replace("grasshop", "lesson_lib")
# Where one of the course's cells starts. Colab joins neighbouring text cells in a .py file.
CELL_START = re.compile(
    r"^(\W*Written answer to \w|\*\*Written part|\*\*Back to|#+ Your progress|#+ .*\s+\*\w+ ·)",
    re.IGNORECASE | re.MULTILINE,
)


@dataclass
class Written:
    """One student's answer to the written part of one exercise."""

    cells: list[Cell] = field(default_factory=list)  # from the exercise's section of the notebook
    elsewhere: list[Cell] = field(default_factory=list)  # text that belongs to no exercise
    files: list[Entry] = field(default_factory=list)  # such as photos, handed in with the notebook
    # All other text that may be an answer, such as comments in code. See stray_text.py.
    stray: list[Cell] = field(default_factory=list)
    answered: bool = False  # whether there is anything for a person to mark
    # What may be the answer, or may be newer than it, and is in none of the first three fields.
    doubtful: list[str] = field(default_factory=list)

    def fingerprint(self) -> str:
        """Return a short hash that changes when the answer's cells or files change."""
        facts = [self.cells, self.elsewhere, [file.digest() for file in self.files]]
        return fingerprint(ascii([*facts, *self.doubtful]))


def fingerprint(text: str) -> str:
    """Return a short hash of `text`, for storing in marks.csv."""
    # The "x" keeps a spreadsheet from reading the hash as a number.
    return f"x{sha256(text.encode(errors='replace')).hexdigest()[:8]}"


def written_answer(work: Work, exercise: str) -> Written:
    """Return the student's answer to the written part of the exercise with this id.

    An attempt is one upload, which may have several files. We find the newest attempt with any
    writing for the exercise, and return the cells from all its files, and from any later attempt.
    """
    found = Written(files=[*{entry.digest(): entry for entry in work.attachments()}.values()])
    newest, sorted_cells = -inf, [(d, _by_exercise(d)) for d in work.documents]
    for document, parts in sorted_cells:
        own = parts.get(exercise, [])
        if any(is_writing for _, is_writing in own):
            if document.attempt > newest:
                found.cells, newest = [], document.attempt
            found.answered = True
        found.cells += [cell for cell, _ in own if cell not in found.cells]
        if not document.is_script and (exercise in parts or len(parts) == 1) and document.code():
            loose = [cell for cell, is_writing in parts[""] if is_writing]
            found.elsewhere += [cell for cell in loose if cell not in found.elsewhere]
    if not found.answered and (found.files or found.elsewhere):
        newest = max(entry.attempt for entry in work.entries)
    for document, parts in sorted_cells:
        lines = stray_lines(_unclaimed(document, parts, exercise), exercise)
        shown = "\n".join(cell.source for cell in found.cells + found.elsewhere + found.stray)
        # What was typed straight after the question is shown without the question's words.
        endings = tuple(cell.source for cell in found.cells if cell.source)
        if unseen := [line for line in lines if line not in shown and not line.endswith(endings)]:
            found.stray.append(Cell(True, "\n".join(unseen)))
        found.doubtful += lines if document.attempt > newest else []
    found.doubtful += [work.problems[entry] for entry in work.damaged() if entry.attempt > newest]
    found.answered |= bool(found.files or found.elsewhere or found.doubtful)
    return found


def _unclaimed(
    document: Document, parts: dict[str, list[tuple[Cell, bool]]], exercise: str
) -> list[Cell]:
    """Return a file's cells, without the course's instructions and the other written answers.

    `parts` is the result of `_by_exercise`. An answer that mentions `exercise` is not left out.
    """
    others = [
        cell.source
        for section in written_parts().keys() - {exercise}
        for cell, is_writing in parts.get(section, [])
        if is_writing and cell.source and not names_exercise(cell.source, exercise)
    ]
    cells = list(_pieces(document))
    if document.is_script:
        cells.append(Cell(True, SCRIPT_TEXT.sub("", document.cells[0].source)))
    return [
        cell
        for cell in cells
        if not (COURSE_CELL.match(cell.source) and not cell.is_code)
        and not cell.source.startswith(STORED_JUDGE)
        and INSTRUCTIONS not in cell.source
        and not any(answer in cell.source for answer in others)
    ]


def _by_exercise(document: Document) -> dict[str, list[tuple[Cell, bool]]]:
    """Return the cells that the student added to a notebook, by the exercise that they are under.

    The key "" is for cells outside every exercise. Each cell comes with a flag, which is True if it
    counts as writing: it is text, has a picture, or comes after the written question.
    """
    parts: dict[str, list[tuple[Cell, bool]]] = defaultdict(list, {"": []})
    section, asked, started = "", False, False
    for cell in _pieces(document):
        text = cell.source
        if not cell.is_code and (SECTION.search(text) or ENDING.match(text)):
            section, asked, started = next(iter(SECTION.findall(text)), ""), False, True
            parts[section] += []
            continue
        if not cell.is_code and (marker := ANSWER_LABEL.match(text)):
            section, asked, text = marker[1].lower(), True, text[marker.end() :]
        elif not cell.is_code and (question := QUESTION.match(text)):
            asked, text = True, _after_question(text, question.end(), section)
        text = (
            text.replace(GUARD, "")
            .replace(GUARD_OF_0_2, "")
            .replace(PLACEHOLDER, "")
            .replace("YOUR ANSWER HERE", "")
            .strip()
        )
        if _is_not_an_answer(text, section) or (not started and INSTRUCTIONS in text):
            cell, text = replace(cell, outputs=[o for o in cell.outputs if _is_picture(o)]), ""
        drawn = any(map(_is_picture, cell.outputs)) or bool(cell.attachments)
        if text or drawn:
            is_writing = drawn or asked or not cell.is_code
            parts[section].append((replace(cell, source=text), is_writing))
    return parts


def _pieces(document: Document) -> Iterator[Cell]:
    """Yield a file's cells, splitting a text cell wherever one of the course's cells starts.

    For a script, only the text cells that were made from its comments and strings are yielded.
    """
    for cell in document.cells[1:] if document.is_script else document.cells:
        starts = (
            []
            if cell.is_code
            else [m.start() for m in CELL_START.finditer(cell.source) if m.start()]
        )
        for start, end in zip([0, *starts], [*starts, None], strict=True):
            yield replace(cell, source=cell.source[start:end]) if starts else cell


def _after_question(text: str, paragraph_end: int, section: str) -> str:
    """Return the text that a student typed after the question, in the question's own cell.

    The question ends at the last words of the course's question for the exercise `section`. If
    those are not in `text`, it ends at the index `paragraph_end`.
    """
    ours = [c.source for c in sections().get(section, []) if c.source.startswith("**Written part")]
    last_words = r"\s+".join(map(re.escape, "".join(ours).split()[-4:]))
    found = re.search(last_words, text) if ours else None
    return text[found.end() if found else paragraph_end :]


def _is_not_an_answer(text: str, section: str) -> bool:
    """Return whether a cell's text is not part of a written answer to the exercise `section`.

    That is so for the course's own cells, for imports, and for the code that the judge grades.
    """
    functions = EXERCISES[section].functions if section in EXERCISES else []
    template = [
        c.source.strip() for c in sections().get(section, []) if "**Written" not in c.source
    ]
    return (
        bool(COURSE_CELL.match(text))
        or text in template
        or bool(IMPORTS.fullmatch(text))
        or any(re.search(rf"(?m)^def {function}\(", text) for function in functions)
    )


def _is_picture(output: dict[str, str]) -> bool:
    return any(kind.startswith("image/") for kind in output)
