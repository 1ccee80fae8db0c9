package dev.lehmer.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.internal.formats.fields.LabelCell;
import dev.lehmer.split.internal.NumberBins;
import dev.lehmer.split.internal.SplitColumns;
import dev.lehmer.split.internal.SplitColumns.Role;
import dev.lehmer.split.internal.SplitKind;
import dev.lehmer.split.internal.StableParts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Makes one string, a key, of all that a split reads in a row: its group, its class, the bin of its
 * number and its labels. Values have one char for each byte, so that malformed text stays distinct
 * and the chars above 255 are free to separate them.
 */
final class SplitKeys implements Serializable {
  /** No key has this char. */
  static final char UNUSED = '\u0102';

  private static final long serialVersionUID = 1;
  private static final String BETWEEN_VALUES = "\u0100";
  private static final String BETWEEN_ROLES = "\u0101";

  /** A key taken apart. What the split does not go by is empty, or 0. */
  record Parsed(String group, String value, int bin, List<String> labels) {}

  private final TableColumn[] groups;
  private final TableColumn[] classes;
  private final @Nullable TableColumn labels;
  private final boolean labelsAreArrays;
  private final boolean groupsByRow;
  private final String labelSeparator;

  /** Null unless the split goes by numbers. */
  final NumberColumn.@Nullable Reader numbers;

  /** Must be set before any key is made, if there are numbers. */
  @Nullable NumberBins bins;

  /** Refuses a name that is no column's, and a column whose type does not suit its role. */
  SplitKeys(StructType schema, SplitColumns<List<String>> by, SplitKind kind) {
    boolean hashesRows = kind == SplitKind.STABLE && !by.has(Role.GROUP);
    if (hashesRows && schema.size() != 1) {
      throw new IllegalArgumentException(
          ("a stable split of " + schema.size() + " columns needs groupedBy, such as ")
              + "an id: the text of a whole row is known only for one column of lines");
    }
    groups = keys(schema, hashesRows ? List.of(schema.fieldNames()) : names(by, Role.GROUP));
    if (kind == SplitKind.STABLE) {
      Arrays.stream(groups).forEach(TableColumn::requireOneSpelling);
    }
    classes = keys(schema, names(by, Role.CLASS));
    labels =
        find(schema, names(by, Role.LABELS)).map(TableColumn::requireLabels).findAny().orElse(null);
    numbers =
        find(schema, names(by, Role.NUMBER))
            .map(
                column ->
                    new NumberColumn.Reader(column.requireNumbers(), NumberColumn.Meaning.AMOUNT))
            .findAny()
            .orElse(null);
    groupsByRow = by.groupsByRow() && !hashesRows;
    labelSeparator = by.separator();
    labelsAreArrays = labels != null && labels.type() instanceof ArrayType;
    if (labelsAreArrays && !labelSeparator.equals(SplitColumns.none().separator())) {
      throw new IllegalArgumentException("a separator needs labels that are text, but " + labels);
    }
  }

  String of(InternalRow row) {
    int bin = numbers == null ? 0 : Objects.requireNonNull(bins).binOf(numbers.read(row));
    String labelText = labels == null ? "" : String.join(BETWEEN_VALUES, labels.texts(row));
    return group(row)
        + BETWEEN_ROLES
        + join(classes, row)
        + BETWEEN_ROLES
        + bin
        + BETWEEN_ROLES
        + labelText;
  }

  /** The {@link Parsed#group} of a row's key. Identical rows are known by 128 bits of hash. */
  String group(InternalRow row) {
    return groupsByRow
        ? Long.toHexString(BinaryRows.hash(row, 1))
            + "-"
            + Long.toHexString(BinaryRows.hash(row, 2))
        : join(groups, row);
  }

  boolean hasLabels() {
    return labels != null;
  }

  Parsed parse(String key) {
    String[] roles = key.split(BETWEEN_ROLES, -1);
    return new Parsed(
        roles[0],
        roles[1],
        Integer.parseInt(roles[2]),
        labels == null ? List.of() : labels(roles[3]));
  }

  /** The part that a stable split gives a group. */
  static int stablePart(String group, StableParts parts) {
    byte[] bytes =
        group.contains(BETWEEN_VALUES)
            ? StableParts.join(values(group).map(value -> value.getBytes(ISO_8859_1)).toList())
            : group.getBytes(ISO_8859_1);
    return parts.partOf(bytes, 0, bytes.length);
  }

  /** A group or a value as people read it. */
  static String name(String values) {
    return new String(values.replace(BETWEEN_VALUES, ", ").getBytes(ISO_8859_1), UTF_8);
  }

  private List<String> labels(String text) {
    return labelsAreArrays
        ? values(text).filter(label -> !label.isEmpty()).map(SplitKeys::name).toList()
        : LabelCell.labels(name(text), labelSeparator);
  }

  private static Stream<String> values(String joined) {
    return Arrays.stream(joined.split(BETWEEN_VALUES, -1));
  }

  private static String join(TableColumn[] columns, InternalRow row) {
    String joined = "";
    for (int c = 0; c < columns.length; c++) {
      joined = c == 0 ? columns[c].text(row) : joined + BETWEEN_VALUES + columns[c].text(row);
    }
    return joined;
  }

  private static List<String> names(SplitColumns<List<String>> by, Role role) {
    return by.byRole().getOrDefault(role, List.of());
  }

  private static Stream<TableColumn> find(StructType schema, List<String> names) {
    return names.stream().map(name -> TableColumn.find(schema, name));
  }

  private static TableColumn[] keys(StructType schema, List<String> names) {
    return find(schema, names).map(TableColumn::requireKey).toArray(TableColumn[]::new);
  }
}
