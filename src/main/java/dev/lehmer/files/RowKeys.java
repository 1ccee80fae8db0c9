package dev.lehmer.files;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.fields.LabelCell;
import dev.lehmer.internal.formats.fields.NumberCell;
import dev.lehmer.internal.formats.fields.RecordText;
import dev.lehmer.internal.formats.fields.ValueNumbers;
import dev.lehmer.internal.words.Hashes;
import dev.lehmer.split.internal.LabelSets;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a file's rows what a split goes by: the numbers of their values, groups and sets of
 * labels, which are 0 without such a column, and their numbers. Not thread-safe.
 */
final class RowKeys {
  /** A longer row that is its own group is known by so many bytes of its SHA-256. */
  private static final int DIGEST_BYTES = 16;

  // A JSON array of labels is slow to parse, so the sets of recent ones are remembered.
  private static final int MOST_CELLS =
      (int) Math.min(1 << 18, Runtime.getRuntime().maxMemory() >> 12);
  private static final int MOST_CELL_BYTES = 32 * MOST_CELLS;

  final ColumnValues values = new ColumnValues();
  final ColumnValues groups = new ColumnValues();
  final NumberCell numbers = new NumberCell("value");

  private final LabelSets labelSets;
  private final LabelCell labelCell;
  private final SplitColumns<List<String>> columns;
  private final @Nullable MessageDigest digest;
  private final int[] setOfCell;
  private ValueNumbers cells = new ValueNumbers();
  private @Nullable RecordText text;

  // The places of these columns among all that are read, or -1.
  private int numberColumn;
  private int labelColumn;

  RowKeys(LabelSets labelSets, SplitColumns<List<String>> columns) {
    this.labelSets = labelSets;
    labelCell = new LabelCell(columns.separator(), labelSets::add);
    this.columns = columns;
    setOfCell = new int[columns.has(Role.LABELS) ? MOST_CELLS : 0];
    digest = columns.groupsByRow() ? Hashes.newSha256() : null;
  }

  /** The columns to read. */
  List<String> columns(Header header) {
    Dialect dialect = header.dialect();
    numbers.setDelimiter(dialect.delimiter);
    text = new RecordText(dialect);
    List<String> read = new ArrayList<>();
    values.addTo(read, expand(Role.CLASS, header::expandClasses));
    groups.addTo(read, expand(Role.GROUP, header::expand));
    numberColumn = addTo(read, Role.NUMBER);
    labelColumn = addTo(read, Role.LABELS);
    return read;
  }

  int group(Fields row, FieldValue record) {
    if (digest == null) {
      return groups.numberOf(row);
    }
    FieldValue whole = Objects.requireNonNull(text).of(record.bytes, record.from, record.to);
    if (whole.length() >= DIGEST_BYTES) {
      digest.update(whole.bytes, whole.from, whole.length());
      whole.view(digest.digest(), 0, DIGEST_BYTES);
    }
    return groups.numberOf(whole);
  }

  /** NaN if it is missing. */
  double number(Fields row) throws FieldException {
    return numbers.readOrMissing(row.value(numberColumn));
  }

  int labelSet(Fields row) throws FieldException {
    if (labelColumn < 0) {
      return 0;
    }
    FieldValue value = row.value(labelColumn);
    if (!LabelCell.isBracketed(value)) {
      return cutIntoSet(value);
    } else if (cells.size() == MOST_CELLS || cells.totalLength() > MOST_CELL_BYTES) {
      cells = new ValueNumbers();
    }
    int known = cells.size();
    int cell = cells.numberOf(value);
    if (cell == known) {
      setOfCell[cell] = cutIntoSet(value);
    }
    return setOfCell[cell];
  }

  private int cutIntoSet(FieldValue cell) throws FieldException {
    try {
      labelCell.cut(cell);
    } catch (IllegalArgumentException e) {
      throw new FieldException(String.valueOf(e.getMessage()));
    }
    return labelSets.endRow();
  }

  private List<String> expand(Role role, Function<String, List<String>> meaning) {
    List<String> given = columns.has(role) ? columns.get(role) : List.of();
    return given.stream().map(meaning).flatMap(List::stream).toList();
  }

  private int addTo(List<String> read, Role role) {
    if (!columns.has(role)) {
      return -1;
    }
    read.addAll(columns.get(role));
    return read.size() - 1;
  }
}
