"""Build a student's feedback, as one HTML file that needs no other and as plain text."""

from collections.abc import Mapping

from markupsafe import Markup

from grasshop.classroom.format_v1 import KeptRow
from grasshop.classroom.marks.scores import Row, number
from grasshop.classroom.marks.written_answers import Written
from grasshop.classroom.reports.html import render
from grasshop.classroom.reports.written_html import Writing
from grasshop.judge.verdicts import Verdict


def student_page(
    title: str, row: Row, verdicts: Mapping[str, Verdict], written: Mapping[str, Written]
) -> str:
    """Return the HTML of one student's feedback: points, verdicts, comments and written answers.

    `title` is the assignment's title. `verdicts` and `written` are keyed by exercise id.
    """
    writing = {
        exercise: Writing(answer).html()
        for exercise, answer in written.items()
        if answer.answered or row.scores[exercise].mark is not None
    }
    title = f"{title}: {row.name}"
    return render("feedback.html", title=title, row=row, verdicts=verdicts, writing=writing)


def student_text(title: str, row: Row, verdicts: Mapping[str, Verdict]) -> str:
    """Return one student's feedback as plain text, without their own written answers."""
    return render("feedback.txt", title=f"{title}: {row.name}", row=row, verdicts=verdicts)


def kept_page(title: str, row: Row, kept: KeptRow) -> str:
    """Return the HTML of the feedback for a student whom release 0.1 graded.

    This is the old page itself, unless the total has changed or the marker has written a comment
    or a reason. In that case it is a new page with the current scores, and the old one below them.
    """
    remarks = any(score.comment or score.reason for score in row.scores.values())
    if kept.page and not remarks and number(row.total) == number(kept.total):
        return kept.page
    title = f"{title}: {row.name}"
    return render("feedback_v1.html", title=title, row=row, old_body=Markup(kept.page_body()))
