"""A seed or a key, and the calls that draw from it."""

import hashlib
import itertools
from collections.abc import Callable, Iterator, MutableSequence, Sequence
from typing import TypeVar

from lehmer import aes, orders
from lehmer.words import Words, be64, hmac_sha256, xoshiro

T = TypeVar("T")


class Shuffler:
    def __init__(self, call: Callable[[bytes, int], Words]) -> None:
        self.call = call
        """Starts a call with a tag and a size, and gives its words."""

    @staticmethod
    def seeded(seed: int | str) -> "Shuffler":
        words = Words(xoshiro, hashlib.sha256(b"lehmer/1/seed\0" + str(seed).encode()).digest())
        return Shuffler(lambda _tag, _size: words)

    @staticmethod
    def keyed(secret: bytes, context: str) -> "Shuffler":
        master = hmac_sha256(secret, b"lehmer/1/key\0" + context.encode())
        calls = itertools.count()
        return Shuffler(
            lambda tag, size: Words(
                aes.key_stream, hmac_sha256(master, tag + be64(next(calls)) + be64(size))
            )
        )

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return orders.shuffled(self.call(b"P", len(items)), items)

    def permutation(self, n: int) -> list[int]:
        return self.shuffled(range(n))

    def index(self, n: int) -> int:
        return orders.swap_rank(self.permutation(n))

    def cycle(self, n: int) -> list[int]:
        """The image of each item."""
        ring = [n - 1, *orders.shuffled(self.call(b"C", n), range(n - 1))]
        images = dict(zip(ring, ring[1:] + ring[:1], strict=True))
        return [images[item] for item in range(n)]

    def sample(self, n: int, k: int) -> list[int]:
        if k == 0:
            return []
        return self.permutation(n) if k >= n else orders.sample(self.call(b"S", k), n, k)

    def deal(self, items: MutableSequence[T], k: int) -> None:
        """Moves a hand of k to the front."""
        words = self.call(b"H", len(items))
        for i in range(k):
            j = i + words.below(len(items) - i)
            items[i], items[j] = items[j], items[i]

    def repeats(self, n: int) -> Iterator[int]:
        """Draws with replacement, without end."""
        words = self.call(b"R", n)
        return (words.below(n) for _ in itertools.count())
