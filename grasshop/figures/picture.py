"""The class of the course's figures. Importing this module loads matplotlib, which is slow."""

from base64 import b64encode
from io import BytesIO
from typing import Any

from matplotlib.figure import Figure


class Picture(Figure):
    """A matplotlib figure that a notebook can show without `matplotlib.pyplot`.

    The functions of `grasshop.figures` return one, and so does a widget's `still` method. It has
    the constructor and all the methods of `matplotlib.figure.Figure`, such as `savefig`.

    Attributes
    ----------
    description : str
        A short text that says what the figure shows. A notebook stores it with the image, for
        readers who cannot see the image.
    """

    description = ""

    def as_bytes(self, kind: str = "png") -> bytes:
        """Return the contents of an image file that shows this figure.

        Parameters
        ----------
        kind : str, default "png"
            A file format that matplotlib can write, such as "png", "svg" or "pdf".

        Returns
        -------
        bytes
            The image, with a white background, at 130 dots per inch.
        """
        image = BytesIO()
        self.savefig(image, format=kind, dpi=130, facecolor="white")
        return image.getvalue()

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """Return the PNG image and the description for Jupyter, with the width to show it at."""
        data = {"image/png": b64encode(self.as_bytes()).decode(), "text/plain": self.description}
        return data, {"image/png": {"width": round(80 * self.get_figwidth())}}
