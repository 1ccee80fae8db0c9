"""Weighted orders, samples and draws with replacement, in exact arithmetic."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from itertools import accumulate, count

from lehmer.shuffler import Shuffler
from lehmer.words import WORD, Parent, Words


class _Time:
    """Bounds on -ln(U) / rate, which narrow until a comparison is sure."""

    def __init__(self, parent: Parent, item: int, first_digit: int, rate: float) -> None:
        self.item = item
        self._parent = parent
        self._rate = Fraction(rate)
        self._digits = [first_digit]
        self._set_bounds()

    def _set_bounds(self) -> None:
        numerator = 0
        for digit in self._digits:
            numerator = numerator * WORD + digit
        if numerator == 0:
            self._narrow()
            return
        # With n digits, U lies in [u, u + 1) / 2^64n. So -ln(U) is at most -ln(u / 2^64n), and less
        # than 1 / u below that. The decimal places keep rounding far below 1 / u.
        context = Context(prec=20 * len(self._digits) + 15)
        u = context.divide(Decimal(numerator), Decimal(WORD ** len(self._digits)))
        logarithm = -Fraction(context.ln(u))
        self._low = (logarithm - Fraction(2, numerator)) / self._rate
        self._high = (logarithm + Fraction(1, numerator)) / self._rate

    def _narrow(self) -> None:
        words = self._parent.child(b"V", self.item)
        self._digits[1:] = [words.next() for _ in self._digits]
        self._set_bounds()

    def __lt__(self, other: "_Time") -> bool:
        while True:
            if self._high < other._low:
                return True
            if other._high < self._low:
                return False
            self._narrow()
            other._narrow()


def order(shuffler: Shuffler, weights: Sequence[float]) -> list[int]:
    parent = shuffler.call(b"W", 0).parent()
    blocks = (parent.child(b"W", block) for block in count())
    first_digits = (words.next() for words in blocks for _ in range(1 << 16))
    times = [_Time(parent, i, next(first_digits), weight or 1) for i, weight in enumerate(weights)]
    with_weight = sorted(time for time in times if weights[time.item] > 0)
    without = sorted(time for time in times if weights[time.item] == 0)
    return [time.item for time in with_weight + without]


def sample(shuffler: Shuffler, weights: Sequence[float], k: int) -> list[int]:
    return [item for item in order(shuffler, weights)[:k] if weights[item] > 0]


def repeats(shuffler: Shuffler, weights: Sequence[float]) -> Iterator[int]:
    """Draws with replacement, without end."""
    sums = list(accumulate(map(Fraction, weights)))
    if not any(sums):
        raise ValueError("no weight is above 0")
    words = shuffler.call(b"Y", len(weights)).parent().child(b"Y", 0)
    return (_choice(words, sums) for _ in count())


def _choice(words: Words, sums: Sequence[Fraction]) -> int:
    start, width = Fraction(0), sums[-1]
    while start + width > sums[cell := bisect_right(sums, start)]:
        width /= WORD
        start += width * words.next()
    return cell
