"""Counts the titles above a header."""

import re
from collections.abc import Sequence

from lehmer.tables.text import strip

Rows = Sequence[Sequence[str]]

_MISSING = {"", "na", "n/a", "nan", "null", "none", "inf", "-inf", "\\n", "?", "-", "."}
_USUAL_HEADINGS = {
    *("id", "name", "first_name", "last_name", "email", "address", "city", "country", "date"),
    *("title", "text", "label", "category", "description", "question", "answer", "prompt"),
    *("response", "source", "target", "sentence"),
}


def count_titles(rows: Rows) -> int:
    filled = [_filled(row) for row in rows]
    fullest = filled.index(max(filled[:16])) if rows else 0
    if fullest > 0 and _is_header(rows, fullest):
        return fullest
    empty_rows = next((i for i, cells in enumerate(filled) if cells), 0)
    header = empty_rows
    while header + 1 < len(rows) and _may_be_title(rows[header:]):
        header += 1
    return header if any(filled) and _are_regular(rows[header:]) else empty_rows


def _filled(row: Sequence[str]) -> int:
    return sum(bool(strip(cell)) for cell in row)


def _is_header(rows: Rows, index: int) -> bool:
    above, table, width = rows[:index], rows[index:], len(rows[index])
    stands_out = all(_filled(table[0]) >= _filled(row) + 2 for row in above)
    return (
        _are_regular(table)
        and not any(len(row) == width and _filled(row[1:]) == width - 1 for row in above)
        and (_have_headings(table) or (_have_names(table) and stands_out))
    )


def _may_be_title(rows: Rows) -> bool:
    row = rows[0]
    if not _filled(row[1:]):
        return True
    following = next((later for later in rows[1:] if _filled(later)), row)
    if row[0].startswith("#"):
        return len(following) != len(row) or following[0].startswith("#")
    return not _filled(rows[1]) and len(following) >= len(row) + 2


def _are_regular(rows: Rows) -> bool:
    widths = [len(row) for row in rows[1:] if _filled(row)]
    return (
        len(rows[0]) > 1
        and not re.fullmatch(r"\s*[-+]?[0-9.]+\s*", rows[0][0], re.ASCII)
        and 2 * widths.count(len(rows[0])) > len(widths)
    )


def _columns(rows: Rows) -> list[tuple[str, list[str]]]:
    return [(top, [row[i] for row in rows[1:] if i < len(row)]) for i, top in enumerate(rows[0])]


def _have_names(rows: Rows) -> bool:
    stripped = [[strip(cell) for cell in row] for row in rows]
    return len(set(rows[0])) == len(rows[0]) and not any(
        _is_value(name) or (name and name in column) for name, column in _columns(stripped)
    )


def _have_headings(rows: Rows) -> bool:
    plain = [[strip(cell.replace('"', "")).lower() for cell in row] for row in rows]
    columns = [(top, [c for c in cells if c not in _MISSING]) for top, cells in _columns(plain)]
    if len(rows) < 3 or any(_is_value(top) or top in cells for top, cells in columns):
        return False
    tops_values = any(
        top not in _MISSING and not top[0].isdecimal() and len(cells) > 1
        for top, cells in columns
        if all(map(_is_value, cells))
    )
    usual = sum(top in _USUAL_HEADINGS for top in plain[0])
    return tops_values or (
        len(set(rows[0])) == len(rows[0]) and usual >= 2 and 2 * usual > len(columns)
    )


def _is_value(text: str) -> bool:
    return (
        re.fullmatch(r"[ +\-.,$]*[0-9][0-9 +\-.,$%/:ETZetz]*", text) is not None
        or text in ("true", "false")
        or "://" in text
        or (" " not in text and text.find("@") > 0)
    )
