"""Splits of every kind. Each gives the numbers of the rows, part by part."""

import hashlib
from bisect import bisect_right
from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import accumulate, pairwise
from typing import TypeVar

from lehmer import orders, shares
from lehmer.groups import GroupPlacement
from lehmer.shuffler import Shuffler
from lehmer.words import WORD, Parent, Words

T = TypeVar("T")
Column = Sequence[Hashable]


def cut(items: Sequence[T], sizes: Sequence[int]) -> list[list[T]]:
    return [list(items[start:end]) for start, end in pairwise([0, *accumulate(sizes)])]


def plain(shuffler: Shuffler, weights: Sequence[float], n: int) -> list[list[int]]:
    return cut(shuffler.permutation(n), shares.plain_sizes(n, weights))


def by_columns(
    shuffler: Shuffler,
    weights: Sequence[float],
    classes: Column | None = None,
    groups: Column | None = None,
) -> list[list[int]]:
    """Stratified by classes, by groups, or both."""
    parent = shuffler.call(
        b"T" if groups is None else b"G" if classes is None else b"U", 0
    ).parent()
    row_classes = [0] * len(groups or ()) if classes is None else numbered(classes)
    whole = shares.whole_weights(weights)
    quotas = shares.quotas(parent.child(b"Q", 0), list(Counter(row_classes).values()), whole)
    if groups is None:
        return listed(shuffler, dealt(parent, row_classes, quotas), len(weights))
    row_groups = numbered(groups)
    members: list[Counter[int]] = [Counter() for _ in set(row_groups)]
    for group, c in zip(row_groups, row_classes, strict=True):
        members[group][c] += 1
    placement = GroupPlacement(members, quotas, whole)
    order = orders.shuffled(parent.child(b"G", 0), range(len(members)))
    if classes is None:
        placement.place(order)
    else:
        placement.balance(order)
    return listed(shuffler, [placement.parts[group] for group in row_groups], len(weights))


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
