"""The class of all our figures. Importing this module loads matplotlib, which is slow."""

from base64 import b64encode
from io import BytesIO
from typing import Any

from matplotlib.figure import Figure


class Picture(Figure):
    """A matplotlib figure that shows itself in a notebook, and has a description."""

    description = ""

    def as_bytes(self, kind: str = "png") -> bytes:
        image = BytesIO()
        self.savefig(image, format=kind, dpi=130, facecolor="white")
        return image.getvalue()

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data = {"image/png": b64encode(self.as_bytes()).decode(), "text/plain": self.description}
        return data, {"image/png": {"width": round(80 * self.get_figwidth())}}
