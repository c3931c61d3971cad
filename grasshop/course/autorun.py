"""A Jupyter server extension that tells JupyterLab which cells to run when a lesson is opened.

The browser extension in jupyter/autorun/ runs a cell only if both its notebook's path and its text
are in the list that this module supplies. The list comes from the installed package and never from
the student's folder, so opening a notebook cannot run anyone else's code.
"""

import json
import re
from pathlib import Path
from typing import Any

from grasshop.course.extensions import when_started
from grasshop.course.student_copy import DEFAULT_FOLDER, FIRST_PAGE, shipped
from grasshop.locations import course_root

QUESTION = re.compile(r'(Quiz|Drill)\("[\w.]+"\)|\w+\(mode="turn"\)')


def opening_cells() -> dict[str, list[str]]:
    """Return the source of the cells to run in each lesson and slide deck, by path.

    They are the cells tagged "opening", and in a lesson also those that only ask a question.
    """
    return {
        f"{lesson.parent.name}/{lesson.name}": [
            "".join(cell["source"])
            for cell in json.loads(lesson.read_bytes())["cells"]
            if "opening" in cell["metadata"].get("tags", [])
            or (folder == "notebooks" and QUESTION.fullmatch("".join(cell["source"])))
        ]
        for folder in ("notebooks", "slides")
        for lesson in course_root().glob(f"{folder}/*.ipynb")
    }


def _load_jupyter_server_extension(server: Any) -> None:
    """Send the list of opening cells to the browser, and hide the .py copies of the notebooks.

    The course is either in the server's root folder, or in DEFAULT_FOLDER below it. The second case
    is usual on JupyterHub, where the course may be copied only after the server has started.
    """
    root = Path(server.root_dir)
    place = "" if (root / FIRST_PAGE).exists() else f"{DEFAULT_FOLDER}/"
    page = server.web_app.settings.setdefault("page_config_data", {})
    page["grasshopOpeningCells"] = {place + name: cells for name, cells in opening_cells().items()}
    if (root / place / FIRST_PAGE).exists():
        twins = [f"{Path(name).stem}.py" for name in shipped(root / place)]
        when_started(
            server, lambda files: setattr(files, "hide_globs", [*files.hide_globs, *twins])
        )


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]
