"""Makes the results in the vector files again, from the columns that describe each case.

python3 vectors.py [NAME...]          fails if any result differs
python3 vectors.py --fill [NAME...]   also fills in the results of new rows, which are "?"
"""

import hashlib
import re
import sys
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, islice
from pathlib import Path

from lehmer import Shuffler, commands, orders, shares, splits, weighted
from lehmer.tables.names import names

FOLDER = Path(__file__).resolve().parents[1] / "test/resources/dev/lehmer"
ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "s": " ", "B": "\ufeff"}
Row = list[str]


def shuffler(row: Row) -> Shuffler:
    return Shuffler.keyed(bytes(range(32)), row[1]) if row[0] == "key" else Shuffler.seeded(row[1])


def spaced(values: Iterable[int]) -> str:
    return " ".join(map(str, values))


def sha256(values: Iterable[int]) -> str:
    return hashlib.sha256("".join(f"{value}\n" for value in values).encode()).hexdigest()


def summary(values: Sequence[int]) -> Row:
    return [spaced(values[:12]), sha256(values)]


def parts_summary(parts: list[list[int]]) -> Row:
    part_of = {row: number for number, part in enumerate(parts) for row in part}
    return [spaced(part_of[row] for row in sorted(part_of)[:12]), sha256(chain(*parts))]


def floats(text: str) -> list[float]:
    return [float(number) for number in text.split(",")]


def seeded_order(row: Row) -> Row:
    source = shuffler(row)
    values = []
    for call in row[4].split():
        kind, size = call.split(":")
        n = int(size)
        if kind == "permutation":
            values = orders.shuffled(source.call(b"P", n), range(n), int(row[2]), int(row[3]))
        else:
            values = source.cycle(n) if kind == "cycle" else [source.index(n)]
    return summary(values)


def sample(row: Row) -> Row:
    return summary(shuffler(row).sample(int(row[2]), int(row[3])))


def deal(row: Row) -> Row:
    source, items, k = shuffler(row), list(range(int(row[2]))), int(row[3])
    source.deal(items, k)
    source.deal(items, k)
    return [spaced(items[: min(k, 8)]), sha256(items)]


def repeat(row: Row) -> Row:
    return [spaced(islice(shuffler(row).repeats(int(row[2])), 8))]


def split(row: Row) -> Row:
    return [",".join(map(str, shares.plain_sizes(int(row[0]), floats(row[1]))))]


def skew(x: int, bound: int) -> int:
    return (x % 1000) ** 2 * bound // 10**6


def column_split(row: Row) -> Row:
    rows, class_count, group_count = map(int, row[3:6])
    xs = [2654435761 * i % 2**32 for i in range(rows)]
    groups = [skew(x // 1000, group_count) for x in xs]
    if row[6] == "stable":
        values = [f"g{group}" if group_count else f"r{i}" for i, group in enumerate(groups)]
        return parts_summary(
            splits.stable(shuffler(row), floats(row[2]), [*map(str.encode, values)])
        )
    classes = (
        [g % class_count for g in groups]
        if row[6] == "pure"
        else [skew(x, class_count) for x in xs]
    )
    return parts_summary(
        splits.by_columns(
            shuffler(row),
            floats(row[2]),
            classes if class_count else None,
            groups if group_count else None,
        )
    )


def weighted_draw(row: Row) -> Row:
    source, pattern = shuffler(row), floats(row[2])
    weights = [pattern[i % len(pattern)] for i in range(int(row[3]))]
    values = []
    for call in row[4].split():
        kind, _, size = call.partition(":")
        if kind == "order":
            values = weighted.order(source, weights)
        elif kind == "sample":
            values = weighted.sample(source, weights, int(size))
        else:
            values = list(islice(weighted.repeats(source, weights), int(size)))
    return summary(values)


def unescaped(text: str) -> str:
    text = re.sub(r"\\\((\d+):(.*?)\\\)", lambda m: m[2] * int(m[1]), text)
    return re.sub(r"\\(.)", lambda m: ESCAPES.get(m[1], m[1]), text)


def file(row: Row) -> Row:
    files = [unescaped(text).encode() for text in row[3].split("|")]
    outputs = commands.run(shuffler(row), ["shuffle", *row[2].split()], "", files)
    escapes = str.maketrans({character: f"\\{letter}" for letter, character in ESCAPES.items()})
    return [b"|".join(outputs).decode().translate(escapes)]


def made_up_table(rows: int) -> str:
    lines = ["id,class,group,zone,price,tags"]
    for i in range(rows):
        x = 2654435761 * i % 2**32
        price = skew(x // 13, 300) - 50 if x % 23 else "NA"
        tags = "|".join(f"t{j}" for j in range(2, 14) if x // j**2 % j == 0)
        lines.append(f"{i},{skew(x, 4)},{skew(x // 1000, 40)},{x // 7 % 3},{price},{tags}")
    return "".join(f"{line}\n" for line in lines)


def table(row: Row) -> Row:
    text = made_up_table(int(row[2][1:])) if re.fullmatch("#[0-9]+", row[2]) else unescaped(row[2])
    data = text.encode(row[1], "replace")
    words = [unescaped(word) for word in row[3].split(" ")]
    try:
        outputs = commands.run(Shuffler.seeded(42), words, row[0], [data])
    except ValueError:
        return ["refused"]
    return [hashlib.sha256(b"".join(output + b"|" for output in outputs)).hexdigest()[:16]]


def name_ring(row: Row) -> Row:
    people = names(unescaped(row[0]), None if row[1] == "-" else row[1])
    receivers, giver, pairs = Shuffler.seeded(42).cycle(len(people)), 0, []
    for _ in people:
        pairs.append(f"{people[giver]}>{people[receivers[giver]]}/")
        giver = receivers[giver]
    return ["".join(pairs).replace("\t", ">").replace("\n", "/")]


# Each gives the last columns of a row.
RESULTS: dict[str, Callable[[Row], Row]] = {
    "seeded-order": seeded_order,
    "sample": sample,
    "deal": deal,
    "repeat": repeat,
    "split": split,
    "column-split": column_split,
    "weighted": weighted_draw,
    "file": file,
    "table": table,
    "format": table,
    "name": name_ring,
    "split-kind": table,
}


def remake(name: str, fill: bool) -> int:
    """Gives the number of rows that differ."""
    path = FOLDER / f"{name}-vectors.tsv"
    header, *lines = path.read_text("utf-8").removesuffix("\n").split("\n")
    rows = [line.split("\t") for line in lines]
    differences = 0
    for number, row in enumerate(rows, 2):
        result = RESULTS[name](row)
        if fill and row[-1] == "?":
            row[-len(result) :] = result
        elif row[-len(result) :] != result:
            differences += 1
            print(f"{path.name}:{number}: gives {result}: {row}")
    if fill:
        path.write_text("".join(f"{line}\n" for line in [header, *map("\t".join, rows)]), "utf-8")
    print(f"{name}: {len(rows) - differences} passed, {differences} failed")
    return differences


if __name__ == "__main__":
    chosen = [argument for argument in sys.argv[1:] if argument != "--fill"] or list(RESULTS)
    sys.exit(sum(remake(name, "--fill" in sys.argv) for name in chosen) > 0)
