"""The values of a table's rows."""

import re
import unicodedata
from collections.abc import Callable, Sequence

from lehmer.tables import arff, json_values
from lehmer.tables.layout import begins_as_object
from lehmer.tables.table import Table
from lehmer.tables.text import characters, strip


class Columns:
    def __init__(self, table: Table) -> None:
        self.layout = layout = table.layout
        self.texts = [self._text(row) for row in table.rows]
        self.attributes = arff.attributes([*map(self._text, table.front)]) if layout.is_arff else []
        if layout.is_arff:
            header = [[attribute.name for attribute in self.attributes]]
        elif layout.dialect.record_start is None:
            header = [layout.cells(record) for record in table.front]
        else:
            header = []
        self.width = max(map(len, header), default=0)
        self.header = [[*map(characters, row)] for row in header if len(row) == self.width]

    def whole_rows(self) -> list[bytes]:
        return [text.encode("latin-1") for text in self.texts]

    def several(self, argument: str, prefer_pieces: bool) -> list[str]:
        """The columns that an argument of a flag for several stands for."""
        pieces = argument.split(",")
        if prefer_pieces and all(map(self._is_json_field, pieces)):
            return pieces
        return [argument] if self._is_name(argument) or self._is_json_field(argument) else pieces

    def values(self, columns: Sequence[str]) -> dict[str, list[bytes]]:
        """Each column's value in each row."""
        if not self.texts or not columns:
            return {column: [] for column in columns}
        if self._are_json(columns):
            texts = [text.encode("latin-1").decode() for text in self.texts]
            return {c: [json_values.field(text, c) for text in texts] for c in columns}
        if self.layout.is_arff:
            rows, shift = [arff.values(text, self.attributes) for text in self.texts], False
        else:
            rows = [self.layout.dialect.cells(text) for text in self.texts]
            shift = self._have_row_names(rows, columns)
        places = {c: self._place(c) + (shift and bool(self._named(c))) for c in columns}
        if min(places.values()) < 0 or any(len(row) <= max(places.values()) for row in rows):
            raise ValueError("a row lacks a column")
        return {c: [row[place].encode("latin-1") for row in rows] for c, place in places.items()}

    def _text(self, record: str) -> str:
        return self.layout.encoding.utf8(self.layout.dialect.text(record))

    def _are_json(self, columns: Sequence[str]) -> bool:
        if self.layout.is_arff or self.layout.dialect.delimiter is not None or self.width > 1:
            return False
        return begins_as_object(characters(self.texts[0])) or (
            not self.header and not all(map(_is_number, columns))
        )

    def _is_json_field(self, column: str) -> bool:
        if not self.texts or not self._are_json([column]):
            return False
        try:
            json_values.field(characters(self.texts[0]), column)
        except ValueError:
            return False
        return True

    def _have_row_names(self, rows: Sequence[Sequence[str]], columns: Sequence[str]) -> bool:
        first = rows[0]
        if self.layout.dialect.delimiter is None and len(first) == 1 and {",", ";"} & {*first[0]}:
            raise ValueError("the rows have a delimiter, and none was given")
        if not any(map(self._is_name, columns)):
            return False
        if len(first) == self.width + 1 and first[-1]:
            if any(len(row) < len(first) for row in rows):
                raise ValueError("a row is shorter than the first")
            return True
        if any(first[self.width :]):
            raise ValueError("the first row is longer than the header")
        return False

    def _is_name(self, column: str) -> bool:
        return bool(self._search(column, _folded))

    def _named(self, column: str) -> list[int]:
        return self._search(column, str) or self._search(column, _folded)

    def _search(self, column: str, form: Callable[[str], str]) -> list[int]:
        for row in reversed(self.header):
            if places := [i for i, cell in enumerate(row) if form(cell) == form(column)]:
                return places
        return []

    def _place(self, column: str) -> int:
        places = self._named(column)
        if len(places) > 1 or not (places or _is_number(column)):
            raise ValueError(f"{column} names no column, or several")
        return places[0] if places else int(column) - 1


def _is_number(column: str) -> bool:
    return re.fullmatch("[0-9]{1,9}", column) is not None


def _folded(name: str) -> str:
    return strip(unicodedata.normalize("NFKC", name)).lower()
