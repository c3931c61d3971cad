"""A Jupyter server extension that stops saved widgets from showing "model not found".

JupyterLab saves the state of a widget only while its kernel is alive. So saving a lesson after
reopening it, or after a restart, would lose that state and leave outputs that refer to it.
"""

import json
from pathlib import Path
from typing import Any

from grasshop.course.extensions import when_started
from grasshop.locations import PACKAGES

VIEW = "application/vnd.jupyter.widget-view+json"
STATE = "application/vnd.jupyter.widget-state+json"
MARK = "grasshop"  # this key is in the metadata of each output that shows one of our widgets


def keep_widgets(notebook: dict[str, Any], saved_at: Path) -> None:
    """Repair each of the course's widgets whose state is missing from `notebook`, in place.

    The state is copied from the file at `saved_at`, which is the previous save. If it is not there
    either, the widget is removed from its output, so that the output's static picture shows.
    """
    state = _state(notebook)
    orphans = [
        output["data"]
        for cell in notebook.get("cells", [])
        for output in cell.get("outputs", [])
        if MARK in output.get("metadata", {})
        and VIEW in output["data"]
        and output["data"][VIEW]["model_id"] not in state
    ]
    if not orphans:
        return
    try:
        earlier = _state(json.loads(saved_at.read_bytes()))
    except (OSError, ValueError):
        earlier = {}
    for data in orphans:
        widget = data[VIEW]["model_id"]
        layout = earlier.get(widget, {}).get("state", {}).get("layout", "")
        models = [widget, layout.removeprefix("IPY_MODEL_")]
        if all(model in earlier for model in models):
            state |= {model: earlier[model] for model in models}
        else:
            del data[VIEW]
    saved = {"version_major": 2, "version_minor": 0, "state": state}
    notebook["metadata"]["widgets"] = {STATE: saved}


def drop_unused_widgets(notebook: dict[str, Any]) -> None:
    """Remove the state of each of our widgets that the notebook no longer shows, in place.

    Running a cell again makes a new widget, and JupyterLab would go on saving the old one too.
    """
    state = _state(notebook)
    ours = {
        id: model["state"]
        for id, model in state.items()
        if model.get("state", {}).get("_anywidget_id", "").partition(".")[0] in PACKAGES
    }
    # An output can show a widget, and so can another widget, such as a box.
    outputs = [cell.get("outputs", []) for cell in notebook.get("cells", [])]
    mentions = json.dumps([outputs, [model for id, model in state.items() if id not in ours]])
    for id in [id for id in ours if id not in mentions]:
        for unused in (id, ours[id].get("layout", "").removeprefix("IPY_MODEL_")):
            notebook["metadata"]["widgets"][STATE]["state"].pop(unused, None)


def _state(notebook: dict[str, Any]) -> dict[str, Any]:
    """Return a copy of the widget state in a notebook's metadata, by model id."""
    return dict(notebook.get("metadata", {}).get("widgets", {}).get(STATE, {}).get("state", {}))


def _before_save(model: dict[str, Any], path: str, contents_manager: Any, **_: Any) -> None:
    if model.get("type") == "notebook" and model.get("content"):
        keep_widgets(model["content"], Path(contents_manager.root_dir, path))
        drop_unused_widgets(model["content"])


def _load_jupyter_server_extension(server: Any) -> None:
    when_started(server, lambda files: files.register_pre_save_hook(_before_save))


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]
