"""Record the versions of an answer while its notebook runs. This runs in the child process."""

import builtins
from base64 import b64encode
from collections.abc import Mapping
from types import ModuleType
from typing import Any

from grasshop.running.packing import Program

KEPT = 3  # a longer list of versions keeps only this many of its first and of its last


class Watch:
    """Records the versions of one exercise's answer while a notebook runs.

    A version is a pickled copy of the answer's `functions`, with the helpers and data that they
    use. `names` is the notebook's namespace. The functions in `stubs` do not count as answers.
    """

    def __init__(self, functions: list[str], names: Mapping[str, Any], stubs: list[Any]) -> None:
        self.functions, self.names, self.stubs = functions, names, stubs
        # Each version is stored with its place, such as "cell 4 of hw.ipynb".
        self.checked: list[tuple[str, Program]] = []  # the versions that were given to `check`
        self.unchecked: list[tuple[str, Program]] = []  # the versions since the last definition
        # The value that each name which the answer uses had in the latest version.
        self.bindings: dict[str, Any] = dict.fromkeys(functions)
        self.outdated: list[Program] = []  # versions that were checked and later defined again
        self.needs_data = False  # whether it may depend on what another statement computes

    def check(self, scope: Mapping[str, Any], place: str) -> None:
        """Record the functions in `scope` as a version that the notebook passed to `check`."""
        self._keep(self.checked, scope, place)

    def after(self, defined: str, mentioned: set[str], place: str) -> None:
        """Record a new version if the statement that has just run may have changed the answer.

        `defined` is the name of the function that the statement defined, or "". `mentioned` has all
        the variable names in the statement.
        """
        if defined in self.functions:
            self.unchecked.clear()
            self.outdated = [program for _, program in self.checked]
        if any(
            self.names.get(name) is not value or (name in mentioned and _is_data(value))
            for name, value in self.bindings.items()
        ):
            self.look(place)

    def look(self, place: str) -> None:
        """Record the answer as it now is in the notebook, and remember which values it uses."""
        uses = self._keep(self.unchecked, self.names, place).uses
        self.bindings = {name: self.names.get(name) for name in [*self.functions, *uses]}

    def versions(self) -> list[dict[str, Any]]:
        """Return the versions as JSON data, in the order in which they should be judged.

        Those that were passed to `check` come first. Within each kind, the newest comes first.
        """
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
        """Pickle the answer's functions from `scope`, and return them as a `Program`.

        The program is also appended to `kept` with its place `at`, unless it is empty or a repeat.
        """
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
    """Return whether a value is neither callable nor a module.

    This is True for None, which the callers pass for a name that is not defined.
    """
    return not callable(value) and not isinstance(value, ModuleType)
