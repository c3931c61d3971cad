"""A student's feedback page: one file that stands alone."""

from collections.abc import Mapping
from html import escape

from grasshop.classroom.format_v1 import KeptRow
from grasshop.classroom.marks.scores import Row, Score, number
from grasshop.classroom.marks.written_answers import Written
from grasshop.classroom.reports.html import page
from grasshop.classroom.reports.markdown_html import prose_html
from grasshop.classroom.reports.written_html import Writing
from grasshop.judge import feedback
from grasshop.judge.verdicts import Verdict


def student_page(
    title: str, row: Row, verdicts: Mapping[str, Verdict], written: Mapping[str, Written]
) -> str:
    body = _summary(row)
    for exercise, score in row.scores.items():
        body += _points(exercise, score)
        if score.points != verdicts[exercise].possible:
            scaled = f"{verdicts[exercise].possible} are scaled to {number(score.points)}"
            body.append(f"<p>The judge's {scaled}.</p>")
        body.append(feedback.as_html(verdicts[exercise]))
        if exercise in written and (written[exercise].answered or score.mark is not None):
            mark = (
                "not marked"
                if score.mark is None
                else f"{number(score.mark)} of {number(score.marks)}"
            )
            body.append(f"<h3>Your written answer: {mark}</h3>{Writing(written[exercise]).html()}")
    body.append(
        "<p>To repeat a check in your notebook, pass its seed: <code>check(id, seed=…)</code></p>"
    )
    return page(f"{title}: {row.student}", body)


def kept_page(title: str, row: Row, kept: KeptRow) -> str:
    """The page that an earlier version wrote, below today's marks if those have changed."""
    remarks = any(score.comment or score.reason for score in row.scores.values())
    if kept.page and not remarks and number(row.total) == number(kept.total):
        return kept.page
    body = _summary(row) + [line for e, score in row.scores.items() for line in _points(e, score)]
    earlier = kept.page_body()
    return page(f"{title}: {row.student}", [*body, "<hr><h2>Before those marks</h2>", earlier])


def _summary(row: Row) -> list[str]:
    total = f"<p class='total'>{number(row.total)} of {number(row.possible)} points</p>"
    return [total, *[f"<p class='note'>{feedback.markup(row.note)}</p>"] * bool(row.note)]


def _points(exercise: str, score: Score) -> list[str]:
    lines = [
        f"<h2>{exercise}: {number(score.earned)} of "
        f"{number(score.points + score.marks)} points</h2>"
    ]
    if score.override is not None:
        lines.append(
            f"<div class='remark'><b>Your marker changed the judge's {number(score.automatic)} to "
            f"{number(score.override)}.</b> {escape(score.reason)}</div>"
        )
    if score.comment:
        comment = prose_html(score.comment.replace("\n", "  \n"))
        lines.append(f"<div class='remark'><b>From your marker</b>{comment}</div>")
    return lines
