"""The judge for warm-up 3, "Grass-hopping"."""

from grasshop.exercises.shared_domains import ERDOS_RENYI, hopping_parts, vast_erdos_renyi
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "w3",
    "Grass-hopping",
    ["grass_hop_er(n, p, rng)"],
    hopping_parts("grass_hop_er", ERDOS_RENYI, vast_erdos_renyi, 1, 3, 2, 4),
    allowed=["geometric"],
)
