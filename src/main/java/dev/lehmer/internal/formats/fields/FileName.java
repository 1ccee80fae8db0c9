package dev.lehmer.internal.formats.fields;

import dev.lehmer.internal.formats.compression.Compression;
import java.util.List;

/**
 * A file's name in its parts, such as {@code data}, {@code .csv} and {@code .gz}. Each may be
 * empty.
 */
public record FileName(String stem, String type, String packing) {
  /** From a name without folders. */
  public static FileName of(String name) {
    int typeEnd = name.length() - Compression.suffixOf(name).length();
    int dot = name.lastIndexOf('.', typeEnd - 1);
    int stemEnd = dot > 0 ? dot : typeEnd;
    return new FileName(
        name.substring(0, stemEnd), name.substring(stemEnd, typeEnd), name.substring(typeEnd));
  }

  /** The type and the packing. */
  public String suffix() {
    return type + packing;
  }

  /** Whether the type is this one, such as {@code .csv}, in any case. */
  public boolean is(String wanted) {
    return type.equalsIgnoreCase(wanted);
  }

  public boolean isTsv() {
    return is(".tsv");
  }

  public boolean isTableType() {
    return is(".csv") || isTsv();
  }

  /** Whether to expect CSV with a header: the type says so, or these columns need names. */
  public boolean isTable(List<String> columns) {
    return isTableType()
        || (!type.matches("(?i)\\.(jsonl?|ndjson)")
            && !columns.stream().allMatch(column -> column.matches("[0-9]+(,[0-9]+)*")));
  }
}
