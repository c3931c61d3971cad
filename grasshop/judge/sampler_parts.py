"""The parts that every sampler exercise is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from grasshop.judge.dependence import judge_dependence, judge_edge_count, judge_lines
from grasshop.judge.distributions import SmallLaw
from grasshop.judge.domains import Domain, Series
from grasshop.judge.find_failure import Hunt
from grasshop.judge.known_mistakes import diagnose
from grasshop.judge.rates import judge_rates
from grasshop.judge.samples import Sample
from grasshop.judge.session import LARGE_SECONDS, Part, Session
from grasshop.running.calls import Outcome
from grasshop.running.edges import as_edges
from grasshop.running.failures import Failure, Forfeit, Pending

Unpack: TypeAlias = Callable[[Any, str], Any]  # from a result, and its call, to the edges in it

NOT_RANDOM = "Every call returns the same graph."
CERTAIN = "It is wrong where only one graph is possible."


@dataclass(frozen=True)
class Sampler:
    """One function that samples graphs."""

    function: str
    domain: Domain
    unpack: Unpack = lambda result, _call: result

    def parts(self, *points: int, prefix: str = "") -> list[Part]:
        """The first three or all four parts, with these points."""
        if len(points) not in (3, 4):
            raise ValueError(
                f"a sampler has three or four parts, each with its points, not {points}"
            )
        judges: dict[str, Callable[[Session], None]] = {
            "corner cases": self._judge_corners,
            "each cell's rate": self._judge_rates,
            "the graph as a whole": self._judge_whole,
            # Speed alone must not earn a wrong sampler more than half.
            "a huge sparse graph": partial(self._judge_huge, sum(points[::3]) <= sum(points) / 2),
        }
        return [
            Part(prefix + title, worth, judge, self.function, self)
            for (title, judge), worth in zip(judges.items(), points, strict=False)
        ]

    def samples(self, session: Session) -> list[Sample]:
        """Many graphs from each small input. They are well formed and random, if nothing more."""

        def draw() -> list[Sample]:
            inputs = list(self.domain.small.inputs(session.rng))
            # A few runs first, so that a plain fault is found, and shrunk, at once.
            first = self._hunt(session, self.read, runs=40).through(inputs)
            require_randomness([self.read(outcome) for outcome in first])
            found: list[Sample] = []
            runs = self.domain.small.runs
            self._hunt(session, lambda o: found.append(self.read(o)), runs).through(inputs)
            return sorted(found, key=lambda sample: sample.law.shape)

        return list(session.once((self.function, "samples"), draw))

    def require_rates(self, session: Session) -> None:
        self.samples(session)
        if not _passes(self._judge_small_rates, session):
            raise Pending("This is judged once the rates are right.")

    def read(self, outcome: Outcome) -> Sample:
        law, call = self.domain.law(*outcome.arguments), outcome.call
        edges = [as_edges(self.unpack(r, call), law.shape, call) for r in outcome.results]
        return Sample(edges, law, call)

    def _hunt(self, session: Session, verify: Callable[[Outcome], object], runs: int) -> Hunt:
        return Hunt(session, self.function, verify, self.domain.valid, runs)

    def _judge_corners(self, session: Session) -> None:
        def verify(outcome: Outcome) -> None:
            sample = self.read(outcome)
            assert isinstance(sample.law, SmallLaw)
            certain = {(i, j) for i, j in np.argwhere(sample.law.P > 0.5).tolist()}
            for edges in sample.edges:
                if missing := certain - edges:
                    detail = f"left out `{min(missing)}`, whose probability is 1"
                    raise Failure(CERTAIN, f"{outcome.call} {detail}.")
                if extra := edges - certain:
                    detail = f"returned `{min(extra)}`, whose probability is 0"
                    raise Failure(CERTAIN, f"{outcome.call} {detail}.")

        def valid(*arguments: Any) -> bool:
            law = self.domain.valid(*arguments) and self.domain.law(*arguments)
            return isinstance(law, SmallLaw) and law.likeliest() > 1 - 1e-9

        inputs = list(self.domain.corners(session.rng))
        Hunt(session, self.function, verify, valid, runs=4).through(inputs)

    def _judge_small_rates(self, session: Session) -> None:
        def work() -> None:
            samples = self.samples(session)
            alpha = session.budget.share(len(samples))
            try:
                for sample in samples:
                    judge_rates(sample, alpha)
            except Failure as failure:
                cause = diagnose(samples) or failure.cause
                raise Failure(cause, failure.detail, picture=failure.picture) from None

        session.once((self.function, "rates"), work)

    def _judge_rates(self, session: Session) -> None:
        self._judge_small_rates(session)
        varied = partial(self._judge_series, session, self.domain.varied, self._verify_rates)
        session.once((self.function, "varied rates"), varied)

    def _judge_whole(self, session: Session) -> None:
        samples = self.samples(session)
        alpha = session.budget.share(len(samples))
        if not _passes(self._judge_small_rates, session):
            for sample in samples:
                if np.ptp(sample.counts) == 0:  # which says more than the rates do
                    judge_edge_count(sample, alpha)
            self.require_rates(session)
        for sample in samples:
            judge_dependence(sample, alpha)
        if _passes(self._judge_rates, session):  # or else they have cost their points
            self._judge_series(session, self.domain.varied, self._verify_count)
        self._judge_series(session, self.domain.middle, self._verify_all)
        self._judge_series(session, self.domain.rare, self._verify_all)

    def _judge_huge(self, lenient: bool, session: Session) -> None:
        self.samples(session)  # what fails on a small input says so, and not "too slow"
        exact = _passes(self._judge_small_rates, session)  # or else that has cost its points
        if not lenient:
            self.require_rates(session)
        verify = self._verify_rates if exact else self._verify_roughly
        for series in self.domain.huge:
            inputs = list(series.inputs(session.rng))
            test = partial(verify, session.budget.share(len(inputs)))
            options = {"seconds": LARGE_SECONDS}
            Hunt(
                session, self.function, test, runs=series.runs, large=True, options=options
            ).through(inputs)

    def _judge_series(
        self, session: Session, series: Series, verify: Callable[[float, Outcome], None]
    ) -> None:
        def run() -> list[Outcome]:
            return session.run(self.function, list(series.inputs(session.rng)), series.runs)

        if outcomes := session.once((self.function, series), run):
            test = partial(verify, session.budget.share(len(outcomes)))
            self._hunt(session, test, series.runs).among(outcomes)

    def _verify_rates(self, alpha: float, outcome: Outcome) -> None:
        judge_rates(self.read(outcome), alpha)

    def _verify_count(self, alpha: float, outcome: Outcome) -> None:
        judge_edge_count(self.read(outcome), alpha)

    def _verify_all(self, alpha: float, outcome: Outcome) -> None:
        sample = self.read(outcome)
        for test in (judge_rates, judge_edge_count, judge_lines):
            test(sample, alpha / 3)

    def _verify_roughly(self, alpha: float, outcome: Outcome) -> None:
        sample = self.read(outcome)
        expected = sample.law.pools[0].mean.sum()
        if expected > 300 and not 0.7 < sample.counts.mean() / expected < 1.4:
            detail = f"had {sample.counts.mean():,.0f} edges, where {expected:,.0f} are expected."
            raise Failure(
                "It has the wrong number of edges.", f"{sample.opening}, a graph {detail}"
            )


def _passes(judge: Callable[[Session], None], session: Session) -> bool:
    try:
        judge(session)
    except Failure:
        return False
    return True


def require_randomness(samples: list[Sample]) -> None:
    """No graph of a small input has a chance above 0.4, so a right answer fails at below 1e-15."""
    if all(edges == sample.edges[0] for sample in samples for edges in sample.edges):
        opening, count = samples[0].opening, len(samples[0].edges[0])
        if not count:
            raise Forfeit("It never returns an edge.", f"{opening}, every graph was empty.")
        raise Forfeit(
            NOT_RANDOM,
            f"{opening}, all gave the same {count} edges. Each call must draw new random numbers.",
        )
