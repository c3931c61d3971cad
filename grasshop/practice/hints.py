"""The widget below a task, which gives its hints one at a time."""

from typing import Any

import traitlets

from grasshop.practice.task_help import all_help
from grasshop.widgets.player import View


class Hints(View):
    """A widget that shows a nudge, the method, perhaps lines to put in order, and an answer."""

    _script = "hints.js"
    _help: Any = traitlets.Dict().tag(sync=True)

    def __init__(self, id: str) -> None:
        entry = all_help()[id]
        lines = entry.answer.splitlines() if entry.puzzle else []
        super().__init__(
            _help={"id": id, "hints": entry.hints, "lines": lines, "answer": entry.cell}
        )

    def _fallback_output(self) -> dict[str, Any]:
        return {"text/plain": f"Hint: {self._help['hints'][0]}"}
