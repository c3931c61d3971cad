"""Copy the course's notebooks to a student's folder, and update them after an upgrade.

Each notebook is a pair of files that jupytext keeps in step: an .ipynb file and a .py script. The
code calls these its two halves.
"""

import errno
import json
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from hashlib import sha256
from importlib.resources import files
from pathlib import Path
from typing import Any

from grasshop.locations import course_root
from grasshop.practice.progress_file import FIRST_PAGE, recall, remember
from grasshop.safe_writing import create_file, replace_file

__all__ = ["FIRST_PAGE", "FOLDERS", "copy_course", "refresh_course"]

DEFAULT_FOLDER = "grasshop-course"
FOLDERS = ["notebooks", "slides", "exercises", "exercises/solutions"]
WITHHELD = "exercises/no-solutions.txt"  # a copy that has this file gets no solutions
SOLUTION_LINK = re.compile(r" · \[Solution\]\(.*?\)".encode())


@dataclass
class Refreshed:
    """The names of the notebooks that had a newer version, grouped by what was done with them."""

    replaced: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)  # kept, as the student may have edited them
    locked: list[str] = field(default_factory=list)  # kept, as they could not be written


def copy_course(folder: Path, solutions: bool = True) -> list[Path]:
    """Copy the notebooks that `folder` lacks, and return the new files. Nothing is overwritten.

    If `solutions` is false, the solutions are left out, and later calls for this folder also leave
    them out.
    """
    if folder.exists() and not folder.is_dir():
        raise NotADirectoryError(f"{folder} is a file; the course needs a folder")
    if not solutions and not (folder / WITHHELD).exists():
        if any(folder.glob("exercises/solutions/*")):
            raise FileExistsError(f"{folder} has the solutions already: choose a new folder")
        (folder / WITHHELD).parent.mkdir(parents=True, exist_ok=True)
        (folder / WITHHELD).write_text(
            "version 1\nWhile this file is here, no solutions are copied.\n"
        )
    copied, versions = [], {}
    for name in shipped(folder):
        halves = _halves(folder / name)
        # Copy neither file if one exists. Jupytext takes a notebook's cells from its script, so a
        # new script would erase the student's work in the notebook.
        if any(map(os.path.lexists, halves)):
            continue
        pair = dict(zip(halves, _contents(name, folder), strict=True))
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            for target, content in pair.items():
                create_file(target, content)
                copied.append(target)
        except OSError as error:
            if isinstance(error, FileExistsError) and any(map(os.path.lexists, halves)):
                continue  # another process created the file in the meantime
            read_only = isinstance(error, PermissionError) or error.errno == errno.EROFS
            if not (read_only and (folder / FIRST_PAGE).exists()):  # a read-only copy is usable
                raise
            continue
        versions[f"copy {name}"] = fingerprint(folder / name)
    remember(versions, folder)
    return copied


def refresh_course(folder: Path) -> Refreshed:
    """Replace each outdated notebook that the student has not edited, and report what was done."""
    # The first release recorded no fingerprints in a student's folder, so the package has them.
    first_release = json.loads((files(__package__) / "first_release.json").read_bytes())
    recorded, result = recall(folder), Refreshed()
    for name in shipped(folder):
        contents = _contents(name, folder)
        new, given = fingerprint(Path(name), contents[0]), recorded.get(f"copy {name}")
        present = [half for half in _halves(folder / name) if os.path.lexists(half)]
        if given == new or not present:
            continue
        found = {*map(fingerprint, present)}
        if found - {new, given, first_release["notebooks"].get(name)}:
            result.changed.append(name)
            continue
        try:
            if found != {new}:
                for target, content in zip(_halves(folder / name), contents, strict=True):
                    replace_file(target, content)
                result.replaced.append(name)
            remember({f"copy {name}": new}, folder)
        except OSError:
            result.locked.append(name)
    return result


def shipped(folder: Path) -> Iterator[str]:
    """Yield the relative path of each notebook that the course copy in `folder` should have."""
    for name in FOLDERS[:-1] if (folder / WITHHELD).exists() else FOLDERS:
        yield from (f"{name}/{p.name}" for p in sorted((course_root() / name).glob("*.ipynb")))


def fingerprint(half: Path, content: bytes | None = None) -> str:
    """Return a hash of all that a person can edit in the cells of an .ipynb file or a .py script.

    Running, folding or saving cells does not change the hash. If `content` is given, it is used in
    place of the file's bytes. Returns "unreadable" if the file cannot be read as a notebook.
    """
    import jupytext  # slow to import, and every command loads this module

    try:
        text = content.decode() if content else half.read_text("utf-8-sig")
        notebook = (
            json.loads(text) if half.suffix == ".ipynb" else jupytext.reads(text, "py:percent")
        )
        cells = [_editable(cell) for cell in notebook["cells"] if "".join(cell["source"]).strip()]
    except Exception:  # a damaged file must count as edited, so that it is never replaced
        return "unreadable"
    return sha256(json.dumps(cells, sort_keys=True).encode()).hexdigest()[:16]


def _editable(cell: dict[str, Any]) -> list[Any]:
    """Return a cell's type, text, slide type, tags and attachments, with None for empty extras."""
    metadata = cell["metadata"]
    slide = metadata.get("slideshow", {}).get("slide_type")
    extras = [slide, metadata.get("tags"), cell.get("attachments")]
    return [cell["cell_type"], "".join(cell["source"]).strip(), *(one or None for one in extras)]


def _halves(notebook: Path) -> list[Path]:
    """Return the paths of a notebook and of its paired script, in the order to write them."""
    return [notebook, notebook.with_suffix(".py")]  # jupytext needs the script written last


def _contents(name: str, folder: Path) -> list[bytes]:
    """Return the bytes to write into `folder` for the notebook `name` and for its script.

    If that copy of the course has no solutions, the links to them are removed.
    """
    halves = [half.read_bytes() for half in _halves(course_root() / name)]
    return (
        [SOLUTION_LINK.sub(b"", half) for half in halves]
        if (folder / WITHHELD).exists()
        else halves
    )
