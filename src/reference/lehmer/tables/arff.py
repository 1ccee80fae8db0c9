"""The attributes and values of ARFF."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

_TOKEN = re.compile(r"""%.*|[{}]|(['"])((?:(?!\1)[^\\]|\\.)*)\1|['"]|[^,\0- %{}'"]+""", re.DOTALL)


@dataclass(frozen=True)
class Token:
    text: str
    quoted: bool = False

    def is_sign(self, sign: str) -> bool:
        return not self.quoted and self.text.lower() == sign

    def value(self) -> str:
        return "" if self.is_sign("?") else self.text


@dataclass(frozen=True)
class Attribute:
    name: str
    default: str
    """Its value in a sparse row that does not list it."""


def attributes(front: Sequence[str]) -> list[Attribute]:
    found = []
    depth = 0
    for line in front:
        first = _TOKEN.search(line)
        keyword = first[0].lower() if first else ""
        if keyword == "@end":
            depth = max(0, depth - 1)
        elif keyword == "@attribute":
            _, name, kind, listed, *_ = [*_tokens(_closed(line)), *[Token("")] * 3]
            if depth == 0:
                found.append(Attribute(name.text, listed.text if kind.is_sign("{") else "0"))
            depth += kind.is_sign("relational")
    return found


def values(text: str, columns: Sequence[Attribute]) -> list[str]:
    tokens = _tokens(text)
    if tokens and tokens[0].is_sign("{"):
        pairs = _up_to(tokens[1:], "}")
        listed = {int(i.text): v.value() for i, v in zip(pairs[::2], pairs[1::2], strict=True)}
        return [listed.get(i, column.default) for i, column in enumerate(columns)]
    return [token.value() for token, _ in zip(_up_to(tokens, "{"), columns, strict=True)]


def _closed(line: str) -> str:
    """In the header, a quote that is not closed runs to the line's end."""
    return line + next((m[0] for m in _TOKEN.finditer(line) if m[0] in ("'", '"')), "")


def _up_to(tokens: list[Token], sign: str) -> list[Token]:
    return tokens[: next((i for i, token in enumerate(tokens) if token.is_sign(sign)), None)]


def _tokens(text: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        if match[1]:
            tokens.append(Token(re.sub(r"(?s)\\(.)", _unescape, match[2]), quoted=True))
        elif match[0] in ("'", '"'):
            raise ValueError("a quote is not closed")
        elif not match[0].startswith("%"):
            tokens.append(Token(match[0]))
    return tokens


def _unescape(escape: re.Match[str]) -> str:
    return {"n": "\n", "r": "\r", "t": "\t"}.get(escape[1], escape[1])
