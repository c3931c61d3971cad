"""The widget that races the three methods."""

from types import SimpleNamespace

from grasshop.widgets import controls
from grasshop.widgets.model_controls import ModelPlayer, chosen_model
from grasshop.widgets.player import Trace
from lesson_lib.samplers.dropping import drops
from lesson_lib.samplers.flipping import flips
from lesson_lib.samplers.hopping import hops
from lesson_lib.validation.inputs import generator


class Race(ModelPlayer):
    """Coin-flipping, ball-dropping and grass-hopping on one matrix, one draw each per step.

    Takes a `model` and its parameters, as `BallDrops` does, and `seed`.
    """

    _heading, _script = "The race", "race.js"
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        model = chosen_model(given)
        P, blocks = model.matrix(), [block for block in model.blocks() if block.size and block.p]
        coins = [["edge" if f.heads else "tails", f.cell] for f in flips(P, given.seed)]
        balls: list[list[object]] = []
        rng = generator(given.seed)
        for block in blocks:
            balls.append(["count", None])
            balls += [["edge" if d.fresh else "duplicate", d.cell] for d in drops(block, rng)]
        rng = generator(given.seed)
        jumps = [["edge" if h.cell else "exit", h.cell] for b in blocks for h in hops(b, rng)]
        lanes = {"Coin-flipping": coins, "Ball-dropping": balls, "Grass-hopping": jumps}
        return {"P": P.tolist(), "lanes": list(lanes.items()), "blocks": len(blocks)}
