"""Reads files into their front and their rows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from lehmer.tables.layout import Layout, Settings, settle
from lehmer.tables.records import BLANKS
from lehmer.tables.text import HEAD_BYTES, strip


@dataclass(frozen=True)
class Table:
    layout: Layout
    front: list[str]
    """The records of the front."""
    rows: list[str]

    def saved(self, numbers: Sequence[int]) -> bytes:
        """An output with these rows."""
        encoding = self.layout.encoding
        return encoding.mark + encoding.saved("".join(self.front + [self.rows[i] for i in numbers]))


def read(data: bytes, settings: Settings) -> Table:
    return _read(data, settle(data, settings), first_file_has_crlf=False)


def concatenate(files: Sequence[bytes], settings: Settings) -> Table:
    tables = [read(data, settings) for data in files]
    filled = [i for i, table in enumerate(tables) if files[i] != table.layout.encoding.mark] or [0]
    first = tables[filled[0]]
    has_crlf = [*first.front, *first.rows, ""][0].endswith("\r\n")
    rows = list(first.rows)
    for i in filled[1:]:
        own = tables[i].layout
        dialect = replace(first.layout.dialect, terminator=own.dialect.terminator)
        layout = replace(
            first.layout,
            encoding=own.encoding,
            dialect=dialect,
            declares_delimiter=own.declares_delimiter,
        )
        table = _read(files[i], layout, has_crlf)
        if _likeness(table) != _likeness(first):
            raise ValueError("the files differ in their encoding, line end or front")
        rows += table.rows
    return replace(first, rows=rows)


def _likeness(table: Table) -> object:
    dialect, encoding = table.layout.dialect, table.layout.encoding
    end = dialect.terminator
    lines = [dialect.text(line + end) for line in "".join(table.front).split(end) if strip(line)]
    return encoding.size, encoding.order, end, lines


def _read(data: bytes, layout: Layout, first_file_has_crlf: bool) -> Table:
    records = _whole_records(data, layout, first_file_has_crlf)
    if layout.is_arff:
        is_data = [re.match("[ \t]*@data", line, re.IGNORECASE) is not None for line in records]
        front = is_data.index(True) + 1
    else:
        has_preamble = bool(records) and layout.dialect.has_preamble(records[0])
        front = (has_preamble or layout.declares_delimiter) + layout.header_rows
    rows = [row for row in records[front:] if not _is_left_out(row, layout)]
    return Table(layout, records[:front], rows)


def _whole_records(data: bytes, layout: Layout, first_file_has_crlf: bool) -> list[str]:
    dialect, end = layout.dialect, layout.dialect.terminator
    units = layout.encoding.units(data)
    records, rest = dialect.cut(units)
    if not rest:
        return records
    if records:
        has_crlf = records[0].endswith("\r\n")
    else:
        start = layout.encoding.units(data[:HEAD_BYTES])
        starts_so = dialect.delimiter is None and re.match("[^\n]*\r\n", start) is not None
        has_crlf = starts_so or first_file_has_crlf
    line_end = "\r\n" if has_crlf and end == "\n" else end
    if not rest.endswith(end):
        units += end if rest.endswith("\r") else line_end
    if dialect.paragraphs and dialect.cut(units)[1]:
        units += line_end
    records, rest = dialect.cut(units)
    if rest:
        raise ValueError("the file ends inside quotes, or inside a record of several lines")
    return records


def _is_left_out(row: str, layout: Layout) -> bool:
    dialect = layout.dialect
    most = (1 << 20) // layout.encoding.size
    if layout.is_arff and re.match(f"[ \t\r]{{0,{most}}}%", row):
        return True
    delimiter = "" if dialect.delimiter in (None, BLANKS) else dialect.delimiter
    is_blank = len(row) <= most and not row.strip(f" \t\r{dialect.terminator}{delimiter}")
    return layout.drops_blank_rows and is_blank
