"""Write a class's grades.csv and pages, from its stored files, cached verdicts and marks."""

from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.folder import Folder
from grasshop.classroom.format_v1 import KeptRow
from grasshop.classroom.intake.names import Submission
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.excerpts import definitions, excerpt
from grasshop.classroom.marks.judging import Marker
from grasshop.classroom.marks.lateness import Lateness
from grasshop.classroom.marks.marks_csv import Marks
from grasshop.classroom.marks.notes import Note
from grasshop.classroom.marks.scores import Row, score, verdict_notes, write_grades
from grasshop.classroom.marks.written_answers import fingerprint, written_answer
from grasshop.classroom.reports.filenames import page_names
from grasshop.classroom.reports.marking import Student
from grasshop.classroom.reports.overview import class_page
from grasshop.classroom.reports.student import kept_page, student_page
from grasshop.classroom.reports.written_html import Writing
from grasshop.exercises import EXERCISES
from grasshop.judge.verdicts import Verdict
from grasshop.safe_writing import replace_file, unless_held

KEPT = Note("kept from an earlier version", "grade their files again")


@dataclass
class Writer:
    """Writes grades.csv, the class page and the feedback pages into the temporary folder `draft`.

    Each feedback page is written as soon as it is made, so a large class needs little memory.
    """

    folder: Folder
    assignment: Assignment
    marker: Marker
    marks: Marks
    lateness: Mapping[str, Lateness]
    draft: Path

    def write(self) -> tuple[list[Row], dict[str, Path]]:
        """Write all the files. Return the rows of grades, and the path of each student's page.

        Any missing rows and columns are also added to the real marks.csv.
        """
        (self.draft / "feedback").mkdir()
        names = page_names(self.folder.students())
        self.pages = {student: self.draft / "feedback" / name for student, name in names.items()}
        students = [*map(self._graded, self.folder.submissions), *map(self._kept, self.folder.kept)]
        students.sort(key=lambda student: student.row.student.casefold())
        rows = [student.row for student in students]
        self.marks.extend((row.student for row in rows), self.assignment.to_mark())
        write_grades(self.draft / "grades.csv", rows, self.assignment)
        page = class_page(students, self.assignment, self.marks, self.folder.id)
        replace_file(self.draft / "class.html", page)
        return rows, self.pages

    def _graded(self, submission: Submission) -> Student:
        """Write the feedback page for one submission, and return its data for the class page."""
        name, work, points = submission.student, Work(submission.entries), self.assignment.points
        judged = self.marker.recall(name)
        verdicts = {exercise: judged[exercise].verdict for exercise in points}
        automatic = {e: round(points[e] * v.score / v.possible, 2) for e, v in verdicts.items()}
        written = {e: written_answer(work, e) for e in self.assignment.to_mark()}
        defined = definitions(source for d in work.documents for _, source in d.code())
        answers = {function for exercise in EXERCISES.values() for function in exercise.functions}
        code = {e: excerpt(defined, EXERCISES[e].functions, answers) for e in points}
        fingerprints = {e: one.fingerprint() if one.answered else "" for e, one in written.items()}
        fingerprints |= {f"{e} override": fingerprint(f"{code[e]} {automatic[e]}") for e in points}

        row = self._row(name, automatic, fingerprints)
        row.notes[:0] = [*submission.notes, *work.notes, *verdict_notes(verdicts)]
        for exercise in points:
            for note in judged[exercise].notes:
                if note.kind == "not graded" and row.scores[exercise].override is None:
                    row.unsettled.append(note)
                else:
                    row.notes.append(str(note))
        row.apply(self.lateness.get(name) or Lateness(note="late" if submission.late else ""))
        replace_file(self.pages[name], student_page(self.assignment.title, row, verdicts, written))
        return Student(
            row,
            self._address(name),
            fingerprints,
            {e: Writing(one, self.draft / "attachments").html() for e, one in written.items()},
            code,
            {exercise: _mistakes(verdict) for exercise, verdict in verdicts.items()},
        )

    def _kept(self, kept: KeptRow) -> Student:
        """Write the page of a student whom release 0.1 graded. Return the class page's data."""
        row = self._row(kept.student, kept.automatic, {})
        row.notes[:0] = kept.notes(marked=[e for e, s in row.scores.items() if s.mark is not None])
        row.unsettled.append(KEPT)
        replace_file(self.pages[kept.student], kept_page(self.assignment.title, row, kept))
        return Student(row, self._address(kept.student))

    def _row(self, name: str, automatic: dict[str, float], fingerprints: dict[str, str]) -> Row:
        """Return a student's row of grades, and update the folder's history of their marks."""
        history = self.folder.marked.setdefault(name, {})
        return score(name, automatic, fingerprints, self.assignment, self.marks, history)

    def _address(self, student: str) -> str:
        """Return the URL of a student's feedback page, relative to the class page."""
        return f"feedback/{quote(self.pages[student].name)}"


def _mistakes(verdict: Verdict) -> list[str]:
    """Return the distinct causes of failure in a verdict, apart from not having started."""
    causes = (part.cause for part in verdict.parts if part.cause and part.status != "not started")
    return list(dict.fromkeys(causes))


def publish(draft: Path, out: Path) -> list[str]:
    """Replace the generated files in the grades folder `out` with the new ones in `draft`.

    All the old files are moved away first, so that none is left beside newer grades. If any move
    fails, all are undone. Return the names of the top-level files, such as upload.csv, that were
    removed and have no replacement.
    """
    singles = [out / name for name in ("grades.csv", "upload.csv", "feedback.zip", "class.html")]
    gone = [file.name for file in singles if file.exists() and not (draft / file.name).exists()]
    old = [*singles, *out.glob("feedback/*.html"), *out.glob(f"attachments/{'?' * 16}.*")]
    moves = [(file, draft / f"old-{at}") for at, file in enumerate(old) if file.exists()]
    moves += [
        (file, out / file.relative_to(draft)) for file in sorted(draft.rglob("*")) if file.is_file()
    ]
    with ExitStack() as undo:
        for source, target in moves:
            target.parent.mkdir(exist_ok=True)
            with unless_held(target if source.is_relative_to(draft) else source):
                source.replace(target)
            undo.callback(target.replace, source)
        undo.pop_all()
    return gone
