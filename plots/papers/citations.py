"""The papers whose claims the report tests."""
from typing import NamedTuple


class Paper(NamedTuple):
    short: str
    authors: str
    title: str


TREEWIDTH = Paper("Chatterjee et al. 2021", "Chatterjee, Ibsen-Jensen and Pavlogiannis",
                  "Faster algorithms for quantitative verification in bounded treewidth graphs")
PARAMETRIC = Paper("Bringmann et al. 2017", "Bringmann, Hansen and Krinninger",
                   "Improved algorithms for computing the cycle of minimum cost-to-time ratio in "
                   "directed graphs")
APPROXIMATION = Paper("Chatterjee et al. 2014",
                      "Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin",
                      "Approximating the minimum cycle mean")
NEGATIVE_CYCLES = Paper("Yamada and Kinoshita 2002", "Yamada and Kinoshita",
                        "Finding all the negative cycles in a directed graph")
