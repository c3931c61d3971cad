"""A Jupyter server extension for a course folder: it tells the page which cells may run unasked.

jupyter/autorun/ runs a cell only if its notebook's path and its text are both in this
list, which comes from the installed package and never from the student's folder.
"""

import json
from pathlib import Path
from typing import Any

from grasshop.course.student_copy import DEFAULT_FOLDER, FIRST_PAGE, shipped
from grasshop.locations import course_root


def opening_cells() -> dict[str, list[str]]:
    return {
        f"{lesson.parent.name}/{lesson.name}": [
            "".join(cell["source"])
            for cell in json.loads(lesson.read_bytes())["cells"]
            if "opening" in cell["metadata"].get("tags", [])
        ]
        for folder in ("notebooks", "slides")
        for lesson in course_root().glob(f"{folder}/*.ipynb")
    }


def _load_jupyter_server_extension(server: Any) -> None:
    """The course is the server's folder; or, as on a hub, it is or will be copied just below it."""
    root = Path(server.root_dir)
    place = "" if (root / FIRST_PAGE).exists() else f"{DEFAULT_FOLDER}/"
    page = server.web_app.settings.setdefault("page_config_data", {})
    page["grasshopOpeningCells"] = {place + name: cells for name, cells in opening_cells().items()}
    if (root / place / FIRST_PAGE).exists():
        twins = [f"{Path(name).stem}.py" for name in shipped(root / place)]
        server.contents_manager.hide_globs = [*server.contents_manager.hide_globs, *twins]


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]
