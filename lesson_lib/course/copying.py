"""How a student gets a copy of the course, and newer notebooks after an upgrade."""

import json
import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from hashlib import sha256
from importlib.resources import files
from pathlib import Path
from typing import Any

from lesson_lib.grading.record import FIRST_PAGE, recall, remember
from lesson_lib.grading.worked import course_root

__all__ = ["FIRST_PAGE", "FOLDERS", "copy_course", "refresh_course"]

FOLDERS = ["notebooks", "slides", "exercises", "exercises/solutions"]


@dataclass
class Refreshed:
    """The notebooks of which there is a newer version."""

    replaced: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)  # by the student, or so we must assume
    locked: list[str] = field(default_factory=list)


def copy_course(folder: Path) -> list[Path]:
    """Copy the notebooks that `folder` lacks, and return the new files. Nothing is overwritten."""
    if folder.exists() and not folder.is_dir():
        raise NotADirectoryError(f"{folder} is a file; the course needs a folder")
    copied, versions = [], {}
    for name in shipped():
        pair = dict(zip(_halves(course_root() / name), _halves(folder / name), strict=True))
        # Jupytext takes the cells from the .py, so a fresh one would wipe a student's notebook.
        if any(map(os.path.lexists, pair.values())):
            continue
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            for source, target in pair.items():
                with target.open("xb") as file:
                    file.write(source.read_bytes())
                copied.append(target)
        except OSError:
            if not (folder / FIRST_PAGE).exists():  # a read-only course is still a course
                raise
            continue
        versions[f"copy {name}"] = fingerprint(course_root() / name)
    remember(versions, folder)
    return copied


def refresh_course(folder: Path) -> Refreshed:
    """Replace each outdated notebook whose cells are still just as we gave them out."""
    before_records = json.loads((files(__package__) / "first_release.json").read_bytes())
    recorded, result = recall(folder), Refreshed()
    for name in shipped():
        new, given = fingerprint(course_root() / name), recorded.get(f"copy {name}")
        present = [half for half in _halves(folder / name) if os.path.lexists(half)]
        if given == new or not present:
            continue
        found = {*map(fingerprint, present)}
        if found - {new, given, before_records["notebooks"].get(name)}:
            result.changed.append(name)
            continue
        try:
            if found != {new}:
                _replace(folder, name)
                result.replaced.append(name)
            remember({f"copy {name}": new}, folder)
        except OSError:
            result.locked.append(name)
    return result


def shipped() -> Iterator[str]:
    for name in FOLDERS:
        yield from (f"{name}/{p.name}" for p in sorted((course_root() / name).glob("*.ipynb")))


def fingerprint(half: Path) -> str:
    """Of all that a person can edit in its cells. Running, folding and saving leave it as it is."""
    import jupytext  # slow to import, and every command loads this module

    try:
        text = half.read_text("utf-8-sig")
        notebook = (
            json.loads(text) if half.suffix == ".ipynb" else jupytext.reads(text, "py:percent")
        )
        cells = [_editable(cell) for cell in notebook["cells"] if "".join(cell["source"]).strip()]
    except Exception:  # whatever is wrong with it, it is not ours to replace
        return "unreadable"
    return sha256(json.dumps(cells, sort_keys=True).encode()).hexdigest()[:16]


def _editable(cell: dict[str, Any]) -> list[Any]:
    metadata = cell["metadata"]
    slide = metadata.get("slideshow", {}).get("slide_type")
    extras = [slide, metadata.get("tags"), cell.get("attachments")]
    return [cell["cell_type"], "".join(cell["source"]).strip(), *(one or None for one in extras)]


def _halves(notebook: Path) -> list[Path]:
    return [notebook, notebook.with_suffix(".py")]  # jupytext wants the .py to be the newer


def _replace(folder: Path, name: str) -> None:
    for source, target in zip(_halves(course_root() / name), _halves(folder / name), strict=True):
        staged = target.with_name(f".{target.name}.new")
        staged.write_bytes(source.read_bytes())
        staged.replace(target)
