"""What the pages share."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib.resources import files

from grasshop.exercises import EXERCISES
from grasshop.judge import feedback


def resource(name: str) -> str:
    return (files(__package__) / name).read_text(encoding="utf-8")


def heading(exercise: str) -> str:
    return escape(f"{exercise} · {EXERCISES[exercise].title}")


def table(title: str, header: Sequence[str], lines: Iterable[Sequence[object]]) -> str:
    head = "".join(f"<th>{name}</th>" for name in header)
    body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in line)}</tr>" for line in lines)
    whole = f"<div class='wide' tabindex='0'><table><tr>{head}</tr>{body}</table></div>"
    return f"<h2>{title}</h2>{whole if body else '<p>None.</p>'}"


def page(title: str, body: list[str]) -> str:
    return (
        "<!doctype html><html lang='en'><meta charset='utf-8'>"
        "<meta name='viewport' content='width=device-width, initial-scale=1'>"
        f"<title>{escape(title)}</title><style>{resource('pages.css')}</style>{feedback.style()}"
        f"<main><h1>{escape(title)}</h1>\n" + "\n".join(body) + "</main></html>\n"
    )
