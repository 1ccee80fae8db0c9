"""From weights to numbers of rows: the sizes of a plain split, and the quotas of classes."""

from collections.abc import Sequence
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
    scaled = [int(weight * scale) for weight in exact]
    factor = gcd(*scaled)
    whole = [weight // factor for weight in scaled]
    return whole if sum(whole) <= 1 << 62 else plain_sizes(1 << 62, weights)


def quotas(words: Words, class_sizes: Sequence[int], weights: Sequence[int]) -> list[list[int]]:
    """The rows of each class in each part."""
    total = sum(weights)
    order = orders.shuffled(words, range(len(class_sizes)))
    table = [[class_sizes[c] * weight % total for weight in weights] for c in order]
    table.append([-sum(class_sizes) * weight % total for weight in weights])
    while cycle := _open_cycle(table, total):
        room = [
            (total - table[line][column], table[line][column])[:: 1 if rising else -1]
            for line, column, rising in cycle
        ]
        up, down = min(above for above, _ in room), min(below for _, below in room)
        change = up if words.below(up + down) < down else -down
        for line, column, rising in cycle:
            table[line][column] += change if rising else -change
    result = [[size * weight // total for weight in weights] for size in class_sizes]
    for c, entries in zip(order, table, strict=False):
        for part, entry in enumerate(entries):
            result[c][part] += entry == total
    return result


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
