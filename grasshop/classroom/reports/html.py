"""Make HTML from the Jinja2 templates in templates/.

An HTML template escapes every value, unless the value is `Markup`. So use `Markup` only for HTML
in which all text from a student has been escaped already.
"""

from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined, select_autoescape
from markupsafe import Markup

from grasshop.classroom.csv_files import as_text_cell
from grasshop.classroom.marks.scores import number
from grasshop.classroom.reports.markdown_html import prose_html
from grasshop.exercises import EXERCISES
from grasshop.judge import feedback

TEMPLATES = Environment(
    loader=PackageLoader(__package__),
    autoescape=select_autoescape(disabled_extensions=["txt"], default=True),
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
    auto_reload=False,
)
TEMPLATES.globals.update(
    resource=lambda name: Markup((files(__package__) / name).read_text(encoding="utf-8")),
    verdict_style=lambda: Markup(feedback.style()),
)
TEMPLATES.filters.update(
    as_text_cell=as_text_cell,
    heading=lambda exercise: f"{exercise} · {EXERCISES[exercise].title}",
    number=number,
    prose=prose_html,
    verdict_html=lambda verdict: Markup(feedback.as_html(verdict)),
    verdict_text=feedback.as_text,
    with_code=lambda text: Markup(feedback.markup(text)),  # sets `text in backticks` as code
)


def render(template: str, **values: Any) -> str:
    """Return the page that the named template makes from `values`."""
    return TEMPLATES.get_template(template).render(values)


def call_macro(template: str, macro: str, *arguments: Any) -> Markup:
    """Return the piece of HTML that one macro of the named template makes from `arguments`."""
    return Markup(getattr(TEMPLATES.get_template(template).module, macro)(*arguments))
