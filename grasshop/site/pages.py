"""Run a notebook, and write it with its outputs as a page of MyST Markdown."""

import json
import os
import re
import shutil
from base64 import b64decode
from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from grasshop.course.widget_state import STATE, VIEW
from grasshop.exercises.exercise_files import GUARD
from grasshop.site.stored_traces import widget_html

# Cells that mean nothing without a kernel. Others are tagged "jupyter-only".
ANSWERING = re.compile(r"(check|progress)\(|## Your progress|\*\*Written answer to .*Double-", re.S)
LISTING = re.compile(r"\Ashow_source\(|folded=True\)\Z|course_map\(\)\Z")  # show only the output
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
    notebook.cells = [
        cell
        for cell in notebook.cells
        if not ANSWERING.match(cell.source) and "jupyter-only" not in cell.metadata.get("tags", [])
    ]
    has_code = any(cell.cell_type == "code" for cell in notebook.cells)
    if has_code and original.parent.name != "exercises":
        execute(notebook)
    widgets = notebook.metadata.get("widgets", {}).get(STATE, {}).get("state", {})
    shutil.copyfile(original, page.with_name(original.name))
    parts = [
        part
        for place, cell in enumerate(notebook.cells)
        for part in _cell(cell, widgets, page.with_name(f"{original.stem}-{place}"))
    ]
    title, _, opening = parts[0].partition("\n")
    invitation = ("The widgets work on this page. " if widgets else "") + (
        f"{INVITATIONS[original.parent.name]} {{download}}`download the notebook "
        f"<{original.name}>` and {{doc}}`open it in JupyterLab </docs/students>`."
    )
    note = f":::{{container}} invitation\n{invitation}\n:::"
    return "\n\n".join([title, note, opening, *parts[1:]])


def relink(text: str, original: Path, pages: Mapping[Path, Path]) -> str:
    """Return `text` with each link to a notebook or a document changed to that file's page."""

    def link(match: re.Match[str]) -> str:
        words, target, anchor = match.groups("")
        page = pages.get((original.parent / target).resolve())
        if page is None:
            return f"{words} (not on this site)"
        return (
            f"[{words}]({Path(os.path.relpath(page, pages[original].parent)).as_posix()}{anchor})"
        )

    return LINK.sub(link, text)


def _cell(cell: Any, widgets: Mapping[str, Any], stem: Path) -> Iterator[str]:
    if cell.cell_type == "markdown":
        yield cell.source
        return
    shown = [output.get("data") or {"text/plain": output.text} for output in cell.outputs]
    code = _fenced("python", cell.source.replace(GUARD, ""))
    is_listing = LISTING.search(cell.source)
    if any(VIEW in data for data in shown):
        if not cell.source.startswith(("Quiz(", "Drill(")):
            yield f"<details><summary>The code of this cell</summary>\n\n{code}\n\n</details>"
    elif not is_listing:
        yield code
    for place, data in enumerate(shown):
        if VIEW in data:
            yield _fenced("{raw} html", widget_html(widgets[data[VIEW]["model_id"]]["state"]))
        elif "image/png" in data:
            picture = stem.with_name(f"{stem.name}-{place}.png")
            picture.write_bytes(b64decode(data["image/png"]))
            width = cell.outputs[place].metadata["image/png"]["width"]  # makes it a link, to zoom
            options = f":alt: {json.dumps(data['text/plain'])}\n:class: plot\n:width: {width}px"
            yield _fenced(f"{{image}} {picture.name}", options)
        elif "text/markdown" in data:
            yield data["text/markdown"]
        else:
            yield _fenced("text", data["text/plain"].strip("\n"))


def _fenced(kind: str, body: str) -> str:
    return f"`````{kind}\n{body}\n`````"
