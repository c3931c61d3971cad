"""Call a learner's functions through a runner, and turn whatever goes wrong into a `Failure`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from grasshop.running.failures import (
    BROKE_THE_CHANNEL,
    Failure,
    Forfeit,
    OutOfMemory,
    OutOfTime,
    UsesLibrary,
)
from grasshop.running.formatting import show_argument
from grasshop.running.graphs import from_reply
from grasshop.running.packing import Program
from grasshop.running.runner import BATCH_SECONDS, Request, Runner

Arguments: TypeAlias = tuple[Any, ...]

ALWAYS_ALLOWED = ("to_adjacency", "to_edges")
SECONDS = 2  # the processor time for one call on an ordinary input


@dataclass(frozen=True)
class Outcome:
    """The results of calling a function on one input, once or many times."""

    arguments: Arguments
    seed: int
    call: str  # the call as a message shows it, such as "`unrank((0, 1), 1)`"
    results: Sequence[Any]  # one for each run, as plain data (see `to_json`)
    fault: Failure | None = None  # the reason why the runs ended early, if they did
    draws: int = 0  # the random 64-bit words that were drawn, if the request counted them


class Caller:
    """Calls the functions of one answer. `allowed` names those of our functions that it may use."""

    def __init__(self, program: Program, runner: Runner, allowed: Sequence[str]) -> None:
        self.program, self.runner, self.allowed = program, runner, allowed
        self.printed = ""  # the start of all that the answer has printed
        self.mutations: dict[str, str] = {}  # for each function, a call that changed its arguments

    def call(
        self,
        function: str,
        inputs: list[tuple[int, Arguments]],
        takes_rng: bool,
        runs: int = 1,
        seconds: float = SECONDS,
        **options: Any,
    ) -> list[Outcome]:
        """Return an outcome for each input, which is a random seed and a tuple of arguments.

        The list ends early at an input that uses too much time or memory, or reaches a stub.
        `Request` explains the other parameters. Raises a Failure if the function is missing.
        """
        allowed = frozenset([*self.allowed, *ALWAYS_ALLOWED])
        packed = self.program.require(function)
        request = Request(function, packed, allowed, inputs, takes_rng, runs, seconds, **options)
        replies, failure = self.runner.ask(request, min(BATCH_SECONDS, seconds * runs) + 10)
        outcomes: list[Outcome] = []
        for (seed, arguments), reply in zip(inputs, [*replies, failure], strict=False):
            if reply is None and outcomes and outcomes[-1].fault:
                break
            shown = [*map(show_argument, arguments), *(["rng"] if takes_rng else [])]
            blank = Outcome(arguments, seed, f"`{function}({', '.join(shown)})`", [])
            outcomes.append(self._read(reply, blank, function, runs))
        return outcomes

    def _read(self, reply: Any, blank: Outcome, function: str, runs: int) -> Outcome:
        """Fill in `blank` from a reply. The answer may have forged it, so its form is checked."""
        match reply:
            case Failure():
                reply.detail = f"In {blank.call}."
                return replace(blank, fault=reply)
            case {
                "results": data,
                "mutated": bool(mutated),
                "draws": int(draws),
                "fault": None | [str(), str(), str()] as fault,
                "printed": str(printed),
            } if (results := from_reply(data)) is not None and (
                len(results) == runs or (fault and len(results) < runs)
            ):
                self.printed = printed[:1000]
                if mutated:
                    self.mutations.setdefault(function, blank.call)
                fault = fault and self._explain(blank.call, *(text[:400] for text in fault))
                return replace(blank, results=results, fault=fault, draws=draws)
        self.runner.close()
        return replace(blank, fault=Forfeit(BROKE_THE_CHANNEL, status="error"))

    def _explain(self, call: str, exception: str, message: str, place: str) -> Failure:
        """Return the failure for an exception, which is given by the name of its class."""
        where = f"In {call}, at {place}" if place else f"In {call}."
        match exception:
            case "NotImplementedError":
                return Failure("Not started.", "", "not started")
            case "TimeIsUp":
                return OutOfTime(f"{message}\n{where}".strip())
            case "MemoryError":
                return OutOfMemory(where)
            case "ForbiddenCall":
                offered = ", ".join(f"`{name}`" for name in self.allowed) or "nothing"
                return UsesLibrary(
                    f"It calls the library's `{message}`, which this exercise does not offer.",
                    f"From the library, it offers {offered}.",
                )
        return Failure(f"It raised {exception}.", f"{message}\n{where}".strip(), "error")
