"""Gives each group a part, so that the parts come near their quotas."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain
from math import inf, isqrt

Stratum = tuple[int, ...]


class GroupPlacement:
    """A group is the number of its rows in each stratum: a class, and then any labels.

    Labels are numbered after the classes, and count as classes in all but the totals.
    """

    def __init__(
        self, groups: Sequence[Counter[Stratum]], quotas: list[list[int]], weights: Sequence[int]
    ) -> None:
        self.pairs = max(1, sum(map(len, groups)))
        self.sizes = [group.total() for group in groups]
        self.groups = [Counter(chain(*group.elements())) for group in groups]
        rows = sum(self.groups, Counter())
        label_quotas = [
            [(2 * rows[label] * weight + sum(weights)) // (2 * sum(weights)) for weight in weights]
            for label in range(len(quotas), len(rows))
        ]
        self.open_parts = [part for part, weight in enumerate(weights) if weight > 0]
        self.gaps = [list(column) for column in zip(*quotas, *label_quotas, strict=True)]
        self.totals: list[int] = [sum(column) for column in zip(*quotas, strict=True)]
        self.class_weights = {c: isqrt(max(rows.values()) // n) for c, n in rows.items()}
        self.parts = [-1] * len(groups)
        self.slack = -1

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

    def reach_counts(self, order: Sequence[int], rest: int) -> None:
        self.slack = rest if rest in self.open_parts else self.open_parts[-1]
        for _ in range(10):
            if self._excess(0) == 0 or not self._pass(order, 0):
                break
        others = [part for part in range(len(self.totals)) if part != self.slack]
        if sum(self._exchange(order, part) for part in others if self.totals[part]):
            for _ in range(10):
                if not self._pass(order, 0):
                    break

    def _exchange(self, order: Sequence[int], part: int) -> int:
        """Gives the number of groups that moved."""
        wanted, formed = self.totals[part], 0
        sets: dict[int, tuple[int, ...]] = {0: ()}
        for group in order:
            if wanted in sets or formed >= 1 << 18:
                break
            if self.parts[group] in (part, self.slack):
                change = self.sizes[group] * (-1 if self.parts[group] == part else 1)
                formed += len(sets)
                for total, members in list(sets.items()):
                    sets.setdefault(total + change, (*members, group))
        chosen = sets[min(sets, key=lambda total: abs(total - wanted))]
        for group in chosen:
            self._put(group, part + self.slack - self.parts[group])
        return len(chosen)

    def _need(self, group: int, part: int) -> int:
        rows = self.groups[group].items()
        return sum(self.class_weights[c] * self.gaps[part][c] * count for c, count in rows)

    def _excess(self, tolerance: float) -> float:
        parts = (part for part in self.open_parts if part != self.slack)
        return sum(max(0, abs(self.totals[part]) - tolerance) for part in parts)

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
        passes = 1
        while self._pass(order, tolerance) and (passes < 10 or self._excess(tolerance) > 0):
            passes += 1

    def _pass(self, order: Sequence[int], tolerance: float) -> bool:
        reach = min(len(order) // 2, max(1, (1 << 20) // self.pairs))
        changed = False
        for i, group in enumerate(order):
            for part in self.open_parts:
                changed |= self._try({group: part}, tolerance)
            for j in range(1, reach + 1):
                other = order[(i + j) % len(order)]
                swap = {group: self.parts[other], other: self.parts[group]}
                changed |= self._try(swap, tolerance)
        return changed
