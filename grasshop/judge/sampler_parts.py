"""`Sampler`, which makes the parts that judge a function that samples random graphs."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from grasshop.judge.dependence import (
    judge_dependence,
    judge_edge_count,
    judge_rows_and_columns,
)
from grasshop.judge.distributions import SmallLaw, expected_edges
from grasshop.judge.domains import Domain, Series
from grasshop.judge.find_failure import FailureSearch, TooSlow
from grasshop.judge.known_mistakes import Mistake, diagnose
from grasshop.judge.narrowing import Facts, Trial
from grasshop.judge.p_values import FALSE_FAILURE
from grasshop.judge.rates import judge_rates
from grasshop.judge.sample_checks import (
    require_about_enough_edges,
    require_randomness,
    require_the_only_graph,
)
from grasshop.judge.samples import Sample
from grasshop.judge.session import LARGE_SECONDS, Part, Session
from grasshop.judge.shrinking import scaled_down
from grasshop.judge.symptoms import NO_FIXED_BATCH, where_rates_are_wrong, with_symptom
from grasshop.running.calls import Arguments, Outcome
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure, KnownMistake, Pending
from grasshop.running.graphs import Graphs

Unpack: TypeAlias = Callable[[Any, str], Any]  # returns the edges, given a result and its call

TRACE = "Follow the first few steps of that call by hand, and find the line that does this."
ONLY_HUGE = (
    "Look for what changes with size: a float where an integer is needed (`/`, `math.sqrt`), a "
    "numpy integer that overflows, or a small probability that is rounded or treated as 0."
)


@dataclass(frozen=True)
class Sampler:
    """The judge for one function that samples random graphs.

    The function must return its edges as pairs `(row, col)` of integers, in any order and with no
    repeats.

    Parameters
    ----------
    function : str
        The name of the function, as in one of the exercise's signatures.
    domain : Domain
        The inputs to try, and the probabilities that the function must give for each.
    unpack : callable, optional
        For a function that returns more than its edges. `unpack(result, call)` returns the edges in
        `result`, where `call` is the text of the call, for use in messages. A handout does not
        store this function.
    suspects : dict, optional
        Common mistakes. Each key is a message for the student. Its value is a function like the
        domain's `matrix`, which returns the probabilities that the mistake gives. The message is
        shown if the answer's rates fit those and no others. A handout does not store these.
    """

    function: str
    domain: Domain
    unpack: Unpack = lambda result, _call: result
    suspects: Mapping[str, Callable[..., Any]] = field(default_factory=dict, hash=False)

    def parts(self, *points: int, prefix: str = "") -> list[Part]:
        """Return the parts that judge this function, for use in an `Exercise`.

        Parameters
        ----------
        *points : int
            The points for three or four parts, in this order: corner cases, each cell's rate, the
            graph as a whole, and a huge sparse graph. Leave out the fourth if the domain has no
            huge input.
        prefix : str, optional
            Text to put before each part's title, for an exercise with several samplers.

        Returns
        -------
        list of Part
            One part for each number in `points`.

        Raises
        ------
        ValueError
            If there are not three or four numbers.

        Notes
        -----
        A sampler with wrong rates can still pass the fourth part, if it is fast and has roughly the
        right number of edges. That is allowed only if the first and the fourth part together are
        worth at most half of the points.
        """
        if len(points) not in (3, 4):
            raise ValueError(
                f"a sampler has three or four parts, each with its points, not {points}"
            )
        # Speed alone must not earn a wrong sampler more than half of the points.
        corners_and_huge = points[0] + sum(points[3:])
        lenient = corners_and_huge <= sum(points) / 2
        judges: dict[str, Callable[[Session], None]] = {
            "corner cases": self._judge_corners,
            "each cell's rate": self._judge_rates,
            "the graph as a whole": self._judge_whole,
            "a huge sparse graph": partial(self._judge_huge, lenient),
        }
        return [
            Part(prefix + title, worth, judge, self.function, self)
            for (title, judge), worth in zip(judges.items(), points, strict=False)
        ]

    def samples(self, session: Session) -> list[Sample]:
        """Draw many graphs for each of the domain's small inputs, once in each session.

        Parameters
        ----------
        session : Session
            The judging in progress, as it is passed to a part's `judge`.

        Returns
        -------
        list of Sample
            The graphs for each input, ordered by the shape of the matrix. Their distribution has
            not been tested.

        Raises
        ------
        Failure
            If a call fails, if a result is not a set of edges, or if the graphs never vary.
        """
        return [sample for _, sample in self._small(session)]

    def _small(self, session: Session) -> list[tuple[Outcome, Sample]]:
        """Return what `samples` does, with the outcome from which each sample was read."""

        def draw() -> list[tuple[Outcome, Sample]]:
            inputs = list(self.domain.small.inputs(session.rng))
            # Start with a few runs, so that an obvious fault is found and shrunk quickly.
            first = self._search(session, self.read, runs=40).check(inputs)
            require_randomness([self.read(outcome) for outcome in first])
            found: list[tuple[Outcome, Sample]] = []
            runs = self.domain.small.runs
            self._search(session, lambda o: found.append((o, self.read(o))), runs).check(inputs)
            return sorted(found, key=lambda pair: pair[1].law.shape)

        return list(session.once((self.function, "samples"), draw))

    def require_rates(self, session: Session) -> None:
        """Stop judging the current part unless the cells' rates are right on the small inputs.

        Parameters
        ----------
        session : Session
            The judging in progress, as it is passed to a part's `judge`.

        Raises
        ------
        Failure
            If the rates are wrong, or if `samples` fails.
        """
        self.samples(session)
        if not _passes(self._judge_small_rates, session):
            raise Pending("This is judged once the rates are right.")

    def read(self, outcome: Outcome) -> Sample:
        """Convert the function's results for one input to graphs.

        Parameters
        ----------
        outcome : Outcome
            The results of calling the function on that input, once or many times.

        Returns
        -------
        Sample
            The graphs, with the distribution that they should have.

        Raises
        ------
        Failure
            If a result is not a collection of distinct cells of the matrix.
        """
        law, call = self.domain.law(*outcome.arguments), outcome.call
        results, is_bare = outcome.results, self.unpack is Sampler.unpack
        if is_bare and isinstance(results, Graphs) and results.surely_fit(law.shape):
            return Sample(results, law, call)  # the quick way, for results with nothing wrong
        edges = [as_edges(self.unpack(result, call), law.shape, call) for result in results]
        return Sample(Graphs.of(edges), law, call)

    def _search(
        self, session: Session, verify: Callable[[Outcome], object], runs: int
    ) -> FailureSearch:
        return FailureSearch(
            session, self.function, verify, self.domain.valid, runs, facts=self._facts
        )

    def _facts(self, outcome: Outcome) -> Facts | None:
        """Return what `narrowing` needs to know about an input besides its arguments."""
        law = self.domain.law(*outcome.arguments)
        is_certain = isinstance(law, SmallLaw) and law.likeliest() == 1
        edges = expected_edges(law)
        if not is_certain and not outcome.fault and edges * len(outcome.results) < 10:
            return None  # there were too few edges to show a fault
        return {
            "only one graph is possible|the graph is random": is_certain,
            "the expected number of edges": round(edges, 9),
        }

    def _judge_corners(self, session: Session) -> None:
        """Raise a Failure unless the function is right where only one graph is possible."""

        def verify(outcome: Outcome) -> None:
            require_the_only_graph(self.read(outcome))

        def valid(*arguments: Any) -> bool:
            law = self.domain.valid(*arguments) and self.domain.law(*arguments)
            return isinstance(law, SmallLaw) and law.likeliest() > 1 - 1e-9

        inputs = list(self.domain.corners(session.rng))
        FailureSearch(session, self.function, verify, valid, 4, facts=self._facts).check(inputs)

    def _judge_small_rates(self, session: Session) -> None:
        """Raise a Failure if the rates are wrong on a small input."""

        def work() -> None:
            small, failures = self._small(session), []
            alpha = session.budget.share(len(small))
            for outcome, sample in small:
                try:
                    judge_rates(sample, alpha)
                except Failure as failure:
                    failures.append(failure)
                    session.record(self.function, Trial(outcome, True, self._facts))
            if failures:
                raise failures[0]

        session.once((self.function, "rates"), work)

    def _explained(self, failure: Failure, session: Session) -> Failure:
        """Return the failure of a test of rates, with its cause or its place if one is clear."""
        tested = self._small(session)
        small_is_wrong = not _passes(self._judge_small_rates, session)
        place = where_rates_are_wrong([sample for _, sample in tested]) if small_is_wrong else ""
        if self.suspects:  # these differ in fine points, so they must explain more inputs
            with suppress(Failure):
                varied = self._outcomes(session, self.domain.varied)
                tested = [*tested, *((one, self.read(one)) for one in varied if not one.fault)]
        arguments = {id(sample.law): outcome.arguments for outcome, sample in tested}

        def as_mistake(matrix: Callable[..., Any]) -> Mistake:
            return lambda law, _: np.clip(matrix(*arguments[id(law)]), 0.0, 1.0)

        own = [(cause, as_mistake(matrix)) for cause, matrix in self.suspects.items()]
        if (own or small_is_wrong) and (cause := diagnose([sample for _, sample in tested], own)):
            return KnownMistake(cause, failure.detail, picture=failure.picture, next_step=TRACE)
        failure.detail = f"{failure.detail}\n{place}".strip()
        return failure

    def _judge_rates(self, session: Session) -> None:
        """Raise a Failure if the rates are wrong on a small input or on a varied input."""
        samples = self.samples(session)

        def work() -> None:
            failures = []
            varied = partial(self._judge_series, session, self.domain.varied, self._verify_rates)
            for test in (partial(self._judge_small_rates, session), varied):
                try:  # the second runs in any case, to show which kinds of input fail
                    test()
                except Failure as failure:
                    failures.append(failure)
            if not failures:
                return
            # A rounded, fixed number of edges moves the rates a little. Only a histogram shows it.
            if all(np.ptp(sample.counts) == 0 for sample in samples) and failures[0].picture:
                judge_edge_count(samples[0], FALSE_FAILURE)  # the part has failed in any case
            is_unexplained = type(failures[0]) is Failure and failures[0].picture
            raise self._explained(failures[0], session) if is_unexplained else failures[0]

        session.once((self.function, "all rates"), work)

    def _judge_whole(self, session: Session) -> None:
        """Raise a Failure if cells depend on each other or edge counts are wrongly distributed.

        If the rates are wrong on the small inputs, only a constant edge count is reported.
        Otherwise that case raises Pending.
        """
        samples = self.samples(session)
        alpha = session.budget.share(len(samples))
        if not _passes(self._judge_small_rates, session):
            for sample in samples:
                if np.ptp(sample.counts) == 0:  # a constant count is still worth reporting
                    judge_edge_count(sample, alpha)
            self.require_rates(session)
        for sample in samples:
            judge_dependence(sample, alpha)
        if _passes(self._judge_rates, session):  # wrong rates must not cost points twice
            self._judge_series(session, self.domain.varied, self._verify_count)
        self._judge_series(session, self.domain.middle, self._verify_all)
        self._judge_series(session, self.domain.rare, self._verify_all)
        if _passes(self._judge_rates, session):
            self._judge_at_any_speed(session, self.domain.crowded)

    def _judge_huge(self, lenient: bool, session: Session) -> None:
        """Raise a Failure if the function is too slow, too big or wrong on a huge input.

        If its rates are wrong on the small inputs, this raises Pending, unless `lenient` is true.
        In that case only speed, memory and the rough number of edges are tested.
        """
        self.samples(session)  # report a fault on a small input, if any, and not "too slow"
        exact = _passes(self._judge_small_rates, session)
        if not lenient:
            self.require_rates(session)
        verify = self._verify_rates if exact else self._verify_roughly
        try:
            for series in self.domain.huge:
                inputs = list(series.inputs(session.rng))
                test = partial(verify, session.budget.share(len(inputs)))
                search = self._search(session, test, series.runs)
                options = {"seconds": LARGE_SECONDS}
                replace(search, valid=lambda *_: False, large=True, options=options).check(inputs)
            if exact:
                self._judge_at_any_speed(session, self.domain.vast)
        except TooSlow:
            self._judge_scaled_down(session, inputs)
            raise
        except Failure as failure:
            if exact and type(failure) is Failure and failure.next_step != NO_FIXED_BATCH:
                failure.next_step = ONLY_HUGE
            raise

    def _judge_at_any_speed(self, session: Session, series: Series) -> None:
        """Test the rates on those inputs of a series for which the function is quick enough."""
        if inputs := list(series.inputs(session.rng)):
            test = partial(self._verify_rates, session.budget.share(len(inputs)))
            search = replace(self._search(session, test, series.runs), valid=lambda *_: False)
            search.check_unless_too_costly(inputs)

    def _judge_scaled_down(self, session: Session, inputs: list[Arguments]) -> None:
        """Raise a Failure if the function gives far too many edges on smaller copies of `inputs`.

        Such a function is not slow: it has too many edges to list. This runs only after a failure,
        so it takes nothing from the budget.
        """
        modest = [one for one in map(scaled_down, inputs) if self.domain.valid(*one)]
        for outcome in session.run(self.function, modest, seconds=1) if modest else []:
            if not outcome.fault:
                sample = self.read(outcome)
                if sample.counts[0] > 50 + 3 * expected_edges(sample.law):
                    self._verify_rates(FALSE_FAILURE, outcome)

    def _judge_series(
        self, session: Session, series: Series, verify: Callable[[float, Outcome], None]
    ) -> None:
        """Call `verify(alpha, outcome)` for each input of a series, with one budget share."""
        if outcomes := self._outcomes(session, series):
            test = partial(verify, session.budget.share(len(outcomes)))
            self._search(session, test, series.runs).check_outcomes(outcomes)

    def _outcomes(self, session: Session, series: Series) -> list[Outcome]:
        """Run the function on a series, only once in a session even if several parts test it."""

        def run() -> list[Outcome]:
            return session.run(self.function, list(series.inputs(session.rng)), series.runs)

        return list(session.once((self.function, series), run))

    def _verify_rates(self, alpha: float, outcome: Outcome) -> None:
        _judge_rates_of(self.read(outcome), alpha)

    def _verify_count(self, alpha: float, outcome: Outcome) -> None:
        judge_edge_count(self.read(outcome), alpha)

    def _verify_all(self, alpha: float, outcome: Outcome) -> None:
        """Test the rates, the edge count, and the edge counts of rows and columns."""
        sample = self.read(outcome)
        for test in (_judge_rates_of, judge_edge_count, judge_rows_and_columns):
            test(sample, alpha / 3)

    def _verify_roughly(self, _alpha: float, outcome: Outcome) -> None:
        require_about_enough_edges(self.read(outcome))


def _judge_rates_of(sample: Sample, alpha: float) -> None:
    """Call `judge_rates`. If it fails, name any plain feature of the graphs that shows why."""
    try:
        judge_rates(sample, alpha)
    except Failure as failure:
        raise with_symptom(failure, sample) from None


def _passes(judge: Callable[[Session], None], session: Session) -> bool:
    """Return whether `judge(session)` finishes without raising a Failure."""
    try:
        judge(session)
    except Failure:
        return False
    return True
