"""Write one cell of a notebook, with its outputs, as MyST Markdown.

A code cell becomes an element of the class `cell`, which live/cell.js can give an editor.
"""

import json
import re
from base64 import b64decode
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import Any

from grasshop.course.widget_state import VIEW
from grasshop.exercises.exercise_files import GUARD, PLACEHOLDER, WRITTEN
from grasshop.practice.quizzes import question_bank
from grasshop.site.stored_traces import widget_html

END = "</div>"
TASK = re.compile(r'(?m)^task\("([\d.]+)".*')
CHECK = re.compile(r'check\("(\w+)"\)')
QUIZ = re.compile(r'Quiz\("([\d.]+)"\)')
# The page shows the outputs of these cells, and not their code.
ONLY_OUTPUT = re.compile(r"\A(show_source|Quiz|Drill)\(|course_map\(\)\Z")
# The start of a cell that matters only in JupyterLab: a comment about the folding, and the guard.
JUPYTER_START = re.compile(rf"(#.*by itself in.*\n)?({re.escape(GUARD)})?")


def answer_cells(notebook: dict[str, Any]) -> dict[str, dict[str, str]]:
    """Return the data attributes of each cell in which the learner answers, by the cell's id.

    `item` is the name under which the browser keeps the answer, and `call` is what judges it.
    """
    found, before = {}, ""
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] != "code":
            if written := WRITTEN.match(source):
                item, heading = f"written answer to {written[1]}", f"{written[0]}\n\n"
                found[cell["id"]] = {"item": item, "heading": heading}
        elif task := TASK.search(source):
            found[cell["id"]] = {
                "task": task[1],
                "item": f"code of task {task[1]}",
                "call": task[0],
            }
        elif check := CHECK.fullmatch(source):
            item = f"code of exercise {check[1]}"
            found[before] = {"exercise": check[1], "item": item, "call": source}
        before = cell["id"]
    return found


def cell_parts(
    cell: Any, answer: Mapping[str, str], widgets: Mapping[str, Any], stem: Path
) -> Iterator[str]:
    """Yield the paragraphs of a cell. `answer` comes from `answer_cells`, or is empty.

    `widgets` holds the state of the notebook's widgets. Pictures get names that start with `stem`.
    """
    if cell.cell_type == "markdown":
        if answer:
            heading = cell.source.replace(PLACEHOLDER, "")
            yield from (heading, _start("written", {"cell": cell.id, **answer}), END)
        else:
            yield cell.source
        return
    outputs, hints = [*_outputs(cell, widgets, stem)], []
    if answer:  # a task's first output is its verdict on the blank, and its second is its hints
        outputs, hints = [], outputs[1:]
    if ONLY_OUTPUT.search(cell.source):
        is_map = cell.source.endswith("course_map()")
        yield from [_start("course-map"), *outputs, END] if is_map else outputs
        return
    source = JUPYTER_START.sub("", cell.source, count=1)
    code = [_start("cell-code"), _fenced("python", source), END]
    if not answer and any(VIEW in output.get("data", {}) for output in cell.outputs):
        code = _folded("The code of this cell", code)
    yield _start("cell", {"cell": cell.id, "skip": str(len(cell.source) - len(source)), **answer})
    yield from [*code, _start("cell-outputs"), *outputs, END, END, *hints]


def with_answers_folded(cells: Sequence[Any], parts: Sequence[list[str]]) -> list[str]:
    """Join the cells' paragraphs, with an element round the cells that answer each prediction."""
    joined, last = [], None
    for place, (cell, own) in enumerate(zip(cells, parts, strict=True)):
        joined += [*own, END] if place == last else own
        if (quiz := QUIZ.fullmatch(cell.source)) and (
            count := question_bank()[quiz[1]].get("hides")
        ):
            joined.append(_start("gh-answer"))
            last = place + count
    return joined


def raw_html(html: str) -> str:
    return _fenced("{raw} html", html)


def _outputs(cell: Any, widgets: Mapping[str, Any], stem: Path) -> Iterator[str]:
    for place, output in enumerate(cell.outputs):
        data = output.get("data") or {"text/plain": output.text}
        if VIEW in data:
            yield raw_html(widget_html(widgets[data[VIEW]["model_id"]]["state"]))
        elif "image/png" in data:
            picture = stem.with_name(f"{stem.name}-{place}.png")
            picture.write_bytes(b64decode(data["image/png"]))
            width = output.metadata["image/png"]["width"]  # a width makes it a link, to zoom in
            options = f":alt: {json.dumps(data['text/plain'])}\n:class: plot\n:width: {width}px"
            yield _fenced(f"{{image}} {picture.name}", options)
        elif "text/markdown" in data:
            yield data["text/markdown"]
        elif data["text/plain"]:  # a slow null test leaves an empty output
            yield _fenced("text", data["text/plain"].strip("\n"))


def _start(css_class: str, data: Mapping[str, str] | None = None) -> str:
    """Return the opening tag of a `div`. It stays on one line, so that Markdown passes it on."""
    attributes = "".join(f' data-{key}="{escape(value)}"' for key, value in (data or {}).items())
    return f'<div class="{css_class}"{attributes}>'.replace("\n", "&#10;")


def _folded(summary: str, parts: list[str]) -> list[str]:
    return [f"<details><summary>{summary}</summary>", *parts, "</details>"]


def _fenced(kind: str, body: str) -> str:
    return f"`````{kind}\n{body}\n`````"
