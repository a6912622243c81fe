"""Local searches that take a coloring down one color at a time. They prove nothing if they fail.

Crossover does best on random graphs, partial colorings on graphs with structure, and edge weights
on some in between. Each goes on from the best coloring of any. The more recently one has
gained, the more of the work it gets.
"""

from chromideal import limits
from chromideal.coloring import tuning
from chromideal.coloring.listing.local_search import Found, searches_for
from chromideal.coloring.partition import Partition, class_count
from chromideal.coloring.steps import Steps, race_steps
from chromideal.graphs.indexed import IndexGraph


class Descent:
    def __init__(self, graph: IndexGraph, most_colors: int) -> None:
        self._searches = list(searches_for(graph, most_colors).items())
        self._shares = [1.0] * len(self._searches)
        self._last_gains = [0] * len(self._searches)  # the work of them all by then
        self._work = 0

    def improve(self, partition: Partition) -> Steps[Found | None]:
        """A coloring with fewer colors. It ends with None only if no search suits the graph."""
        runners = [self._lowered(i, partition) for i in range(len(self._searches))]
        return race_steps(runners, self._shares)

    def _lowered(self, i: int, partition: Partition) -> Steps[Found | None]:
        name, search = self._searches[i]
        search.aim(class_count(partition) - 1, partition, limits.check)
        done = 0
        while True:
            turn = min(tuning.DESCENT_WORK + done // 8, tuning.LONGEST_DESCENT_WORK)
            colors, spent = search.advance(turn, limits.threads(), limits.check)
            done, self._work = done + spent, self._work + spent
            if colors:
                self._last_gains[i] = self._work
                return Found(name, tuple(colors))
            lead = tuning.LEADER_SHARE * self._last_gains[i] / (self._work + 1)
            self._shares[i] = tuning.SEARCH_SHARES[name] * (1 + lead)
            yield spent
