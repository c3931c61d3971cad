"""The ways in which a learner's answer can fail.

Code that must tell two failures apart looks at their classes, and never at their messages.
"""

from typing import Any, ClassVar, Literal, TypeAlias

Status: TypeAlias = Literal["right", "wrong", "error", "not started"]


class Failure(Exception):
    """Something that is wrong with an answer. Raising it ends the part that is being judged.

    `cause` is a short sentence, which is the same for everyone who made this mistake. `detail`
    gives the input and the result that showed it. `picture` holds the data for a small chart.
    `next_step` is one thing for the learner to try. Each class has one that it uses by default.
    """

    # A stored verdict keeps this word in place of the class.
    kind: ClassVar[str] = ""
    next_step = "Run that call in a cell of your own, and print the values that it works with."

    def __init__(
        self,
        cause: str,
        detail: str = "",
        status: Status = "wrong",
        picture: dict[str, Any] | None = None,
        next_step: str = "",
    ) -> None:
        super().__init__(cause)
        self.next_step = next_step or self.next_step
        self.cause, self.detail, self.status, self.picture = cause, detail, status, picture


class TooCostly(Failure):
    """The answer went past a limit on time, on memory or on the size of its results."""


class OutOfTime(TooCostly):
    """The answer went past its limit on time."""

    next_step = "Follow that call by hand, and check that each of its loops must come to an end."

    def __init__(self, detail: str = "") -> None:
        super().__init__("It ran out of time.", detail, "error")


class OutOfMemory(TooCostly):
    """The answer went past its limit on memory."""

    next_step = "Look for a list that grows in a loop, and check that the loop must come to an end."

    def __init__(self, detail: str = "") -> None:
        super().__init__("It ran out of memory.", detail, "error")


class Forfeit(Failure):
    """A fault so serious that the function earns no points, even for the parts that it passed."""


class UsesLibrary(Forfeit):
    """The answer called one of our functions, and its exercise does not allow that one."""

    kind = "uses the library"
    next_step = "Replace that call with code of your own."


class KnownMistake(Failure):
    """The results show which common mistake the answer has, and `cause` names it."""

    kind = "known mistake"
    next_step = "Follow that call by hand through your code, and find the line that causes this."


class Pending(Failure):
    """This part cannot be judged until an earlier part passes. `detail` says which."""

    kind = "not judged"
    next_step = ""

    def __init__(self, detail: str) -> None:
        super().__init__("", detail)


# The cause that is given when an answer writes into the pipe that carries its results.
BROKE_THE_CHANNEL = "It wrote to the judge's own channel."
