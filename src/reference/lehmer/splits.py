"""Splits of every kind. Each gives the numbers of the rows, part by part."""

import hashlib
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import accumulate, pairwise
from typing import TypeVar

from lehmer import orders, shares
from lehmer.groups import GroupPlacement, Stratum
from lehmer.labels import LabelBalance
from lehmer.shares import Counts
from lehmer.shuffler import Shuffler
from lehmer.words import WORD, Parent, Words

T = TypeVar("T")
Column = Sequence[Hashable]
Parts = Sequence[float] | Counts
"""Weights, or counts."""


def cut(items: Sequence[T], sizes: Sequence[int]) -> list[list[T]]:
    return [list(items[start:end]) for start, end in pairwise([0, *accumulate(sizes)])]


def plain(shuffler: Shuffler, parts: Parts, n: int) -> list[list[int]]:
    if isinstance(parts, Counts):
        return cut(shuffler.permutation(n), parts.sizes(n))[: len(parts.rows)]
    return cut(shuffler.permutation(n), shares.plain_sizes(n, parts))


def by_columns(
    shuffler: Shuffler,
    parts: Parts,
    classes: Column | None = None,
    groups: Column | None = None,
    labels: Sequence[Iterable[Hashable]] | None = None,
) -> list[list[int]]:
    """Stratified by classes or labels, by groups, or both."""
    is_stratified = classes is not None or labels is not None
    parent = shuffler.call(b"T" if groups is None else b"U" if is_stratified else b"G", 0).parent()
    n = len(classes or groups or labels or ())
    part_count = len(parts.rows if isinstance(parts, Counts) else parts)
    if n == 0:
        return listed(shuffler, [], part_count)
    row_classes = [0] * n if classes is None else numbered(classes)
    weights, quotas = _weights_and_quotas(parent, parts, list(Counter(row_classes).values()))
    strata = _strata(row_classes, labels or [()] * n)
    if groups is not None:
        row_groups = numbered(groups)
        members: list[Counter[Stratum]] = [Counter() for _ in set(row_groups)]
        for group, stratum in zip(row_groups, strata, strict=True):
            members[group][stratum] += 1
        placement = GroupPlacement(members, quotas, weights)
        order = orders.shuffled(parent.child(b"G", 0), range(len(members)))
        (placement.balance if is_stratified else placement.place)(order)
        if isinstance(parts, Counts):
            placement.reach_counts(order, parts.rest())
        return listed(shuffler, [placement.parts[group] for group in row_groups], part_count)
    if labels is not None:
        quotas = LabelBalance(Counter(strata), weights).divide(parent.child(b"L", 0), quotas)
    return listed(shuffler, dealt(parent, numbered(strata), quotas), part_count)


def binned(numbers: Sequence[float | None], parts: Parts, bins: int | None = None) -> Column:
    """The class of each number. None is a missing one."""
    if bins is None:
        bins = _default_bins(parts, len(numbers))
    ranked = sorted(number for number in numbers if number is not None)
    return [
        None
        if x is None
        else bins * (bisect_left(ranked, x) + bisect_right(ranked, x)) // (2 * len(ranked))
        for x in numbers
    ]


def joined(values: Sequence[bytes]) -> bytes:
    """The value of a group of one or more columns."""
    if len(values) == 1:
        return values[0]
    return b"".join(len(value).to_bytes(4, "big") + value for value in values)


def stable(
    shuffler: Shuffler, weights: Sequence[float], values: Sequence[bytes]
) -> list[list[int]]:
    salt = shuffler.call(b"F", 0).parent().child_key(b"F", 0)
    sums = list(accumulate(shares.whole_weights(weights)))
    hashes = (int.from_bytes(hashlib.sha256(salt + value).digest()[:8], "big") for value in values)
    return listed(shuffler, [bisect_right(sums, h * sums[-1] // WORD) for h in hashes], len(sums))


def numbered(column: Column) -> list[int]:
    """Numbers the values as they first appear."""
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(value, len(numbers)) for value in column]


def dealt(parent: Parent, row_classes: Sequence[int], quotas: list[list[int]]) -> list[int]:
    """The part of each row, from the deck of its class."""
    decks = [iter(_deck(parent.child(b"T", c), pile)) for c, pile in enumerate(quotas)]
    return [next(decks[c]) for c in row_classes]


def listed(shuffler: Shuffler, row_parts: Sequence[int], parts: int) -> list[list[int]]:
    order = shuffler.permutation(len(row_parts))
    return [[row for row in order if row_parts[row] == part] for part in range(parts)]


def _weights_and_quotas(
    parent: Parent, parts: Parts, class_sizes: Sequence[int]
) -> tuple[list[int], list[list[int]]]:
    if not isinstance(parts, Counts):
        weights = shares.whole_weights(parts)
    elif parts.per_class:
        quotas = [parts.sizes(size) for size in class_sizes]
        return shares.reduced([sum(column) for column in zip(*quotas, strict=True)]), quotas
    else:
        weights = shares.reduced(parts.sizes(sum(class_sizes)))
    return weights, shares.quotas(parent.child(b"Q", 0), class_sizes, weights)


def _strata(row_classes: Sequence[int], labels: Sequence[Iterable[Hashable]]) -> list[Stratum]:
    first_label = max(row_classes) + 1
    numbers: dict[Hashable, int] = {}
    return [
        (c, *sorted({numbers.setdefault(label, first_label + len(numbers)) for label in row}))
        for c, row in zip(row_classes, labels, strict=True)
    ]


def _default_bins(parts: Parts, n: int) -> int:
    if not isinstance(parts, Counts):
        weights = shares.whole_weights(parts)
        sizes = [n * weight // sum(weights) for weight in weights if weight > 0]
    else:
        sizes = [] if parts.per_class else [s for s in parts.sizes(n)[: len(parts.rows)] if s > 0]
    return max(1, min([10, *sizes]))


def _deck(words: Words, pile: Sequence[int]) -> list[int]:
    if sum(pile) <= 4096:
        return orders.shuffled(
            words, [part for part, cards in enumerate(pile) for _ in range(cards)]
        )
    heads = [
        (int.from_bytes(words.take(-(-cards // 64)), "big") >> (-cards % 64)).bit_count()
        for cards in pile
    ]
    tails = [cards - taken for cards, taken in zip(pile, heads, strict=True)]
    parent = words.parent()
    return _deck(parent.child(b"T", 0), heads) + _deck(parent.child(b"T", 1), tails)
