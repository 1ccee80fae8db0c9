"""From words to orders: digits, swaps, buckets and samples."""

from collections.abc import Iterator, Sequence
from math import prod
from typing import TypeVar

from lehmer.words import WORD, Words

T = TypeVar("T")
LEAF = 1 << 20
BLOCK = 1 << 16


def digits(words: Words, n: int) -> Iterator[int]:
    """The factoradic digits d[1] to d[n-1] of a uniform index."""
    first = 2
    while first <= n:
        size, bits = (
            (4, 52) if first + 3 <= 1 << 12 else (3, 49) if first + 2 <= 1 << 15 else (2, 44)
        )
        radices = range(first, min(first + size, n + 1))
        product = prod(radices)
        unit = 1 << bits
        x = words.next() >> (64 - bits)
        while x * product % unit < unit % product:
            x = words.next() >> (64 - bits)
        for radix in radices:
            digit, x = divmod(x * radix, unit)
            yield digit
        first += size


def shuffled(words: Words, items: Sequence[T], leaf: int = LEAF, block: int = BLOCK) -> list[T]:
    """Other values of leaf and block are for vectors that reach the second level of buckets."""
    if len(items) <= leaf:
        order = list(items)
        for i, digit in enumerate(digits(words, len(order)), 1):
            order[i], order[digit] = order[digit], order[i]
        return order
    parent = words.parent()
    buckets: list[list[T]] = [[] for _ in range(256)]
    for number, start in enumerate(range(0, len(items), block)):
        label_words = parent.child(b"L", number)
        labels = b"".join(label_words.next().to_bytes(8, "little") for _ in range(block // 8))
        for label, item in zip(labels, items[start : start + block], strict=False):
            buckets[label].append(item)
    return [
        item
        for label, bucket in enumerate(buckets)
        for item in shuffled(parent.child(b"B", label), bucket, leaf, block)
    ]


def swap_rank(order: Sequence[int]) -> int:
    """The index whose digits, as swaps, give this permutation."""
    items = list(order)
    places = {item: place for place, item in enumerate(items)}
    rank = 0
    for i in range(len(items) - 1, 0, -1):
        digit = places[i]
        items[digit] = items[i]
        places[items[i]] = digit
        rank = (rank + digit) * i
    return rank


def sample(words: Words, n: int, k: int) -> list[int]:
    """For 0 < k < n."""
    parent = words.parent()
    targets = list(range(k))
    epoch = start = 0
    while start < n:
        end = min(k << epoch, WORD - 1)
        epoch_words = parent.child(b"E", epoch)
        for step in range(k):
            candidates = []
            j = step + epoch_words.below(end - step)
            while j >= start:
                candidates.append(j)
                if epoch == 0:
                    break
                j = step + epoch_words.below(j - step)
            targets[step] = max([targets[step], *(j for j in candidates if j < n)])
        epoch, start = epoch + 1, end
    moved: dict[int, int] = {}
    for step, target in enumerate(targets):
        moved[step], moved[target] = moved.get(target, target), moved.get(step, step)
    return [moved[step] for step in range(k)]
