"""Write a deck of slides, which is a notebook, as a web page for reveal.js.

A slide is a Markdown cell whose slide type is "slide". A code cell with its picture may follow,
and then a Markdown cell whose slide type is "notes".
"""

import re
from base64 import b64decode
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import nbformat
from jinja2 import Environment, PackageLoader
from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from grasshop.course.widget_state import STATE, VIEW
from grasshop.practice.quizzes import question_bank
from grasshop.site import pages
from grasshop.site.cells import QUIZ
from grasshop.site.stored_traces import widget_html

# What follows this line in a slide's text appears at the next key press. If nothing follows it,
# the picture does.
STEP = "<!-- step -->"
HEADING = re.compile(r"#+ (?:<small>\d+</small> )?(.*)")


@dataclass
class Slide:
    """One slide. Its text, its notes and its question's sentences are still in Markdown."""

    title: str
    steps: list[str]  # the first is shown from the start, and holds the heading
    pictures: list[Markup] = field(default_factory=list)
    question: dict[str, Any] | None = None  # the entry of its quiz in the question bank
    notes: str = ""

    @property
    def id(self) -> str:
        """The slide's name in the page's address."""
        return "-".join(re.findall(r"[a-z\d]+", self.title.lower()))


def slides_in(notebook: Any, folder: Path | None = None) -> list[Slide]:
    """Return the slides of a deck. If it has been run, its pictures are written into `folder`."""
    widgets = notebook.metadata.get("widgets", {}).get(STATE, {}).get("state", {})
    slides: list[Slide] = []
    for cell in notebook.cells:
        kind = cell.metadata.get("slideshow", {}).get("slide_type")
        if kind == "skip":
            continue
        if kind == "notes":
            slides[-1].notes += cell.source
        elif cell.cell_type == "markdown":
            heading = HEADING.match(cell.source)
            title = heading[1] if heading else f"Slide {len(slides) + 1}"
            slides.append(Slide(title, [step.strip() for step in cell.source.split(STEP)]))
        elif slides:
            if quiz := QUIZ.fullmatch(cell.source):
                slides[-1].question = question_bank()[quiz[1]]
            slides[-1].pictures += _pictures(cell, widgets, folder) if folder else []
    return slides


def _pictures(cell: Any, widgets: dict[str, Any], folder: Path) -> Iterator[Markup]:
    """Yield the HTML for each output of a code cell."""
    for place, output in enumerate(cell.outputs):
        data = output.get("data") or {"text/plain": output.text}
        if VIEW in data:
            yield Markup(widget_html(widgets[data[VIEW]["model_id"]]["state"]))
        elif "image/png" in data:
            folder.mkdir(exist_ok=True)
            (folder / (name := f"{cell.id}-{place}.png")).write_bytes(b64decode(data["image/png"]))
            yield Markup('<img src="{}/{}" alt="{}">').format(folder.name, name, data["text/plain"])
        elif "text/markdown" in data:
            yield _html(data["text/markdown"])
        else:
            yield Markup("<pre>{}</pre>").format(data["text/plain"])


def write_deck(original: Path, page: Path) -> None:
    """Run the deck in the file `original`, and write it to `page`. Its pictures go beside it."""
    notebook = nbformat.read(original, as_version=4)
    pages.execute(notebook)
    page.parent.mkdir(parents=True, exist_ok=True)
    templates = Environment(loader=PackageLoader(__package__, "."), autoescape=True)
    templates.filters["markdown"] = _html
    slides = slides_in(notebook, page.with_suffix(""))
    page.write_text(templates.get_template("deck.html").render(slides=slides), "utf-8")


def _html(text: str) -> Markup:
    """Convert a deck's Markdown to HTML. Its mathematics is left for MathJax."""

    def coloured(code: str, language: str, _attributes: str) -> str:
        formatter = HtmlFormatter(nowrap=True, noclasses=True)
        return str(highlight(code, PythonLexer(), formatter)) if language == "python" else ""

    def for_mathjax(tex: str, options: dict[str, Any]) -> str:
        return (Markup(r"\[{}\]") if options["display_mode"] else Markup(r"\({}\)")).format(tex)

    parser = MarkdownIt("commonmark", {"highlight": coloured}).enable("table")
    return Markup(parser.use(dollarmath_plugin, renderer=for_mathjax).render(text))
