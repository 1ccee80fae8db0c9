"""Cuts units into records, and a record's text into cells."""

import re
from dataclasses import dataclass
from itertools import pairwise

BLANKS = "blanks"
_QUOTED = '"((?:[^"]|"")*)"(?!")'


@dataclass(frozen=True)
class Dialect:
    terminator: str = "\n"
    delimiter: str | None = None
    """One character, BLANKS or None."""
    lines: int = 1
    paragraphs: bool = False
    record_start: str | None = None

    def cut(self, units: str) -> tuple[list[str], str]:
        """The whole records, with any preamble, and the unfinished one."""
        if self.delimiter not in (None, BLANKS) and self.record_start is None:
            records = self._quoted_records(units)
        else:
            records = self._records_of_lines(units)
        return records, units[sum(map(len, records)) :]

    def has_preamble(self, first_record: str) -> bool:
        line = first_record.split(self.terminator)[0]
        if self.record_start is not None:
            return not line.startswith(self.record_start)
        return self.paragraphs and _is_blank_line(line)

    def text(self, record: str) -> str:
        if not record.endswith(self.terminator):
            return record
        return record[:-1].removesuffix("\r" if self.terminator == "\n" else "")

    def cells(self, text: str) -> list[str]:
        if self.record_start is not None and self.terminator in text:
            text = self.text(text[: text.index(self.terminator) + 1])
        if self.delimiter is None:
            return text.split("\t")
        if self.delimiter == BLANKS:
            found = re.findall(f"{_QUOTED}(?=[ \t]|\\Z)|([^ \t]+)", text)
            return [quoted.replace('""', '"') + bare for quoted, bare in found] or [""]
        return [quoted.replace('""', '"') + bare for quoted, bare in self.cell_parts(text)]

    def cell_parts(self, text: str) -> list[tuple[str, str]]:
        """What each cell has inside its quotes, and what it has outside."""
        delimiter = re.escape(self.delimiter or "")
        cell = f'{delimiter}(?:"((?:[^"]|"")*)(?:"(?!")|\\Z))?([^{delimiter}]*)'
        return [(m[1] or "", m[2]) for m in re.finditer(cell, f"{self.delimiter}{text}")]

    def _quoted_records(self, units: str) -> list[str]:
        records = []
        start, inside, may_open = 0, False, True
        for i, unit in enumerate(units):
            if inside:
                # A quote right after the closing one opens again, which is what "" does.
                inside, may_open = unit != '"', True
            elif unit == '"' and may_open:
                inside = True
            else:
                may_open = unit in (self.delimiter, self.terminator)
                if unit == self.terminator:
                    records.append(units[start : i + 1])
                    start = i + 1
        return records

    def _records_of_lines(self, units: str) -> list[str]:
        lines = [line + self.terminator for line in units.split(self.terminator)[:-1]]
        if self.record_start is not None:
            starts = [i for i, line in enumerate(lines) if line.startswith(self.record_start)]
            bounds = [0, *starts, len(lines)]
        elif self.paragraphs:
            blank = [_is_blank_line(line[:-1]) for line in lines]
            starts = [i for i in range(1, len(lines)) if blank[i - 1] and not blank[i]]
            bounds = [0, *starts, *([len(lines)] if blank[-1:] == [True] else [])]
        else:
            bounds = list(range(0, len(lines) + 1, self.lines))
        return ["".join(lines[start:end]) for start, end in pairwise(bounds) if start < end]


def _is_blank_line(line: str) -> bool:
    return len(line) <= 1000 and not line.strip(" \t\r")
