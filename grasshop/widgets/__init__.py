"""The course's widgets. Each takes its parameters by keyword and keeps them as traits."""

from grasshop.widgets.dice import DiceTest
from grasshop.widgets.drops import BallDrops
from grasshop.widgets.explorer import ModelExplorer
from grasshop.widgets.hops import HopGaps
from grasshop.widgets.journey import EdgeJourney
from grasshop.widgets.question import Question
from grasshop.widgets.race import Race
from grasshop.widgets.regions import KroneckerRegions
from grasshop.widgets.setup_check import check_setup
from grasshop.widgets.source import show_source
from grasshop.widgets.triangles import TriangleTest
from grasshop.widgets.unranking import UnrankTree
from grasshop.widgets.zorder import ZOrder

__all__ = [
    "BallDrops",
    "DiceTest",
    "EdgeJourney",
    "HopGaps",
    "KroneckerRegions",
    "ModelExplorer",
    "Question",
    "Race",
    "TriangleTest",
    "UnrankTree",
    "ZOrder",
    "check_setup",
    "show_source",
]
