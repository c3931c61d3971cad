"""Try each plausible reading of a table, and ask the user to choose if there are several."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from textwrap import indent
from typing import Any, NamedTuple, TypeAlias

from lesson_lib.networks.network import Network
from lesson_lib.networks.reading.options import Options
from lesson_lib.networks.reading.rows import Rows

Arguments: TypeAlias = dict[str, Any]
Reader: TypeAlias = Callable[[Rows, Options], Network]
MOST_READINGS = 6


class Unclear(Exception):
    """A step of the reader cannot decide. Each of `choices` holds arguments that settle it."""

    def __init__(self, reason: str, choices: list[Arguments]) -> None:
        super().__init__(reason)
        self.choices = choices


class Reading(NamedTuple):
    """Arguments for `read_edges`, and the network that the file gave with them."""

    arguments: Arguments
    network: Network

    @property
    def code(self) -> str:
        """The arguments as one types them, such as `header=True, columns=(1, 2)`."""
        return ", ".join(f"{name}={value!r}" for name, value in self.arguments.items())


class AmbiguousFile(ValueError):
    """A file could mean several graphs. The user must choose one of the `readings`."""

    def __init__(self, question: str, first_rows: str, readings: list[Reading]) -> None:
        super().__init__(question, first_rows, readings)
        self.question, self.first_rows, self.readings = question, first_rows, readings

    def __str__(self) -> str:
        offers = [f"{one.code}\n{indent(repr(one.network), '    ')}" for one in self.readings]
        advice = "Pass the arguments of the right reading to read_edges:"
        return "\n\n".join([f"{self.question} The file starts:", self.first_rows, advice, *offers])


def read_or_ask(read: Reader, rows: Rows, options: Options, name: str) -> Network:
    """Return `read(rows, options)`. If that is unclear, ask about the file called `name`."""
    try:
        return read(rows, options)
    except Unclear as unclear:
        reason, choices = str(unclear), unclear.choices
    readings: dict[object, Reading] = {}  # only the first reading of each graph is offered
    for new in islice(_tried(read, rows, options, choices), 2 * MOST_READINGS):
        readings.setdefault((*new.network.labels, new.network.edges.tobytes()), new)
    if not readings:
        raise ValueError(f"{reason} No reading that we tried fits it: save it as source,target")
    first_rows = "\n".join(" | ".join(fields[:40])[:100] for fields in rows.fields[:5])
    raise AmbiguousFile(f"{name}: {reason}", first_rows, [*readings.values()][:MOST_READINGS])


def _tried(read: Reader, rows: Rows, given: Options, choices: list[Arguments]) -> Iterator[Reading]:
    """Read the file with each choice, and yield those that work. Follow any further choices too."""
    for choice in choices:
        try:
            yield Reading(choice, read(rows, replace(given, **choice)))
        except Unclear as unclear:
            further = [choice | more for more in unclear.choices if more.keys() - choice.keys()]
            yield from _tried(read, rows, given, further)
        except ValueError:
            continue
