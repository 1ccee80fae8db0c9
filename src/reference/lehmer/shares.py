"""From weights to numbers of rows: the sizes of a plain split, and the quotas of classes."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from math import gcd, lcm

from lehmer import orders
from lehmer.words import Words


def rounded(weight: float) -> Fraction:
    return Fraction(Context(prec=15, rounding=ROUND_HALF_UP).plus(Decimal(weight)))


def plain_sizes(n: int, weights: Sequence[float]) -> list[int]:
    exact = [rounded(weight) for weight in weights]
    total = sum(exact)
    shares = [n * weight / total for weight in exact]
    sizes = [int(share) for share in shares]
    by_fraction = sorted(range(len(sizes)), key=lambda part: sizes[part] - shares[part])
    for part in by_fraction[: n - sum(sizes)]:
        sizes[part] += 1
    return sizes


def whole_weights(weights: Sequence[float]) -> list[int]:
    exact = [rounded(weight) for weight in weights]
    scale = lcm(*(weight.denominator for weight in exact))
    whole = reduced([int(weight * scale) for weight in exact])
    return whole if sum(whole) <= 1 << 62 else plain_sizes(1 << 62, weights)


def reduced(numbers: Sequence[int]) -> list[int]:
    factor = gcd(*numbers)
    return [number // factor for number in numbers]


@dataclass(frozen=True)
class Counts:
    """The rows of each part, or None for the rest."""

    rows: Sequence[int | None]
    per_class: bool = False

    def rest(self) -> int:
        return [*self.rows, None].index(None)

    def sizes(self, n: int) -> list[int]:
        """Unless a part is the rest, the last size is that of the rows left out."""
        sizes = [count for count in self.rows if count is not None]
        if sum(sizes) > n:
            raise ValueError(f"{sum(sizes)} rows are asked for, of {n}")
        sizes.insert(self.rest(), n - sum(sizes))
        return sizes


def quotas(words: Words, class_sizes: Sequence[int], weights: Sequence[int]) -> list[list[int]]:
    """The rows of each class in each part."""
    order = orders.shuffled(words, range(len(class_sizes)))
    lines = round_shares(words, [class_sizes[c] for c in order], weights)
    return [line for _, line in sorted(zip(order, lines, strict=True))]


def round_shares(words: Words, sizes: Sequence[int], weights: Sequence[int]) -> list[list[int]]:
    total = sum(weights)
    table = [[size * weight % total for weight in weights] for size in [*sizes, -sum(sizes)]]
    while cycle := _open_cycle(table, total):
        room = [
            (total - table[line][column], table[line][column])[:: 1 if rising else -1]
            for line, column, rising in cycle
        ]
        up, down = min(above for above, _ in room), min(below for _, below in room)
        change = up if words.below(up + down) < down else -down
        for line, column, rising in cycle:
            table[line][column] += change if rising else -change
    return [
        [size * weight // total + (line[part] == total) for part, weight in enumerate(weights)]
        for size, line in zip(sizes, table, strict=False)
    ]


def _open_cycle(table: list[list[int]], total: int) -> list[tuple[int, int, bool]]:
    """The line and column of each entry of the walk's cycle, and whether it is rising."""

    def is_open(line: int, column: int) -> bool:
        return 0 < table[line][column] < total

    lines, columns = range(len(table)), range(len(table[0]))
    line = next((i for i in lines if any(is_open(i, j) for j in columns)), -1)
    if line < 0:
        return []
    column = -1
    steps: list[tuple[int, int, bool]] = []
    visits: dict[tuple[str, int], int] = {}
    place = ("line", line)
    while place not in visits:
        visits[place] = len(steps)
        rising = place[0] == "line"
        if rising:
            column = next(j for j in columns if j != column and is_open(line, j))
        else:
            line = next(i for i in lines if i != line and is_open(i, column))
        steps.append((line, column, rising))
        place = ("column", column) if rising else ("line", line)
    return steps[visits[place] :]
