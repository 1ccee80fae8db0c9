"""Divides the quotas of classes among their strata, so that each label is spread evenly."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from math import isqrt

from lehmer import orders, shares
from lehmer.groups import Stratum
from lehmer.words import Words

Spare = tuple[Stratum, int]


class LabelBalance:
    """A stratum is a class and then its labels."""

    def __init__(self, sizes: Counter[Stratum], weights: Sequence[int]) -> None:
        self.sizes = sizes
        self.parts = range(len(weights))
        rows = Counter(label for stratum in sizes.elements() for label in stratum[1:])
        self.label_weights = {label: isqrt(max(rows.values()) // n) for label, n in rows.items()}
        self.over = {
            label: [-(64 * n * weight // sum(weights)) for weight in weights]
            for label, n in rows.items()
        }
        self.quotas = {stratum: [0] * len(weights) for stratum in sizes}
        self.class_quotas: list[list[int]] = []

    def divide(self, words: Words, class_quotas: list[list[int]]) -> list[list[int]]:
        """The quotas of each stratum."""
        self.class_quotas = class_quotas
        order = orders.shuffled(words, list(self.sizes))
        spares = [
            self._round(words, [stratum for stratum in order if stratum[0] == c], quotas)
            for c, quotas in enumerate(class_quotas)
        ]
        cursors = [cycle(range(len(own))) for own in spares]
        tries = max(4, (1 << 22) // max(1, sum(map(len, spares))))
        for _ in range(10):
            changes = sum(
                self._swap(own, place, islice(cursor, min(tries, len(own))))
                for own, cursor in zip(spares, cursors, strict=True)
                for place in range(len(own))
            )
            if not changes:
                break
        return list(self.quotas.values())

    def _round(self, words: Words, strata: list[Stratum], quotas: list[int]) -> list[Spare]:
        sizes = [self.sizes[stratum] for stratum in strata]
        lines = shares.round_shares(words, sizes, shares.reduced(quotas))
        for stratum, line in zip(strata, lines, strict=True):
            for part, rows in enumerate(line):
                self._add(stratum, part, rows)
        return [(s, part) for s in strata for part in self.parts if self._surplus(s, part) > 0]

    def _surplus(self, stratum: Stratum, part: int) -> int:
        """Has the sign of the quota less the exact share."""
        quotas = self.class_quotas[stratum[0]]
        return self.quotas[stratum][part] * sum(quotas) - self.sizes[stratum] * quotas[part]

    def _add(self, stratum: Stratum, part: int, rows: int) -> int:
        """Gives the change in cost."""
        self.quotas[stratum][part] += rows
        change = 0
        for label in stratum[1:]:
            before = self.over[label][part]
            self.over[label][part] += 64 * rows
            change += self.label_weights[label] * (self.over[label][part] ** 2 - before**2)
        return change

    def _swap(self, spares: list[Spare], place: int, others: Iterator[int]) -> bool:
        s, p = spares[place]
        if not any(self.over[label][p] - min(self.over[label]) > 64 for label in s[1:]):
            return False
        for other in others:
            t, q = spares[other]
            if self._surplus(s, q) < 0 and self._surplus(t, p) < 0:
                moves = [(s, p, -1), (s, q, 1), (t, q, -1), (t, p, 1)]
                if sum(self._add(*move) for move in moves) < 0:
                    spares[place], spares[other] = (s, q), (t, p)
                    return True
                for stratum, part, rows in moves:
                    self._add(stratum, part, -rows)
        return False
