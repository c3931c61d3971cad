"""Show a verdict as text or as HTML. In HTML, all text that came from an answer is escaped.

This module uses no template library, because it must also run in a browser and on Gradescope.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape
from importlib.resources import files

from grasshop.judge.pictures import picture_html
from grasshop.judge.verdicts import PartVerdict, Verdict
from lesson_lib.validation.console import printable

MARKS = {"right": "✓", "wrong": "✗", "error": "⚠", "not started": "○"}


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


def _without_repeats(verdict: Verdict) -> Iterator[tuple[PartVerdict, bool]]:
    """Yield `(part, is_new)` for each part of the verdict.

    `is_new` is false if the part has no message, or has the same message as an earlier part.
    """
    said = {("", "")}
    for part in verdict.parts:
        yield part, (part.cause, part.detail) not in said
        said.add((part.cause, part.detail))


def as_text(verdict: Verdict) -> str:
    """Return a verdict as plain text: a headline, and then each part with its message."""
    lines = [f"{verdict.exercise} {verdict.title}: {headline(verdict)}"]
    for part, is_new in _without_repeats(verdict):
        lines.append(f"  {MARKS[part.status]} {part.title}")
        lines += [
            f"      {line}" for line in [part.cause, *part.detail.splitlines()] if line and is_new
        ]
    return "\n".join(lines)


def as_html(verdict: Verdict) -> str:
    """Return a verdict as an HTML box with a row for each part. The page must include `style()`."""
    rows = []
    for part, is_new in _without_repeats(verdict):
        earned = part.points if part.status == "right" else 0
        body = f"<b>{markup(part.cause)}</b> {markup(part.detail)}" if is_new else ""
        body += picture_html(part.picture) if is_new else ""
        rows.append(
            f'<div class="gv-part {_css(part.status)}"><span class="gv-mark">{MARKS[part.status]}'
            f"</span><span>{escape(part.title)}</span><span>{earned} / {part.points}</span>"
            f'<div class="gv-why">{body}</div></div>'
        )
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
