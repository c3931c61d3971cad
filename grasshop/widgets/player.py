"""The base classes of the widgets.

Python computes all the data for an animation at once, as a dictionary that we call a trace. The
browser then plays it without Python, until a parameter changes.
"""

from __future__ import annotations

from collections.abc import Sequence
from copy import deepcopy
from inspect import Parameter, Signature
from os import PathLike
from pathlib import Path
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias

import anywidget
import traitlets

from grasshop.figures.animation import gif_bytes
from grasshop.widgets.bundle import bundle, stylesheet
from grasshop.widgets.controls import checked
from lesson_lib.validation.checks import whole

if TYPE_CHECKING:
    from grasshop.figures.picture import Picture


# This key in an output's metadata lets course/widget_state.py recognise our widgets.
MARK = "grasshop"

Trace: TypeAlias = dict[str, Any]
MimeBundle: TypeAlias = tuple[dict[str, Any], dict[str, Any]]  # an output's data and metadata


class View(anywidget.AnyWidget):
    """A widget that is drawn by the JavaScript file in `views/` that `_script` names.

    Its output also holds text or an image, which a page shows if it cannot show widgets.
    """

    _script: ClassVar[str]
    _css = stylesheet()

    def __init__(self, **traits: Any) -> None:
        self._esm = bundle(self._script)
        super().__init__(**traits)

    def _fallback_output(self) -> dict[str, Any]:
        """Return the output to show where widgets do not work, as data by MIME type."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **kwargs: Any) -> MimeBundle:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | self._fallback_output(), metadata | {MARK: {}}


class Player(View):
    """A widget with controls for its parameters, and an animation that can be played and paused.

    A subclass declares its parameters with the functions of `controls`, and defines `_trace` to
    compute the animation's data. That is called again whenever a parameter changes. If a value is
    bad, the widget shows a message instead of raising an exception.
    """

    _heading: ClassVar[str]
    _hidden_by_sampler: ClassVar[tuple[str, ...]] = ()  # the controls to hide if there is a sampler
    _form: Any = traitlets.Dict().tag(sync=True)  # the heading and the controls, for the browser
    _result: Any = traitlets.Dict().tag(sync=True)  # what `_attempt` returned, with a revision
    _controls: ClassVar[dict[str, Any]]  # the description of each parameter's control, by name
    __signature__: ClassVar[Signature]

    def __init_subclass__(cls) -> None:
        """Collect a subclass's controls, and list them in the signature that Jupyter shows."""
        super().__init_subclass__()
        traits = {
            name: trait
            for base in reversed(cls.__mro__)
            for name, trait in vars(base).items()
            if isinstance(trait, traitlets.TraitType)
        }
        cls._controls = {
            n: t.metadata["control"] for n, t in traits.items() if "control" in t.metadata
        }
        names = [*cls._controls, *(name for name in ("mode", "sampler") if name in traits)]
        cls.__signature__ = Signature(
            [Parameter(n, Parameter.KEYWORD_ONLY, default=traits[n].default()) for n in names]
        )

    def __init__(self, **parameters: Any) -> None:
        known = self.__signature__.parameters
        if unknown := sorted(parameters.keys() - known.keys()):
            raise TypeError(
                f"{type(self).__name__} has no parameter {unknown[0]!r}; it has {', '.join(known)}"
            )
        defaults = {name: deepcopy(known[name].default) for name in self._controls}
        if parameters.get("mode", "watch") not in ("watch", "turn"):
            raise ValueError(f'mode must be "watch" or "turn", not {parameters["mode"]!r}')
        unused = self._hidden_by_sampler if parameters.get("sampler") is not None else ()
        controls = [
            {"name": name, **control}
            for name, control in self._controls.items()
            if name not in unused
        ]
        form = {"heading": self._heading, "controls": controls}
        super().__init__(_form=form, **defaults | parameters)
        self.observe(self._recompute, names=[*self._controls, "sampler"])

    def open(self) -> None:
        """Compute the first trace before the browser hears of the widget, so it is never blank."""
        if not self._result:
            self._recompute()
        super().open()

    def _trace(self, given: SimpleNamespace) -> Trace:
        """Return all the data that the browser needs for the animation, as JSON-compatible values.

        `given` has an attribute for each parameter that is in use, and each has passed its
        control's check. Raise ValueError, with a message for the user, if they cannot be drawn.
        """
        raise NotImplementedError

    def _recompute(self, _change: Any = None) -> None:
        """Compute the animation's data from the current parameters, and send it to the browser."""
        result = self._attempt({name: getattr(self, name) for name in self._controls})
        # The browser waits for a reply, but a trait is sent only when it changes. The revision
        # number makes it change even when the trace is the same as before.
        self._result = result | {"revision": self._result.get("revision", 0) + 1}

    def _attempt(self, values: dict[str, Any]) -> dict[str, Any]:
        """Return `{"trace": data}` for these parameters, or `{"problem": text}` if one is bad."""
        try:
            given = self._given(values)
        except (TypeError, ValueError) as error:
            return {"problem": f"{error}."}
        try:
            return {"trace": self._trace(given)}
        except ValueError as error:  # the types have been checked, so a TypeError is our own bug
            return {"problem": f"{error}."}

    def _given(self, values: dict[str, Any]) -> SimpleNamespace:
        """Check the parameters that are in use, and return them as the attributes of an object.

        A parameter is in use if its control's `when` condition holds, as for `Q` when the model is
        "sbm". Raises TypeError or ValueError if such a parameter has a bad value.
        """
        given: dict[str, Any] = {}
        for name, control in self._controls.items():
            if all(given.get(other) in allowed for other, allowed in control["when"].items()):
                given[name] = checked(name, values[name], control)
        return SimpleNamespace(**given)

    def _fallback_output(self) -> dict[str, Any]:
        return {"text/plain": f"{self._heading}: run this cell in JupyterLab to see the widget."}


class PlayerWithStill(Player):
    """An animated widget that can also be drawn as a matplotlib figure, which we call a still.

    It also has the parameter `sampler`, with which a learner passes their own function to draw.
    """

    sampler: Any = traitlets.Any()

    def still(self, step: int | None = None) -> Picture:
        """Draw the widget, with its current parameters, as a matplotlib figure.

        Parameters
        ----------
        step : int, optional
            The position of the widget's slider to draw, from 0 to its last position. By default,
            the figure is a summary of the whole animation.

        Returns
        -------
        Picture
            A matplotlib figure, which a notebook shows when it is the last value of a cell.

        Raises
        ------
        ValueError
            If `step` is out of range, a parameter has a bad value, or the widget has a `sampler`.
        """
        trace = self._trace_for_still()
        if step is not None:
            step = whole("step", step, most=self._steps(trace)[-1])
        return self._draw(trace, step)

    def export(self, path: str | PathLike[str], step: int | None = None) -> None:
        """Save the widget's animation, or one picture of it, in a new file.

        Parameters
        ----------
        path : str or path-like
            The file to create, together with any missing folders. A ".gif" file gets the animation,
            in at most 40 frames. A ".svg", ".pdf" or ".png" file gets the figure `still(step)`.
        step : int, optional
            The position of the widget's slider to draw. It is not allowed for a ".gif" file.

        Raises
        ------
        FileExistsError
            If the file exists. No file is ever overwritten.
        ValueError
            If `path` has another ending, `step` or a parameter has a bad value, or the widget has
            a `sampler`.
        """
        path = Path(path)
        kind = path.suffix.lower().removeprefix(".")
        if kind not in ("gif", "svg", "pdf", "png"):
            raise ValueError(f"the file must end in .gif, .svg, .pdf or .png, not {path.name!r}")
        if kind == "gif" and step is not None:
            raise ValueError("a step picks one frame, so it needs a .svg, .pdf or .png")
        if path.exists():
            raise FileExistsError(f"{path} exists: move it, or choose another name")
        steps = self._steps(self._trace_for_still())
        data = gif_bytes(self.still, steps) if kind == "gif" else self.still(step).as_bytes(kind)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)

    def _trace_for_still(self) -> Trace:
        """Return the current trace. Raise ValueError if a parameter is bad or `sampler` is set."""
        if "problem" in self._result:
            raise ValueError(self._result["problem"])
        if self.sampler is not None:
            raise ValueError("a still shows the library's own steps, so it takes no sampler")
        return dict(self._result["trace"])

    def _draw(self, trace: Trace, step: int | None) -> Picture:
        """Return a figure of the trace at this slider position, or a summary if `step` is None."""
        raise NotImplementedError

    def _steps(self, trace: Trace) -> Sequence[int]:
        """Return the slider positions to show in a GIF, in order, ending with the last position."""
        raise NotImplementedError

    def _fallback_output(self) -> dict[str, Any]:
        if "problem" in self._result:
            return {"text/plain": self._result["problem"]}
        if self.sampler is not None:
            return super()._fallback_output()
        return self.still()._repr_mimebundle_()[0]
