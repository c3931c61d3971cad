"""In the child: the versions that one exercise's answer goes through as its notebook runs."""

import builtins
from base64 import b64encode
from collections.abc import Mapping
from types import ModuleType
from typing import Any

from grasshop.running.packing import Program

KEPT = 3  # versions from each end of a list of them


class Watch:
    def __init__(self, functions: list[str], names: Mapping[str, Any], stubs: list[Any]) -> None:
        self.functions, self.names, self.stubs = functions, names, stubs
        self.checked: list[tuple[str, Program]] = []  # what each `check` was given, and where
        self.unchecked: list[tuple[str, Program]] = []  # since the last definition
        self.bindings: dict[str, Any] = dict.fromkeys(functions)  # of the names that it uses
        self.outdated: list[Program] = []  # checked, and then defined again
        self.needs_data = False

    def check(self, scope: Mapping[str, Any], place: str) -> None:
        self._keep(self.checked, scope, place)

    def after(self, defined: str, mentioned: set[str], place: str) -> None:
        """Look again if the statement that has just run may have changed the answer."""
        if defined in self.functions:
            self.unchecked.clear()
            self.outdated = [program for _, program in self.checked]
        if any(
            self.names.get(name) is not value or (name in mentioned and _is_data(value))
            for name, value in self.bindings.items()
        ):
            self.look(place)

    def look(self, place: str) -> None:
        uses = self._keep(self.unchecked, self.names, place).uses
        self.bindings = {name: self.names.get(name) for name in [*self.functions, *uses]}

    def versions(self) -> list[dict[str, Any]]:
        """As JSON, the likeliest first."""
        return [
            {
                "place": place,
                "is_last": not any(p is old for old in self.outdated),
                "pickles": {name: b64encode(data).decode() for name, data in p.pickles.items()},
                "unusable": {name: [f.cause, f.detail] for name, f in p.unusable.items()},
            }
            for place, p in [*reversed(self.checked), *reversed(self.unchecked)]
        ]

    def _keep(self, kept: list[tuple[str, Program]], scope: Mapping[str, Any], at: str) -> Program:
        program = Program.of(
            {
                name: scope[name]
                for name in self.functions
                if callable(scope.get(name)) and not any(scope[name] is s for s in self.stubs)
            }
        )
        if (program.pickles or program.unusable) and all(
            program.pickles != earlier.pickles for _, earlier in kept
        ):
            kept.append((at, program))
            del kept[KEPT:-KEPT]
        self.needs_data |= any(
            _is_data(self.names.get(name, vars(builtins).get(name))) for name in program.uses
        )
        return program


def _is_data(value: Any) -> bool:
    """Also true of None, which stands for a name that is not defined."""
    return not callable(value) and not isinstance(value, ModuleType)
