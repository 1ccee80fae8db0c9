"""The values of fields in JSON Lines."""

import json
import re

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[][{}:,]|[^][{}:,\s"]+')


def field(text: str, column: str) -> bytes:
    if not isinstance(json.loads(text), dict):
        raise ValueError("a row is no JSON object")
    tokens: list[str] = _TOKEN.findall(text)
    steps = [column]
    if column not in _members(tokens) and column.startswith("/"):
        steps = [step.replace("~1", "/").replace("~0", "~") for step in column.split("/")[1:]]
    for step in steps:
        if step not in _members(tokens):
            raise ValueError(f"a row has no field {column}")
        tokens = _members(tokens)[step]
    if tokens[0].startswith('"'):
        return str(json.loads(tokens[0])).encode(errors="replace")
    return b"" if tokens == ["null"] else "".join(tokens).encode()


def _members(tokens: list[str]) -> dict[str, list[str]]:
    """The tokens of an object's fields by name, or of an array's elements by index."""
    pieces: list[list[str]] = [[]]
    depth = 0
    for token in tokens[1:-1]:
        depth += (token in ("[", "{")) - (token in ("]", "}"))
        if token == "," and depth == 0:
            pieces.append([])
        else:
            pieces[-1].append(token)
    if tokens[0] == "{":
        return {json.loads(piece[0]): piece[2:] for piece in pieces if piece}
    return {str(i): piece for i, piece in enumerate(pieces) if piece}
