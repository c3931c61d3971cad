"""`Sampler`, which makes the parts that judge a function that samples random graphs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np

from grasshop.judge.dependence import judge_dependence, judge_edge_count, judge_rows_and_columns
from grasshop.judge.distributions import SmallLaw
from grasshop.judge.domains import Domain, Series
from grasshop.judge.find_failure import FailureSearch
from grasshop.judge.known_mistakes import diagnose
from grasshop.judge.p_values import FALSE_FAILURE
from grasshop.judge.rates import judge_rates, rates_picture
from grasshop.judge.samples import Sample
from grasshop.judge.session import LARGE_SECONDS, Part, Session
from grasshop.running.calls import Outcome
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure, Forfeit, KnownMistake, Pending
from grasshop.running.graphs import Graphs

Unpack: TypeAlias = Callable[[Any, str], Any]  # returns the edges, given a result and its call

NOT_RANDOM = "Every call returns the same graph."
CERTAIN = "It is wrong when every probability is 0 or 1, so that only one graph is possible."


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
    """

    function: str
    domain: Domain
    unpack: Unpack = lambda result, _call: result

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

        def draw() -> list[Sample]:
            inputs = list(self.domain.small.inputs(session.rng))
            # Start with a few runs, so that an obvious fault is found and shrunk quickly.
            first = self._search(session, self.read, runs=40).check(inputs)
            require_randomness([self.read(outcome) for outcome in first])
            found: list[Sample] = []
            runs = self.domain.small.runs
            self._search(session, lambda o: found.append(self.read(o)), runs).check(inputs)
            return sorted(found, key=lambda sample: sample.law.shape)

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
        return FailureSearch(session, self.function, verify, self.domain.valid, runs)

    def _judge_corners(self, session: Session) -> None:
        """Raise a Failure unless the function is right where only one graph is possible."""

        def verify(outcome: Outcome) -> None:
            sample = self.read(outcome)
            assert isinstance(sample.law, SmallLaw)
            certain = {(i, j) for i, j in np.argwhere(sample.law.P > 0.5).tolist()}
            for edges in sample.edges:
                if edges == certain:
                    continue
                if missing := certain - edges:
                    detail = f"left out `{min(missing)}`, whose probability is 1"
                else:
                    detail = f"returned `{min(edges - certain)}`, whose probability is 0"
                off = np.zeros(sample.law.shape, dtype=bool)
                off[tuple(np.transpose([*edges ^ certain]))] = True
                picture = rates_picture(Sample(Graphs.of([edges]), sample.law, outcome.call), off)
                raise Failure(CERTAIN, f"{outcome.call} {detail}.", picture=picture)

        def valid(*arguments: Any) -> bool:
            law = self.domain.valid(*arguments) and self.domain.law(*arguments)
            return isinstance(law, SmallLaw) and law.likeliest() > 1 - 1e-9

        inputs = list(self.domain.corners(session.rng))
        FailureSearch(session, self.function, verify, valid, runs=4).check(inputs)

    def _judge_small_rates(self, session: Session) -> None:
        """Raise a Failure if the rates are wrong on a small input. It names any known mistake."""

        def work() -> None:
            samples = self.samples(session)
            alpha = session.budget.share(len(samples))
            try:
                for sample in samples:
                    judge_rates(sample, alpha)
            except Failure as failure:
                if cause := diagnose(samples):
                    raise KnownMistake(cause, failure.detail, picture=failure.picture) from None
                raise

        session.once((self.function, "rates"), work)

    def _judge_rates(self, session: Session) -> None:
        """Raise a Failure if the rates are wrong on a small input or on a varied input."""
        samples = self.samples(session)
        varied = partial(self._judge_series, session, self.domain.varied, self._verify_rates)
        try:
            self._judge_small_rates(session)
            session.once((self.function, "varied rates"), varied)
        except Failure as failure:
            # A rounded, fixed number of edges moves the rates a little. Only a histogram shows it.
            is_fixed = all(np.ptp(sample.counts) == 0 for sample in samples)
            if is_fixed and failure.status == "wrong":
                judge_edge_count(samples[0], FALSE_FAILURE)  # the part has failed in any case
            raise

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
        self._judge_series(session, self.domain.crowded, self._verify_rates)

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
        for series in self.domain.huge:
            inputs = list(series.inputs(session.rng))
            test = partial(verify, session.budget.share(len(inputs)))
            options = {"seconds": LARGE_SECONDS}
            FailureSearch(
                session, self.function, test, runs=series.runs, large=True, options=options
            ).check(inputs)

    def _judge_series(
        self, session: Session, series: Series, verify: Callable[[float, Outcome], None]
    ) -> None:
        """Call `verify(alpha, outcome)` for each input of `series`, using one share of the budget.

        The graphs of a series are drawn only once in a session, even if several parts test them.
        """

        def run() -> list[Outcome]:
            return session.run(self.function, list(series.inputs(session.rng)), series.runs)

        if outcomes := session.once((self.function, series), run):
            test = partial(verify, session.budget.share(len(outcomes)))
            self._search(session, test, series.runs).check_outcomes(outcomes)

    def _verify_rates(self, alpha: float, outcome: Outcome) -> None:
        judge_rates(self.read(outcome), alpha)

    def _verify_count(self, alpha: float, outcome: Outcome) -> None:
        judge_edge_count(self.read(outcome), alpha)

    def _verify_all(self, alpha: float, outcome: Outcome) -> None:
        """Test the rates, the edge count, and the edge counts of rows and columns."""
        sample = self.read(outcome)
        for test in (judge_rates, judge_edge_count, judge_rows_and_columns):
            test(sample, alpha / 3)

    def _verify_roughly(self, alpha: float, outcome: Outcome) -> None:
        """Raise a Failure unless the mean edge count is 0.7 to 1.4 times the expected count.

        Does nothing if at most 300 edges are expected, as the count then varies too much.
        """
        sample = self.read(outcome)
        expected = sample.law.pools[0].mean.sum()
        if expected > 300 and not 0.7 < sample.counts.mean() / expected < 1.4:
            detail = f"had {sample.counts.mean():,.0f} edges, where {expected:,.0f} are expected."
            raise Failure(
                "It has the wrong number of edges.", f"{sample.opening}, a graph {detail}"
            )


def _passes(judge: Callable[[Session], None], session: Session) -> bool:
    """Return whether `judge(session)` finishes without raising a Failure."""
    try:
        judge(session)
    except Failure:
        return False
    return True


def require_randomness(samples: list[Sample]) -> None:
    """Raise a Forfeit if, in every one of the samples, all of the graphs are the same.

    This takes nothing from the budget. A small input is run at least 40 times and has no graph with
    a probability above 0.4, so a right answer fails with a probability below 1e-15.
    """
    if all(one == other for sample in samples for one, other in pairwise(sample.edges)):
        opening, count = samples[0].opening, samples[0].counts[0]
        if not count:
            raise Forfeit("It never returns an edge.", f"{opening}, every graph was empty.")
        raise Forfeit(
            NOT_RANDOM,
            f"{opening}, all gave the same {count} edges. Each call must draw new random numbers.",
        )
