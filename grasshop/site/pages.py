"""Run a notebook, and write it with its outputs as a page of MyST Markdown."""

import json
import os
import re
import shutil
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from grasshop.course.student_copy import FIRST_PAGE
from grasshop.course.widget_state import STATE
from grasshop.exercises.exercise_files import Cell, listings
from grasshop.locations import course_root
from grasshop.practice.course_map import LEGEND, LESSONS, lesson_file, practice_items
from grasshop.site.cells import answer_cells, cell_parts, raw_html, with_answers_folded
from grasshop.site.stored_traces import as_script_data

LINK = re.compile(r"\[([^][]+)\]\(([\w./-]+\.(?:ipynb|md))(#[\w-]+)?\)")
INVITATIONS = {
    "notebooks": "To edit and run the code,",
    "exercises": "To have your answers judged,",
    "solutions": "To run these solutions,",
}


def execute(notebook: Any) -> None:
    """Run the notebook in this Python environment, whichever kernels the user has installed."""
    kernel = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    with TemporaryDirectory() as scratch:
        if os.name == "posix":  # use a socket file, which other users cannot connect to
            kernel.transport, kernel.ip = "ipc", f"{scratch}/kernel"
        client = NotebookClient(notebook, kernel, timeout=300, coalesce_streams=True)
        client.execute(cwd=scratch, cleanup_kc=True)


def notebook_page(original: Path, page: Path) -> str:
    """Return the page's text. Write its pictures, and a copy of the notebook, beside `page`."""
    notebook = nbformat.read(original, as_version=4)
    data: dict[str, Any] = {"name": original.stem, "notebook": json.loads(original.read_bytes())}
    if original == course_root() / FIRST_PAGE:
        data |= {"lessons": _lessons(), "legend": LEGEND}
    is_solution = original.parent.name == "solutions"
    notebook.cells = [
        cell
        for cell in notebook.cells
        if not _is_check(cell) and "jupyter-only" not in cell.metadata.get("tags", [])
    ]
    has_code = any(cell.cell_type == "code" for cell in notebook.cells)
    if has_code and original.parent.name != "exercises":
        execute(notebook)
    widgets = notebook.metadata.get("widgets", {}).get(STATE, {}).get("state", {})
    shutil.copyfile(original, page.with_name(original.name))
    if is_solution:  # the name keeps its stored code apart from that of its exercise
        data["name"] = f"{original.stem}_solution"
    answers = {} if is_solution else answer_cells(data["notebook"])
    by_cell = [
        [
            *cell_parts(
                cell, answers.get(cell.id, {}), widgets, page.with_name(f"{original.stem}-{at}")
            )
        ]
        for at, cell in enumerate(notebook.cells)
    ]
    parts = with_answers_folded(notebook.cells, by_cell)
    title, _, opening = parts[0].partition("\n")
    invitation = ("The widgets work on this page. " if widgets else "") + (
        f"{INVITATIONS[original.parent.name]} {{download}}`download the notebook "
        f"<{original.name}>` and {{doc}}`open it in JupyterLab </docs/students>`."
    )
    note = f":::{{container}} invitation\n{invitation}\n:::"
    script = f'<script type="application/json" id="page-data">{as_script_data(data)}</script>'
    return "\n\n".join([title, note, opening, *parts[1:], raw_html(script)])


def _is_check(cell: Any) -> bool:
    """Return True for an exercise's `check`. On the page, a button takes its place."""
    return Cell(cell.cell_type == "code", cell.source).role == "check"


def _lessons() -> list[dict[str, Any]]:
    """Return what live/map.js needs to know of each lesson."""
    return [
        {
            "title": lesson.title,
            "page": f"notebooks/{Path(lesson_file(number)).stem}.html",
            "tasks": practice_items(number),
            "exercises": [
                {"id": one.id, "page": f"exercises/{Path(one.file).stem}.html"}
                for one in listings()
                if one.lesson == lesson_file(number)
            ],
        }
        for number, lesson in LESSONS.items()
    ]


def relink(text: str, original: Path, pages: Mapping[Path, Path]) -> str:
    """Return `text` with each link to a notebook or a document changed to that file's page."""

    def link(match: re.Match[str]) -> str:
        words, target, anchor = match.groups("")
        page = pages.get((original.parent / target).resolve())
        if page is None:
            return f"{words} (not on this site)"
        address = Path(os.path.relpath(page, pages[original].parent)).as_posix() + anchor
        is_deck = page.suffix == ".html"  # Sphinx only copies a deck, so it cannot link to one
        return f'<a href="{address}">{words}</a>' if is_deck else f"[{words}]({address})"

    return LINK.sub(link, text)
