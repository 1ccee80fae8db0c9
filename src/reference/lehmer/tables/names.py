"""The section "Lists of names", for a text that the command does not refuse."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import groupby

from lehmer.tables.text import WHITE_SPACE

Rows = Sequence[Sequence[str]]

_SEPARATORS = ",;\t|"
_SPACES = WHITE_SPACE + "\u00a0\u2007\u202f\u200b\ufeff"
_NO_LINE = re.compile(
    r'(sep=.)?[\s\xa0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff,;|"]*|\|[-:| ]+|```\w*',
    re.ASCII,
)
_DATUM = re.compile(r"\S+@\S+|[+($€£]?\d[\d\W]*(\s\w{2}.*)?", re.ASCII)
_YEAR = re.compile(r"(?<![\w@.])20\d\d(?![\w@])", re.ASCII)
_FIELD_WORDS = """name names firstname lastname fullname surname nickname username email timestamp
    participant participants attendee attendees namen vorname nachname teilnehmer nom noms prénom
    nombre nombres participantes naam navn namn nimi imię имя фио 名前 氏名 姓名 이름"""
_LIST_WORDS = """people person persons member members player players guest guests employee employees
    staff student students colleague colleagues friends family team giver givers who list roster
    secret santa gift exchange our my the of id nome"""


def names(text: str, column: str | None = None) -> list[str]:
    lines = [line.removeprefix("\ufeff") for line in re.split("\r\n|\r|\n", text)]
    lines = [line for line in lines if not _NO_LINE.fullmatch(line)]
    if column is None:
        return [_name(line) for line in lines]
    likeliest = max(reversed(_SEPARATORS), key=lambda s: len(_parted(_top(lines, s))))
    if not _parted(_top(lines, likeliest)):
        likeliest = ","
    if re.fullmatch("[0-9]{1,9}", column):
        top = _top(lines, separator := likeliest)
        first = _parted(top)[0] if 2 * len(_parted(top)) > len(top) else 0
        place = int(column) - 1
        has_header = _is_header(top[first:], place)
    else:
        separator, first, place = _find(lines, likeliest, column.strip(_SPACES))
        has_header = True
    rows = _rows(lines, separator)[first:]
    is_list = len(_cut(rows[0], separator)[0]) == 1
    rows = [row for row in rows if not has_header or row != rows[0]]
    return [_name(row) if is_list else _cut(row, separator)[0][place] for row in rows]


def _cut(text: str, separator: str) -> tuple[list[str], bool]:
    """The cells, and whether the text is open."""
    pieces, cells, is_open = text.split(separator), [], False
    while pieces:
        taken = 1
        if pieces[0].strip(_SPACES).startswith('"'):
            ends = range(1, len(pieces) + 1)
            closing = [end for end in ends if "".join(pieces[:end]).count('"') % 2 == 0]
            taken, is_open = min(closing, default=1), is_open or not closing
        cell, pieces = separator.join(pieces[:taken]).strip(_SPACES), pieces[taken:]
        if re.fullmatch('"([^"]|"")*"', cell):
            cell = cell[1:-1].replace('""', '"').strip(_SPACES)
        cells.append(cell)
    return cells, is_open


def _name(line: str) -> str:
    whole = line.strip(_SPACES)
    cuts = ([*filter(None, _cut(whole, separator)[0])] for separator in _SEPARATORS)
    return next((cells[0] for cells in cuts if len(cells) == 1 and cells[0] != whole), whole)


def _rows(lines: Sequence[str], separator: str) -> list[str]:
    rows: list[str] = []
    for line in lines:
        if rows and _cut(rows[-1], separator)[1] and len(rows[-1].encode("utf-16-le")) <= 20_000:
            rows[-1] += f"\n{line}"
        else:
            rows.append(line)
    return rows


def _top(lines: Sequence[str], separator: str) -> Rows:
    return [_cut(row, separator)[0] for row in _rows(lines, separator)[:20]]


def _parted(rows: Rows) -> list[int]:
    return [i for i, row in enumerate(rows) if sum(map(bool, row)) > 1]


def _find(lines: Sequence[str], likeliest: str, heading: str) -> tuple[str, int, int]:
    """The separator, row and column of a heading."""
    for separator in likeliest + _SEPARATORS:
        for number, row in enumerate(_top(lines, separator)):
            for cells, wanted in ((row, heading), ([c.lower() for c in row], heading.lower())):
                if wanted in cells:
                    return separator, number, cells.index(wanted)
    raise ValueError(f"no column is named {heading}")


def _is_header(rows: Rows, chosen: int) -> bool:
    for place, cell in enumerate(rows[0]):
        below = [row[place] for row in rows[1:] if place < len(row) and row[place]]
        is_name = _is_heading(cell, below) and (place == chosen or _has_field_word(cell))
        tops_data = bool(below) and all(map(_DATUM.fullmatch, below))
        if cell and not _DATUM.fullmatch(cell) and (is_name or tops_data):
            return True
    return False


def _is_heading(cell: str, below: Sequence[str]) -> bool:
    if re.fullmatch("#.*|.*[:?*]|[-=_]{3,}", cell):
        return True
    if _YEAR.search(cell):
        return not any(map(_YEAR.search, below))
    words = set(_words(cell))
    only_list_words = words <= {*_LIST_WORDS.split()} and not words <= {"santa", "my", "gift"}
    return ((_has_field_word(cell) and "@" not in cell) or only_list_words) and not any(
        other != cell and _words(other)[:1] == _words(cell)[:1] for other in below
    )


def _has_field_word(cell: str) -> bool:
    return any(word in _FIELD_WORDS.split() for word in _words(cell))


def _words(cell: str) -> list[str]:
    text = cell.lower().replace("e-mail", "email")
    runs = groupby(text, key=lambda character: unicodedata.category(character)[0] in "LM")
    return ["".join(run) for is_word, run in runs if is_word]
