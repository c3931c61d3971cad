"""The results of judging an answer, as plain data that can be stored and displayed."""

from dataclasses import dataclass, field
from typing import Any

from grasshop.running.failures import Status


@dataclass(frozen=True)
class PartVerdict:
    """The result of one part of an exercise.

    Parameters
    ----------
    title : str
        The title of the part.
    points : int
        The points that the part is worth. They are earned only if `status` is "right".
    status : str
        One of "right", "wrong", "error" and "not started".
    cause : str, optional
        A short sentence that says what is wrong. It is the same for everyone with this mistake.
    detail : str, optional
        The input and the result that showed the mistake.
    picture : dict, optional
        The data for a chart of what was observed and what was expected.
    kind : str, optional
        A fixed word for the type of failure, so that code need not examine `cause`. It is empty for
        most failures. It is "not judged" for a part that must wait until another part is right.
    narrowing : str, optional
        Sentences that say on which kinds of input the function fails, and on which it does not.
    next_step : str, optional
        One thing to try next.
    """

    title: str
    points: int
    status: Status
    cause: str = ""
    detail: str = ""
    picture: dict[str, Any] | None = None
    kind: str = ""
    narrowing: str = ""
    next_step: str = ""


@dataclass(frozen=True)
class Verdict:
    """The result of judging one answer to one exercise. `feedback.Report` describes the fields."""

    exercise: str
    seed: int
    parts: list[PartVerdict] = field(default_factory=list)
    printed: str = ""
    title: str = ""

    @property
    def score(self) -> int:
        """The points that the answer earned."""
        return sum(part.points for part in self.parts if part.status == "right")

    @property
    def possible(self) -> int:
        """The points that a right answer earns."""
        return sum(part.points for part in self.parts)

    @property
    def status(self) -> Status:
        """The overall result: "right", "wrong", "error" or "not started".

        If the parts do not all have the same status, it is "error" if any part has that status, and
        "wrong" otherwise.
        """
        statuses = {part.status for part in self.parts}
        if len(statuses) == 1:
            return statuses.pop()
        return "error" if "error" in statuses else "wrong"
