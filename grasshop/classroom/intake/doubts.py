"""Stop with a question when it is not clear whose files these are, or which assignment's."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence

from grasshop.classroom.intake.documents import KIND
from grasshop.classroom.intake.names import Owned, Submission
from grasshop.classroom.intake.work import Work
from grasshop.exercises import EXERCISES

# What may differ between the names of one student's copies of a notebook.
VERSION_WORDS = r"[\W\d_]|copy|final|draft|old|new|v(?=\d)|untitled|scratch|tests?|helpers?|part"
PERSONS_NAME = re.compile(r"[^\W\d_][^\d_]* [^\d_]+")  # two or more words, and no digit


def refuse_a_class_in_one_folder(plain: list[Owned]) -> None:
    """Raise ValueError if a folder that was taken for one student seems to hold several students.

    The sign is that notebooks with really different names check the same exercise. Two such
    notebooks are enough if there is no other student, and otherwise it takes three.
    """
    copies: dict[tuple[str, bytes], set[str]] = defaultdict(set)
    for who, entry in plain:
        if entry.file and entry.parts[-1].endswith(".ipynb"):
            with entry.file.open("rb") as file:
                checks = re.findall(rb'check\(\\"(\w+)\\"', file.read(2**22))
            name = re.sub(VERSION_WORDS, "", str(entry.own_path.with_suffix("")).casefold())
            for exercise in checks:
                copies[who.student, exercise] |= {name} - {""}
    alone = len({who.student for who, _ in plain}) == 1
    for (student, _), found in copies.items():
        if len(found) >= (2 if alone else 3):
            raise ValueError(
                f"{student} holds {len(found)} notebooks with the same exercise. If they are "
                "different students', give that folder itself as a PATH; if one's, "
                "say --system plain"
            )


def refuse_one_student_in_two_rows(plain: list[Owned]) -> None:
    """Raise ValueError if the names of two rows seem to mean one student.

    Examples are "ann" and "ann (1)", "hw - Ann Lee" and "page - Ann Lee", or "ann" and a photo
    called "ann_proof".
    """
    rows = sorted({who.student for who, _ in plain})
    with_code = {who.student for who, entry in plain if KIND.search(entry.parts[-1])}
    by_person = defaultdict(list)
    for row in rows:
        name = re.sub(r" ?\(\d+\)", "", row)
        start, _, end = name.rpartition(" - ")
        if PERSONS_NAME.fullmatch(end) and not PERSONS_NAME.fullmatch(start):
            name = end
        elif row not in with_code:
            name = next((r for r in with_code if re.match(rf"{re.escape(r)}[ _.-]", row)), name)
        by_person[name].append(row)
    for first, second, *_ in (same for same in by_person.values() if len(same) > 1):
        raise ValueError(
            f"are {first!r} and {second!r} from one student? We do not know this form of download. "
            "If they are, put each student's files in a folder with that student's name. If each "
            "file is a different student's, say --system plain"
        )


def other_exercises(work: Work, ours: Collection[str]) -> list[str]:
    """Return the exercises that this work answers, but only if it mentions none of `ours`."""
    words = [word for id in ours for word in (id, *EXERCISES[id].functions)]
    if any(document.mentions(words) for document in work.documents):
        return []
    code = "\n".join(source for document in work.documents for _, source in document.code())
    defined = set(re.findall(r"(?m)^def (\w+)", code))
    return [id for id, exercise in EXERCISES.items() if defined & {*exercise.functions}]


def refuse_another_assignment(arrivals: Sequence[Submission], ours: Collection[str]) -> None:
    """Raise ValueError if most of the new code answers only exercises that are not in `ours`."""
    works = (Work(one.entries) for one in arrivals)
    others = [other_exercises(work, ours) for work in works if work.documents]
    if 2 * sum(map(bool, others)) > len(others):
        theirs = ", ".join(dict.fromkeys(id for ids in others for id in ids))
        raise ValueError(
            f"are these files from another assignment? They answer {theirs}, and this one has "
            f"{', '.join(ours)}. Give each assignment its own --out and its own --assignment"
        )
