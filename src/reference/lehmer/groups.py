"""Gives each group a part, so that the parts come near their quotas."""

from collections import Counter
from collections.abc import Sequence
from math import inf, isqrt


class GroupPlacement:
    """A group is the number of its rows in each class."""

    def __init__(
        self, groups: Sequence[Counter[int]], quotas: list[list[int]], weights: Sequence[int]
    ) -> None:
        self.groups = groups
        self.sizes = [group.total() for group in groups]
        self.open_parts = [part for part, weight in enumerate(weights) if weight > 0]
        self.gaps = [[line[part] for line in quotas] for part in range(len(weights))]
        self.totals = [sum(gaps) for gaps in self.gaps]
        largest = max(map(sum, quotas), default=0)
        self.class_weights = [isqrt(largest // sum(line)) for line in quotas]
        self.parts = [-1] * len(groups)

    def place(self, order: Sequence[int]) -> None:
        for group in order:
            needs = {part: (self._need(group, part), self.totals[part]) for part in self.open_parts}
            self._put(group, max(needs, key=needs.__getitem__))

    def balance(self, order: Sequence[int]) -> None:
        least = min(self.totals[part] for part in self.open_parts)
        self.place(sorted(order, key=lambda group: 4 * self.sizes[group] <= least))
        self._search(order, inf)
        tolerance = max(self.sizes, default=0)
        if self._excess(tolerance) > 0:
            self._search(order, tolerance)

    def _need(self, group: int, part: int) -> int:
        rows = self.groups[group].items()
        return sum(self.class_weights[c] * self.gaps[part][c] * count for c, count in rows)

    def _excess(self, tolerance: float) -> float:
        return sum(max(0, abs(self.totals[part]) - tolerance) for part in self.open_parts)

    def _put(self, group: int, part: int) -> int:
        """Moves a group, and gives the change in cost."""
        change = 0
        for side, sign in ((self.parts[group], 1), (part, -1)):
            if side >= 0:
                gaps = self.gaps[side]
                self.totals[side] += sign * self.sizes[group]
                for c, count in self.groups[group].items():
                    change += self.class_weights[c] * count * (count + 2 * sign * gaps[c])
                    gaps[c] += sign * count
        self.parts[group] = part
        return change

    def _try(self, moves: dict[int, int], tolerance: float) -> bool:
        before = {group: self.parts[group] for group in moves}
        if moves == before:
            return False
        excess = self._excess(tolerance)
        change = sum(self._put(group, part) for group, part in moves.items())
        if (self._excess(tolerance), change) < (excess, 0):
            return True
        for group, part in before.items():
            self._put(group, part)
        return False

    def _search(self, order: Sequence[int], tolerance: float) -> None:
        pairs = max(1, sum(map(len, self.groups)))
        reach = min(len(order) // 2, max(1, (1 << 20) // pairs))
        passes, changed = 0, True
        while changed and (passes < 10 or self._excess(tolerance) > 0):
            passes, changed = passes + 1, False
            for i, group in enumerate(order):
                for part in self.open_parts:
                    changed |= self._try({group: part}, tolerance)
                for j in range(1, reach + 1):
                    other = order[(i + j) % len(order)]
                    swap = {group: self.parts[other], other: self.parts[group]}
                    changed |= self._try(swap, tolerance)
