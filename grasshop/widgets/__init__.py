"""Interactive figures for the lessons.

A widget is shown when it is the last value of a notebook cell. Except for `Question`, a widget
takes its parameters by keyword and keeps them as traits, which are attributes that can be
observed. So `hops.p = 0.4` redraws the widget `hops`, and `ipywidgets.link` can tie `p` to a
slider. If a control gets a bad value, the widget shows a message instead of raising an exception.

The Tab key reaches every control and every matrix that can be pointed at. In a matrix, the arrow
keys point at a cell, and Enter does the same as a click.

The code of this package uses these words:

trace
    The data that Python computes from a widget's parameters and sends to the browser as JSON, such
    as the list of all the balls that are dropped. The browser needs nothing else to animate it.
view
    The JavaScript, in the folder `views`, that draws a widget in the browser.
player
    A widget that animates a trace, with buttons to play and pause and a slider.
still
    A widget drawn as a matplotlib figure, for a file or for a page that cannot show widgets.
round
    One small problem in a widget's "Your turn" mode, in which the learner carries out an algorithm
    by hand. Python generates it together with its answers, and the browser checks them.
step
    In a player, a position of the slider, counted from 0. In a round, one question.
board
    The JavaScript function that draws a round, with the answers that have been given so far.
"""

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
