"""Reads a weight, a number or a set of labels from a row's value."""

import json
import math
import re

_MISSING = {"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "?", ".", "\\n"}
_ELEMENT = r"""\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|-?[0-9][-+.0-9eE]*|true|false|null)\s*"""


def number(value: bytes, delimiter: str | None) -> float:
    text = value.decode().strip(" \t")
    if delimiter == ";":
        text = text.replace(",", ".")
    match = re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?", text)
    if not match or math.isinf(float(text)) or (float(text) == 0 and match[1].strip("0.")):
        raise ValueError(f"{text} is no number in range")
    return float(text)


def number_or_missing(value: bytes, delimiter: str | None) -> float | None:
    return None if value.lower().decode().strip(" \t") in _MISSING else number(value, delimiter)


def labels(value: bytes, separator: str) -> list[str]:
    text = value.decode().strip(" \t")
    if re.fullmatch(rf"\[(\s*|{_ELEMENT}(,{_ELEMENT})*)\]", text):
        found = [_element(e) for e in re.findall(_ELEMENT, text) if e != "null"]
    else:
        found = value.decode().split(separator)
    return [stripped for label in found if (stripped := label.strip(" \t"))]


def _element(text: str) -> str:
    if text[0] not in "'\"":
        return text
    inner = re.sub(r'\\.|"', lambda m: {"\\'": "'", '"': '\\"'}.get(m[0], m[0]), text[1:-1])
    return str(json.loads(f'"{inner}"'))
