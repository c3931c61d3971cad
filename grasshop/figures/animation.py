"""Combine a series of figures into an animated GIF."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from io import BytesIO
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


MOST_FRAMES = 40
FRAME_MS, LAST_FRAME_MS = 400, 2500


def gif_bytes(draw: Callable[[int], Picture], steps: Sequence[int]) -> bytes:
    """Return the contents of a looping GIF file, with the frame `draw(step)` for each step.

    If there are more than `MOST_FRAMES` steps, only that many are drawn. They are evenly spaced in
    the list, and include the first and the last.
    """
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
    """Return `picture` as a PIL image, with its axes at the same positions as those of `like`."""
    from PIL import Image

    # With automatic layout, the axes would move from frame to frame as their labels change.
    picture.set_layout_engine("none")
    for ax, model_ax in zip(picture.axes, like.axes, strict=True):
        ax.set_position(model_ax.get_position(original=True))
    image = Image.open(BytesIO(picture.as_bytes())).convert("RGB")
    return image.quantize(dither=Image.Dither.NONE)
