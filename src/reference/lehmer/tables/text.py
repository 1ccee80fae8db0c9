"""Encodings. A file is held as a string with one character for each unit."""

from dataclasses import dataclass
from typing import Literal

HEAD_BYTES = 1 << 16
WHITE_SPACE = "".join(
    map(
        chr,
        [*range(9, 14), *range(0x1C, 0x21), 0x1680, *range(0x2000, 0x2007)]
        + [*range(0x2008, 0x200B), 0x2028, 0x2029, 0x205F, 0x3000],
    )
)


@dataclass(frozen=True)
class Encoding:
    mark: bytes = b""
    size: int = 1
    order: Literal["little", "big"] = "big"

    def units(self, data: bytes) -> str:
        """The whole units after the mark."""
        starts = range(len(self.mark), len(data) - self.size + 1, self.size)
        return "".join(chr(int.from_bytes(data[i : i + self.size], self.order)) for i in starts)

    def saved(self, units: str) -> bytes:
        return b"".join(ord(unit).to_bytes(self.size, self.order) for unit in units)

    def units_of(self, text: str) -> str:
        return self.units(self.mark + text.encode(self._codec()))

    def utf8(self, units: str) -> str:
        """The units as UTF-8, with one character for each byte."""
        if self.size == 1:
            return units
        return self.saved(units).decode(self._codec(), "replace").encode().decode("latin-1")

    def _codec(self) -> str:
        return "utf-8" if self.size == 1 else f"utf-{8 * self.size}-{self.order[0]}e"


MARKED = [
    Encoding(b"\xef\xbb\xbf"),
    Encoding(b"\xff\xfe\0\0", 4, "little"),
    Encoding(b"\0\0\xfe\xff", 4, "big"),
    Encoding(b"\xff\xfe", 2, "little"),
    Encoding(b"\xfe\xff", 2, "big"),
]


def detect(data: bytes, terminator: str) -> Encoding:
    head, end = data[:HEAD_BYTES], ord(terminator)
    encoding = next((e for e in MARKED if head.startswith(e.mark)), Encoding())
    if encoding.size > 1 and end in head and terminator not in encoding.units(head):
        if len(head) < HEAD_BYTES:
            by_chance = len(head) % encoding.size != 0 or head[-1] == end
        else:
            by_chance = end == 0 or 0 not in head
        if by_chance:
            return Encoding()
    if len(data) % encoding.size:
        raise ValueError("the file ends inside a unit")
    return encoding


def characters(cell: str) -> str:
    """The characters that a cell's bytes stand for."""
    try:
        return cell.encode("latin-1").decode()
    except UnicodeDecodeError:
        return cell.encode("latin-1").decode("cp1252", "replace")


def strip(text: str) -> str:
    return text.strip(WHITE_SPACE)
