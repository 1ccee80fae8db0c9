"""Streams of 64-bit words, their children, and numbers below a bound."""

import hmac
from collections.abc import Callable, Iterator
from dataclasses import dataclass

WORD = 1 << 64
Generator = Callable[[bytes], Iterator[int]]


def be64(value: int) -> bytes:
    return value.to_bytes(8, "big")


def hmac_sha256(key: bytes, message: bytes) -> bytes:
    return hmac.digest(key, message, "sha256")


def xoshiro(state: bytes) -> Iterator[int]:
    """xoshiro256++, by Blackman and Vigna."""
    mask = WORD - 1
    a, b, c, d = (int.from_bytes(state[i : i + 8], "big") for i in range(0, 32, 8))
    while True:
        total = (a + d) & mask
        yield ((total << 23 | total >> 41) + a) & mask
        c ^= a
        d ^= b
        a, b, c = a ^ d, b ^ c, c ^ (b << 17 & mask)
        d = (d << 45 | d >> 19) & mask


class Words:
    """The words that a generator makes from 32 bytes."""

    def __init__(self, generator: Generator, key: bytes) -> None:
        self._generator = generator
        self._words = generator(key)

    def next(self) -> int:
        return next(self._words)

    def take(self, count: int) -> bytes:
        return b"".join(be64(self.next()) for _ in range(count))

    def parent(self) -> "Parent":
        """Takes K from the next four words."""
        return Parent(self._generator, self.take(4))

    def below(self, bound: int) -> int:
        bits = bound.bit_length()
        count = -(-bits // 64)
        while True:
            if count == 1:
                number, rest = divmod(self.next() * bound, WORD)
                if rest >= WORD % bound:
                    return number
            else:
                number = int.from_bytes(self.take(count), "big") >> (64 * count - bits)
                if number < bound:
                    return number


@dataclass(frozen=True)
class Parent:
    """The K from which child streams come."""

    generator: Generator
    key: bytes

    def child_key(self, tag: bytes, number: int) -> bytes:
        return hmac_sha256(self.key, tag + be64(number))

    def child(self, tag: bytes, number: int) -> Words:
        return Words(self.generator, self.child_key(tag, number))
