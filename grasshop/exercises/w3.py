"""The judge for warm-up 3, "Grass-hopping"."""

from grasshop.exercises.shared_domains import ERDOS_RENYI
from grasshop.judge.sampler_parts import Sampler
from grasshop.judge.session import Exercise

EXERCISE = Exercise(
    "w3",
    "Grass-hopping",
    ["grass_hop_er(n, p, rng)"],
    Sampler("grass_hop_er", ERDOS_RENYI).parts(1, 3, 2, 4),
    allowed=["geometric"],
)
