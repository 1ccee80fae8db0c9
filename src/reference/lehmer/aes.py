"""The AES-256-CTR key stream (FIPS 197), which Python's standard library lacks.

It looks up tables by secret bytes, so it reproduces keyed orders but does not protect a key.
"""

from collections.abc import Iterator


def _double(byte: int) -> int:
    return (byte << 1 ^ 0x11B) if byte & 0x80 else byte << 1


def _substitution_box() -> bytes:
    powers = [1]
    while len(powers) < 255:
        powers.append(powers[-1] ^ _double(powers[-1]))
    inverses = {power: powers[-exponent] for exponent, power in enumerate(powers)}
    box = bytearray()
    for byte in range(256):
        x = inverses.get(byte, 0)
        spread = x ^ x << 1 ^ x << 2 ^ x << 3 ^ x << 4
        box.append((spread ^ spread >> 8 ^ 0x63) & 0xFF)
    return bytes(box)


_BOX = _substitution_box()
_DOUBLED_BOX = bytes(_double(byte) for byte in _BOX)


def _round_keys(key: bytes) -> list[bytes]:
    words = [key[i : i + 4] for i in range(0, 32, 4)]
    for i in range(8, 60):
        word = words[-1].translate(_BOX) if i % 4 == 0 else words[-1]
        if i % 8 == 0:
            word = bytes([word[1] ^ 1 << (i // 8 - 1), word[2], word[3], word[0]])
        words.append(bytes(a ^ b for a, b in zip(word, words[-8], strict=True)))
    return [b"".join(words[i : i + 4]) for i in range(0, 60, 4)]


def _encrypt(blocks: bytes, round_keys: list[bytes]) -> bytes:
    """Works on byte i of all blocks at once, as one long integer, which Python does quickly."""
    count = len(blocks) // 16

    def number(data: bytes) -> int:
        return int.from_bytes(data, "big")

    def add_key(state: list[int], key: bytes) -> list[bytes]:
        ones = number(b"\1" * count)
        return [(state[i] ^ key[i] * ones).to_bytes(count, "big") for i in range(16)]

    state = add_key([number(blocks[i::16]) for i in range(16)], round_keys[0])
    for round_number, key in enumerate(round_keys[1:], 1):
        shifted = [state[5 * i % 16] for i in range(16)]
        mixed = once = [number(lane.translate(_BOX)) for lane in shifted]
        if round_number < 14:
            twice = [number(lane.translate(_DOUBLED_BOX)) for lane in shifted]
            mixed = []
            for i in range(16):
                b, c, d = (i - i % 4 + (i + step) % 4 for step in (1, 2, 3))
                mixed.append(twice[i] ^ twice[b] ^ once[b] ^ once[c] ^ once[d])
        state = add_key(mixed, key)
    result = bytearray(len(blocks))
    for i in range(16):
        result[i::16] = state[i]
    return bytes(result)


def key_stream(key: bytes) -> Iterator[int]:
    """The stream as big-endian words, from the counter block zero."""
    round_keys = _round_keys(key)
    batch = 256
    start = 0
    while True:
        counters = b"".join(i.to_bytes(16, "big") for i in range(start, start + batch))
        stream = _encrypt(counters, round_keys)
        for i in range(0, len(stream), 8):
            yield int.from_bytes(stream[i : i + 8], "big")
        start += batch
