"""What `lehmer shuffle` and `lehmer split` write, given the flags that decide it."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from lehmer import shares, splits, weighted
from lehmer.shuffler import Shuffler
from lehmer.tables import cell_contents, layout, table
from lehmer.tables.columns import Columns
from lehmer.tables.records import Dialect

Parts = list[list[int]]


def run(shuffler: Shuffler, words: Sequence[str], name: str, files: Sequence[bytes]) -> list[bytes]:
    """The output for each part. The name is that of the first file."""
    flags = _parser().parse_args(words)
    rows = table.concatenate(files, _settings(flags, name))
    parts = (_split if flags.command == "split" else _shuffle)(shuffler, flags, rows)
    return [rows.saved(sorted(part) if flags.keep_order else part) for part in parts]


def _parser() -> ArgumentParser:
    parser = ArgumentParser()
    parser.add_argument("command", choices=["shuffle", "split"])
    switches = "-z -r --csv --header --no-header --paragraphs --concat --keep-order --stable"
    for flag in f"{switches} --per-class --group-identical".split():
        parser.add_argument(flag, action="store_true")
    texts = "-n --delimiter --record-start --weights --split --parts --counts --stratify --group"
    for flag in f"{texts} --stratify-number --stratify-labels --label-separator".split():
        parser.add_argument(flag)
    for flag in ("--lines", "--header-rows", "--shards", "--bins"):
        parser.add_argument(flag, type=int)
    return parser


def _settings(flags: Namespace, name: str) -> layout.Settings:
    named = [flags.weights, flags.stratify, flags.group, flags.stratify_number]
    columns = [column for column in [*named, flags.stratify_labels] if column is not None]
    has_kind = flags.lines or flags.paragraphs or flags.record_start
    columns = [] if has_kind else columns
    goes_by_name = flags.command == "split" or columns
    by_name = layout.delimiter_by_name(name, columns) if goes_by_name else None
    delimiter = layout.GUESS if flags.csv else None if has_kind else by_name
    dialect = Dialect(
        "\0" if flags.z else "\n",
        "\t" if flags.delimiter == "tab" else flags.delimiter or delimiter,
        flags.lines or 1,
        flags.paragraphs,
        flags.record_start,
    )
    has_header = flags.header or (by_name is not None and not flags.no_header)
    reads_rows = flags.command == "split" or flags.weights is not None
    settings = layout.Settings(dialect, int(has_header), reads_rows=reads_rows)
    if flags.header_rows is None:
        return settings
    return replace(settings, header_rows=flags.header_rows, header_is_stated=True)


def _shuffle(shuffler: Shuffler, flags: Namespace, rows: table.Table) -> Parts:
    n = len(rows.rows)
    k = None if flags.n is None else _count(flags.n, n)
    if flags.weights is not None:
        cells = Columns(rows).values([flags.weights])[flags.weights]
        weights = [cell_contents.number(cell, rows.layout.dialect.delimiter) for cell in cells]
        if min(weights, default=0) < 0:
            raise ValueError("a weight is below 0")
        if flags.r:
            drawn = list(islice(weighted.repeats(shuffler, weights), k))
        elif k is None:
            drawn = weighted.order(shuffler, weights)
        else:
            drawn = weighted.sample(shuffler, weights, k)
    elif flags.r:
        drawn = list(islice(shuffler.repeats(n), k))
    else:
        drawn = shuffler.permutation(n) if k is None else shuffler.sample(n, k)
    split = [*map(float, _amounts(flags.split))] if flags.split else [1.0] * (flags.shards or 1)
    return splits.cut(drawn, shares.plain_sizes(len(drawn), split))


def _count(text: str, n: int) -> int:
    if not text.endswith("%"):
        return int(text)
    return int(n * shares.rounded(float(text[:-1])) / 100 + Fraction(1, 2))


def _amounts(parts: str) -> list[str]:
    return [part.rpartition("=")[2] for part in parts.split(",")]


def _split(shuffler: Shuffler, flags: Namespace, rows: table.Table) -> Parts:
    columns = Columns(rows)
    class_columns = columns.several(flags.stratify, prefer_pieces=True) if flags.stratify else []
    group_columns = columns.several(flags.group, prefer_pieces=False) if flags.group else []
    single_columns = [column for column in (flags.stratify_number, flags.stratify_labels) if column]
    values = columns.values([*class_columns, *group_columns, *single_columns])

    groups = columns.whole_rows() if flags.group_identical or flags.stable else None
    if group_columns:
        groups = [splits.joined(row) for row in zip(*map(values.get, group_columns), strict=True)]
    parts: splits.Parts
    if flags.counts:
        counts = [None if count == "rest" else int(count) for count in _amounts(flags.counts)]
        parts = shares.Counts(counts, flags.per_class)
    else:
        parts = [*map(float, _amounts(flags.parts))]
        if flags.stable:
            return splits.stable(shuffler, parts, groups or [])

    class_values: list[splits.Column] = [values[column] for column in class_columns]
    if flags.stratify_number:
        delimiter, cells = rows.layout.dialect.delimiter, values[flags.stratify_number]
        numbers = [cell_contents.number_or_missing(cell, delimiter) for cell in cells]
        class_values.append(splits.binned(numbers, parts, flags.bins))
    classes = list(zip(*class_values, strict=True)) if class_values else None
    labels = None
    if flags.stratify_labels:
        separator = flags.label_separator or "|"
        labels = [cell_contents.labels(cell, separator) for cell in values[flags.stratify_labels]]
    if classes is None and groups is None and labels is None:
        return splits.plain(shuffler, parts, len(rows.rows))
    return splits.by_columns(shuffler, parts, classes, groups, labels)
