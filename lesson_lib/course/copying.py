"""How a student gets a copy of the course."""

import os
from pathlib import Path

from lesson_lib.grading.worked import course_root

FIRST_PAGE = "notebooks/00_start.ipynb"
FOLDERS = ["notebooks", "exercises", "exercises/solutions"]


def copy_course(folder: Path) -> list[Path]:
    """Copy the notebooks that `folder` lacks, and return the new files. Nothing is overwritten."""
    if folder.exists() and not folder.is_dir():
        raise NotADirectoryError(f"{folder} is a file; the course needs a folder")
    copied = []
    for name in FOLDERS:
        for notebook in sorted((course_root() / name).glob("*.ipynb")):
            pair = {
                half: folder / name / half.name for half in (notebook, notebook.with_suffix(".py"))
            }
            # Jupytext takes the cells from the .py, so a fresh one would wipe a student's notebook.
            if any(map(os.path.lexists, pair.values())):
                continue
            (folder / name).mkdir(parents=True, exist_ok=True)
            for source, target in pair.items():
                with target.open("xb") as file:
                    file.write(source.read_bytes())
                copied.append(target)
    return copied
