"""A run of pictures as a GIF."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from io import BytesIO
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


MOST_FRAMES = 40
FRAME_MS, LAST_FRAME_MS = 400, 2500


def gif_bytes(draw: Callable[[int], Picture], steps: Sequence[int]) -> bytes:
    """A looping animation of these steps, or of an even choice among them."""
    count = min(len(steps), MOST_FRAMES)
    chosen = [steps[i * (len(steps) - 1) // max(1, count - 1)] for i in range(count)]
    final = draw(steps[-1])
    final.draw_without_rendering()
    frames = [_frame(draw(step), like=final) for step in chosen]
    durations = [FRAME_MS] * (count - 1) + [LAST_FRAME_MS]
    file = BytesIO()
    frames[0].save(file, "gif", save_all=True, append_images=frames[1:], duration=durations, loop=0)
    return file.getvalue()


def _frame(picture: Picture, like: Picture) -> Any:
    from PIL import Image

    # Laid out afresh, the panels would jump about as their labels change.
    picture.set_layout_engine("none")
    for ax, settled in zip(picture.axes, like.axes, strict=True):
        ax.set_position(settled.get_position(original=True))
    image = Image.open(BytesIO(picture.as_bytes())).convert("RGB")
    return image.quantize(dither=Image.Dither.NONE)
