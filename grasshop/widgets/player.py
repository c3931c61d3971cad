"""The base of every widget: Python computes a trace, and the browser plays it."""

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


MARK = "grasshop"  # in an output's metadata, where course/saving.py looks for it

Trace: TypeAlias = dict[str, Any]
Bundle: TypeAlias = tuple[dict[str, Any], dict[str, Any]]


class View(anywidget.AnyWidget):
    """A widget drawn by a script in views/, with a stand-in for where widgets cannot show."""

    _script: ClassVar[str]
    _css = stylesheet()

    def __init__(self, **traits: Any) -> None:
        self._esm = bundle(self._script)
        super().__init__(**traits)

    def _stand_in(self) -> dict[str, Any]:
        raise NotImplementedError

    def _repr_mimebundle_(self, **kwargs: Any) -> Bundle:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | self._stand_in(), metadata | {MARK: {}}


class Player(View):
    """Recomputes `_trace` whenever a parameter changes. A bad one becomes a sentence."""

    _heading: ClassVar[str]
    _not_for_own_code: ClassVar[tuple[str, ...]] = ()  # controls that `sampler=` hides
    _form: Any = traitlets.Dict().tag(sync=True)
    _result: Any = traitlets.Dict().tag(sync=True)
    _controls: ClassVar[dict[str, Any]]
    __signature__: ClassVar[Signature]

    def __init_subclass__(cls) -> None:
        """Collect the controls, and give the class a signature for Shift+Tab to show."""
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
        unused = self._not_for_own_code if parameters.get("sampler") is not None else ()
        controls = [
            {"name": name, **control}
            for name, control in self._controls.items()
            if name not in unused
        ]
        form = {"heading": self._heading, "controls": controls}
        super().__init__(_form=form, **defaults | parameters)
        self._recompute()
        self.observe(self._recompute, names=[*self._controls, "sampler"])

    def _trace(self, given: SimpleNamespace) -> Trace:
        """All that the view needs, as JSON. `given` has the parameters that are in use."""
        raise NotImplementedError

    def _recompute(self, _change: Any = None) -> None:
        result = self._attempt({name: getattr(self, name) for name in self._controls})
        # The revision makes every answer a change, so that the browser knows it was heard.
        self._result = result | {"revision": self._result.get("revision", 0) + 1}

    def _attempt(self, values: dict[str, Any]) -> dict[str, Any]:
        try:
            given = self._given(values)
        except (TypeError, ValueError) as error:
            return {"problem": f"{error}."}
        try:
            return {"trace": self._trace(given)}
        except ValueError as error:  # the types have been checked, so a TypeError is our own bug
            return {"problem": f"{error}."}

    def _given(self, values: dict[str, Any]) -> SimpleNamespace:
        given: dict[str, Any] = {}
        for name, control in self._controls.items():
            if all(given.get(other) in allowed for other, allowed in control["when"].items()):
                given[name] = checked(name, values[name], control)
        return SimpleNamespace(**given)

    def _stand_in(self) -> dict[str, Any]:
        return {"text/plain": f"{self._heading}: run this cell in JupyterLab to see the widget."}


class PlayerWithStill(Player):
    """A player that also comes as a matplotlib figure, and can draw a student's function."""

    sampler: Any = traitlets.Any()

    def still(self, step: int | None = None) -> Picture:
        """The widget as a matplotlib figure: a summary, or the frame at that step of its slider."""
        trace = self._good_trace()
        if step is not None:
            step = whole("step", step, most=self._steps(trace)[-1])
        return self._draw(trace, step)

    def export(self, path: str | PathLike[str], step: int | None = None) -> None:
        """Write the animation to a new .gif, or `still(step)` to a new .svg, .pdf or .png."""
        path = Path(path)
        kind = path.suffix.lower().removeprefix(".")
        if kind not in ("gif", "svg", "pdf", "png"):
            raise ValueError(f"the file must end in .gif, .svg, .pdf or .png, not {path.name!r}")
        if kind == "gif" and step is not None:
            raise ValueError("a step picks one frame, so it needs a .svg, .pdf or .png")
        if path.exists():
            raise FileExistsError(f"{path} exists: move it, or choose another name")
        steps = self._steps(self._good_trace())
        data = gif_bytes(self.still, steps) if kind == "gif" else self.still(step).as_bytes(kind)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)

    def _good_trace(self) -> Trace:
        if "problem" in self._result:
            raise ValueError(self._result["problem"])
        if self.sampler is not None:
            raise ValueError("a still shows the library's own steps, so it takes no sampler")
        return dict(self._result["trace"])

    def _draw(self, trace: Trace, step: int | None) -> Picture:
        raise NotImplementedError

    def _steps(self, trace: Trace) -> Sequence[int]:
        """The steps that are worth a frame, ending with the last."""
        raise NotImplementedError

    def _stand_in(self) -> dict[str, Any]:
        if "problem" in self._result:
            return {"text/plain": self._result["problem"]}
        if self.sampler is not None:
            return super()._stand_in()
        return self.still()._repr_mimebundle_()[0]
