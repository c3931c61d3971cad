"""The widget that compares coin-flipping, ball-dropping and grass-hopping."""

from types import SimpleNamespace

from grasshop.widgets import controls
from grasshop.widgets.model_controls import ModelPlayer, chosen_model
from grasshop.widgets.player import Trace
from lesson_lib.samplers.dropping import drops
from lesson_lib.samplers.flipping import flips
from lesson_lib.samplers.hopping import hops
from lesson_lib.validation.inputs import generator


class Race(ModelPlayer):
    """A widget in which coin-flipping, ball-dropping and grass-hopping sample the same model.

    The three methods run side by side. Each makes one random draw for each step of the slider, so
    the method that needs the fewest draws finishes first.

    Parameters
    ----------
    model : {"er", "sbm", "chung-lu", "kronecker"}, default "er"
        The model: Erdős–Rényi, the stochastic block model, Chung–Lu or Kronecker. It may have 1 to
        40 nodes. The parameters of the other models are ignored.
    n : int, default 8
        For "er": the number of nodes, from 1 to 40.
    p : float, default 0.3
        For "er": the probability of each edge, from 0 to 1.
    sizes : list of int, default [3, 5]
        For "sbm": the number of nodes in each group.
    Q : array_like, default [[0.7, 0.1], [0.1, 0.7]]
        For "sbm": `Q[a][b]` is the probability of an edge from a node of group a to one of group b.
    degrees : list of float, default [4, 3, 2, 2, 2, 1, 1, 1]
        For "chung-lu": the expected degree of each node. The square of the largest must be at most
        their sum.
    K : array_like, default [[0.99, 0.5], [0.5, 0.2]]
        For "kronecker": the initiator, a 2 by 2 or 3 by 3 matrix of probabilities.
    k : int, default 3
        For "kronecker": the power of `K`, from 1 to 5, or to 3 if `K` is 3 by 3.
    seed : int, default 1
        The seed of the random numbers, from 0 to `2**53`.
    """

    _heading, _script = "The race", "race.js"
    seed = controls.random_seed()

    def _trace(self, given: SimpleNamespace) -> Trace:
        """Return the matrix "P", the number of "blocks", and the three methods' draws as "lanes".

        A lane is `(name, draws)`. A draw is `[what happened, cell]`, and its cell is None when it
        chooses a block's number of edges or hops out of a block.
        """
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
