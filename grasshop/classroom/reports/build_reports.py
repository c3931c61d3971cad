"""Write a class's grades.csv and pages, from its stored files, cached verdicts and marks."""

from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

from grasshop.classroom.assignment import Assignment
from grasshop.classroom.csv_files import write_table
from grasshop.classroom.folder import Folder
from grasshop.classroom.format_v1 import KeptRow
from grasshop.classroom.intake.names import Submission
from grasshop.classroom.intake.work import Work
from grasshop.classroom.marks.changes import facts_of
from grasshop.classroom.marks.excerpts import definitions, excerpt
from grasshop.classroom.marks.holding_back import not_handed_in, unread_work
from grasshop.classroom.marks.judging import Marker
from grasshop.classroom.marks.lateness import Lateness
from grasshop.classroom.marks.mark_book import StudentMarks
from grasshop.classroom.marks.marks_csv import marks_table
from grasshop.classroom.marks.notes import GIVE_AN_OVERRIDE, Note
from grasshop.classroom.marks.scores import Row, score, verdict_notes, write_grades
from grasshop.classroom.marks.written_answers import fingerprint, written_answer
from grasshop.classroom.reports.filenames import page_names
from grasshop.classroom.reports.marking import Student
from grasshop.classroom.reports.overview import class_page
from grasshop.classroom.reports.student import kept_page, student_page, student_text
from grasshop.classroom.reports.written_html import Writing, file_links
from grasshop.exercises import EXERCISES
from grasshop.judge.verdicts import Verdict
from grasshop.safe_writing import replace_file, unless_held

KEPT = Note(
    "kept from an earlier version", "grade their files again", advice="Give them as a PATH."
)


@dataclass
class Writer:
    """Writes grades.csv, the class page and the feedback pages into the temporary folder `draft`.

    Each feedback page is written as soon as it is made, so a large class needs little memory.
    """

    folder: Folder
    assignment: Assignment
    marker: Marker
    lateness: Mapping[str, Lateness]
    draft: Path

    def write(self) -> list[Student]:
        """Write all the files, and return the students in the order of their names.

        Each student's row of marks gets a new version, if it needs one.
        """
        (self.draft / "feedback").mkdir()
        files, self.names = page_names(self.folder.students()), self.folder.names()
        self.pages = {student: self.draft / "feedback" / name for student, name in files.items()}
        marks = self.folder.marks
        # With no assignment file, a written part counts as soon as any student has a mark for it.
        written = self.assignment.written
        if written is None:
            begun = {column for own in marks.values() for column, cell in own.cells.items() if cell}
            written = {e: worth for e, worth in self.assignment.to_mark().items() if e in begun}
        self.counted = replace(self.assignment, written=written)
        students = [*map(self._graded, self.folder.submissions), *map(self._kept, self.folder.kept)]
        students.sort(key=lambda student: student.row.student.casefold())
        write_grades(self.draft / "grades.csv", [one.row for one in students], self.assignment)
        table = marks_table(marks, self.assignment, self.names)
        write_table(self.draft / "marks.csv", table)
        merged = sorted({id for own in marks.values() for id, *_ in own.merged})
        page = class_page(students, self.assignment, self.folder.id, table, merged)
        replace_file(self.draft / "class.html", page)
        return students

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
        row.unsettled[:0] = [*not_handed_in(submission), *unread_work(work, verdicts, row)]
        for exercise in points:
            for note in judged[exercise].notes:
                if note.kind == "not graded" and row.scores[exercise].override is None:
                    row.unsettled.append(replace(note, advice=GIVE_AN_OVERRIDE))
                else:
                    row.notes.append(str(note))
        row.apply(self.lateness.get(name) or Lateness(note="late" if submission.late else ""))
        title, attachments = self.assignment.title, self.draft / "attachments"
        replace_file(self.pages[name], student_page(title, row, verdicts, written))
        return Student(
            row,
            self.pages[name],
            facts_of(row, judged),
            student_text(title, row, verdicts),
            fingerprints,
            {e: Writing(one, attachments).html() for e, one in written.items()},
            code,
            {exercise: _mistakes(verdict) for exercise, verdict in verdicts.items()},
            file_links(work, attachments),
        )

    def _kept(self, kept: KeptRow) -> Student:
        """Write the page of a student whom release 0.1 graded. Return the class page's data."""
        row = self._row(kept.student, kept.automatic, {})
        row.notes[:0] = kept.notes(marked=[e for e, s in row.scores.items() if s.mark is not None])
        row.unsettled.append(KEPT)
        replace_file(self.pages[kept.student], kept_page(self.assignment.title, row, kept))
        return Student(row, self.pages[kept.student], facts_of(row, {}))

    def _row(self, name: str, automatic: dict[str, float], fingerprints: dict[str, str]) -> Row:
        """Return a student's row of grades, and record which answers their markers now see."""
        marks = self.folder.marks.setdefault(name, StudentMarks())
        marks.issue(fingerprints)
        row = Row(name, self.names.get(name, name))
        return score(row, automatic, fingerprints, self.counted, marks)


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
