"""This import path is kept for older notebooks. New code uses `grasshop`."""

from grasshop import Domain, Exercise, Sampler, Series, Value, audit, check, load_judge, progress

__all__ = [
    "Domain",
    "Exercise",
    "Sampler",
    "Series",
    "Value",
    "audit",
    "check",
    "load_judge",
    "progress",
]
