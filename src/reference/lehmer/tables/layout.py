"""Settles from a file's name, its flags and its start how the file is read."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from lehmer.tables.records import Dialect
from lehmer.tables.text import HEAD_BYTES, WHITE_SPACE, Encoding, characters, detect
from lehmer.tables.titles import count_titles

GUESS = "guess"


@dataclass(frozen=True)
class Settings:
    dialect: Dialect
    """Its delimiter may be GUESS."""
    header_rows: int = 0
    header_is_stated: bool = False
    reads_rows: bool = False


@dataclass(frozen=True)
class Layout:
    encoding: Encoding
    dialect: Dialect
    header_rows: int
    declares_delimiter: bool = False
    drops_blank_rows: bool = False
    is_arff: bool = False

    def cells(self, record: str) -> list[str]:
        dialect = self.dialect
        return dialect.cells(self.encoding.utf8(dialect.text(record)))


def delimiter_by_name(name: str, columns: Sequence[str]) -> str | None:
    """The delimiter of a file that is a table by its name, and otherwise None."""
    name = re.sub(r"\.(gz|gzip|bgz|bgzf|zst|zstd|xz|bz2|bzip2)\Z", "", name.lower())
    kind = name[name.rfind(".") :] if name.rfind(".") > 0 else ""
    if kind == ".tsv":
        return "\t"
    has_name = any(not re.fullmatch("[0-9]+(,[0-9]+)*", column) for column in columns)
    is_json = kind in (".json", ".jsonl", ".ndjson")
    return GUESS if kind == ".csv" or (has_name and not is_json) else None


def begins_as_object(text: str) -> bool:
    return re.match(f'[{WHITE_SPACE}]*{{[{WHITE_SPACE}]*["}}]', text) is not None


def settle(data: bytes, settings: Settings) -> Layout:
    given = settings.dialect
    encoding = detect(data, given.terminator)
    start = encoding.units(data[:HEAD_BYTES])
    if given.record_start is not None:
        dialect = replace(given, record_start=encoding.units_of(given.record_start))
        return Layout(encoding, dialect, settings.header_rows)
    layout = Layout(encoding, given, settings.header_rows)
    if not settings.reads_rows or given.lines > 1 or given.paragraphs:
        return layout if given.delimiter is None else _with_delimiter(layout, start)

    layout = replace(layout, drops_blank_rows=True)
    lines = replace(layout, dialect=Dialect(given.terminator))
    may_grow = settings.header_rows == 1 and not settings.header_is_stated
    may_be_arff = given.delimiter in (None, GUESS) and (settings.header_rows == 0 or may_grow)
    if may_be_arff and _begins_as_arff(start, given.terminator):
        return replace(lines, is_arff=True)
    if given.delimiter is None:
        return replace(lines, drops_blank_rows=begins_as_object(start))
    if given.delimiter == GUESS and begins_as_object(start):
        return replace(lines, header_rows=0)

    layout = _with_delimiter(layout, start)
    if may_grow:
        records = layout.dialect.cut(start)[0][:50][layout.declares_delimiter :]
        rows = [[*map(characters, layout.cells(record))] for record in records]
        layout = replace(layout, header_rows=1 + count_titles(rows))
    if given.delimiter == "\t" and not begins_as_object(start) and _quotes_are_text(lines, start):
        return replace(lines, header_rows=layout.header_rows)
    return layout


def _begins_as_arff(start: str, terminator: str) -> bool:
    lines = (line.lstrip(" \t\r") for line in start.split(terminator))
    first = next((line for line in lines if line and not line.startswith("%")), "")
    return re.match("@relation[ \t]", first, re.IGNORECASE | re.ASCII) is not None


def _with_delimiter(layout: Layout, start: str) -> Layout:
    dialect = layout.dialect
    outside = '"'.join(start.split('"')[::2])
    last_is_outside = start.count('"') % 2 == 0
    has_cr = "\r" in (outside[:-1] if last_is_outside else outside)
    if dialect.terminator == "\n" and "\n" not in outside and has_cr:
        dialect = replace(dialect, terminator="\r")
    declared = re.match(r'sep=((?!["\r\n\0])[\0-\x7f])[\r\n]', start)
    if dialect.delimiter == GUESS:
        choices = [declared[1]] if declared else ["\t", ";", ","]
        fits = {d: _fit(replace(dialect, delimiter=d), start) for d in choices}
        best = max(choices, key=fits.__getitem__)
        dialect = replace(dialect, delimiter=best if fits[best] else choices[-1])
    return replace(layout, dialect=dialect, declares_delimiter=declared is not None)


def _fit(dialect: Dialect, start: str) -> int:
    records, rest = dialect.cut(start)
    weights: Counter[int] = Counter()
    for record in [*records, rest]:
        cells = dialect.cell_parts(record)
        has_stray_quote = any('"' in outside for _, outside in cells)
        if len(cells) > 1:
            weights[len(cells)] += len(record) * (1 if has_stray_quote else 2)
    return max(weights.values(), default=0)


def _quotes_are_text(lines: Layout, start: str) -> bool:
    rows = [lines.cells(record) for record in lines.dialect.cut(start)[0]]
    rows = [row for row in rows if any(characters(cell).strip(WHITE_SPACE) for cell in row)]
    return (
        len({len(row) for row in rows}) == 1
        and len(rows[0]) > 1
        and any('"' in c and not re.fullmatch('".*"', c, re.DOTALL) for row in rows for c in row)
    )
