"""Show a verdict as text or as HTML. In HTML, all text that came from an answer is escaped.

This module uses no template library, because it must also run in a browser and on Gradescope.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape
from importlib.resources import files
from typing import Any, NamedTuple

from grasshop.judge.pictures import picture_html
from grasshop.judge.verdicts import PartVerdict, Verdict
from grasshop.running.failures import Pending
from lesson_lib.validation.console import printable

NOT_JUDGED = "not judged"
MARKS = {"right": "✓", "wrong": "✗", "error": "⚠", "not started": "○", NOT_JUDGED: "○"}


def style() -> str:
    """Return the `<style>` element that the HTML from this module needs."""
    return f"<style>{(files(__package__) / 'feedback.css').read_text(encoding='utf-8')}</style>"


def markup(text: str) -> str:
    """Escape `text` for HTML, keep its line breaks, and show text between backticks as code."""
    pieces = escape(text).replace("\n", "<br>").split("`")
    return "".join(f"<code>{p}</code>" if i % 2 else p for i, p in enumerate(pieces))


def headline(verdict: Verdict) -> str:
    """Return a verdict's status and score, such as "partly right, 6 of 10"."""
    partly = verdict.status == "wrong" and verdict.score
    return f"{'partly right' if partly else verdict.status}, {verdict.score} of {verdict.possible}"


class Row(NamedTuple):
    """What a report shows for one part."""

    part: PartVerdict
    status: str  # that of the part, or NOT_JUDGED
    cause: str = ""
    detail: str = ""
    picture: dict[str, Any] | None = None


def _rows(verdict: Verdict) -> Iterator[Row]:
    """Yield a row for each part. A fault is shown once, at the first part that it stopped."""
    first_with: dict[tuple[str, str], PartVerdict] = {}
    for part in verdict.parts:
        first = first_with.setdefault((part.cause, part.detail), part)
        if part.status == "right":
            yield Row(part, part.status, part.cause, part.detail, part.picture)
        elif part.kind == Pending.kind:
            yield Row(part, NOT_JUDGED, "", part.detail)
        elif first is part:
            detail = f"{part.detail}\n{part.narrowing}".strip()
            yield Row(part, part.status, part.cause, detail, part.picture)
        elif part.status == "not started":
            yield Row(part, part.status)
        else:
            yield Row(part, NOT_JUDGED, "", f'This waits for the fault under "{first.title}".')


def next_step(verdict: Verdict) -> str:
    """Return the one thing that the learner should try, or "" if there is nothing to mend.

    It belongs to a fault whose cause is known, or else to the first fault.
    """
    failed = [part for part in verdict.parts if part.next_step and part.status != "not started"]
    known = [part for part in failed if part.kind]
    return (known or failed)[0].next_step if failed else ""


def as_text(verdict: Verdict) -> str:
    """Return a verdict as plain text: a headline, and then each part with its message."""
    lines = [f"{verdict.exercise} {verdict.title}: {headline(verdict)}"]
    for row in _rows(verdict):
        lines.append(f"  {MARKS[row.status]} {_title(row)}")
        lines += [f"      {line}" for line in [row.cause, *row.detail.splitlines()] if line]
    if step := next_step(verdict):
        lines.append(f"Try this: {step}")
    return "\n".join(lines)


def _title(row: Row) -> str:
    return f"{row.part.title} (not judged)" if row.status == NOT_JUDGED else row.part.title


def as_html(verdict: Verdict) -> str:
    """Return a verdict as an HTML box with a row for each part. The page must include `style()`."""
    rows = []
    for row in _rows(verdict):
        earned = row.part.points if row.status == "right" else 0
        body = f"<b>{markup(row.cause)}</b> {markup(row.detail)}{picture_html(row.picture)}"
        rows.append(
            f'<div class="gv-part {_css(row.status)}"><span class="gv-mark">{MARKS[row.status]}'
            f"</span><span>{escape(_title(row))}</span><span>{earned} / {row.part.points}</span>"
            f'<div class="gv-why">{body}</div></div>'
        )
    if step := next_step(verdict):
        rows.append(f'<div class="gv-next"><b>Try this:</b> {markup(step)}</div>')
    if verdict.printed:
        rows.append(
            f"<details><summary>It printed</summary><pre>{escape(verdict.printed)}</pre></details>"
        )
    if not verdict.score and verdict.status == "not started":
        first = verdict.parts[0]
        advice = (
            f"{first.cause} {first.detail}"
            if first.detail
            else "Write your answer, and run its code cell."
        )
        rows = [f"<div>{markup(advice)}</div>"]
    title = escape(f"{verdict.exercise} · {verdict.title}")
    return (
        f'<div class="gv {_css(verdict.status)}"><div class="gv-head"><b>{title}</b>'
        f'<b class="gv-mark">{headline(verdict)}</b><small>seed {verdict.seed}</small></div>'
        f"{''.join(rows)}</div>"
    )


def progress_html(verdicts: Iterable[Verdict]) -> str:
    """Return an HTML box with one row for each verdict, which shows its status and score."""
    rows = [
        f'<div class="gv-part {_css(v.status)}"><span class="gv-mark">{MARKS[v.status]}</span>'
        f"<span>{v.exercise} · {escape(v.title)}</span><span>{headline(v)} "
        f'<meter max="{v.possible}" value="{v.score}"></meter></span></div>'
        for v in verdicts
    ]
    return f'<div class="gv"><div class="gv-head"><b>Your progress</b></div>{"".join(rows)}</div>'


def _css(status: str) -> str:
    """Return the CSS class for a status."""
    return f"gv-{status.replace(' ', '-')}"


@dataclass(frozen=True, repr=False)
class Report(Verdict):
    """The result of judging an answer, which displays itself in a notebook or a terminal.

    `check` and `audit` return one. There is no need to construct one yourself.

    Parameters
    ----------
    exercise : str
        The id of the exercise.
    seed : int
        The seed from which the inputs were generated. Pass it as `seed` to repeat the check.
    parts : list of PartVerdict, optional
        The result of each part of the exercise.
    printed : str, optional
        The start of what the answer printed.
    title : str, optional
        The title of the exercise.
    advice : str, optional
        Text that is shown below the results, such as a warning that they were not recorded.

    Attributes
    ----------
    status : str
        One of "right", "wrong", "error" and "not started".
    score : int
        The points that the answer earned.
    possible : int
        The points that a right answer earns.
    """

    advice: str = ""

    def __repr__(self) -> str:
        return printable(f"{as_text(self)}\n{self.advice}".strip())

    def _repr_html_(self) -> str:
        advice = f"<p>{markup(self.advice)}</p>" if self.advice else ""
        return style() + as_html(self) + advice
