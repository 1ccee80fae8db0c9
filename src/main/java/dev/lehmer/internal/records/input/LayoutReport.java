package dev.lehmer.internal.records.input;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.FieldValue;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.notice.InputLayout;
import dev.lehmer.notice.InputLayout.Format;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** Tells the user how an input was read. */
final class LayoutReport {
  /** A header is cut into names in memory, which a split needs for nothing else. */
  private static final int LONGEST_HEADER = 1 << 22;

  private static final int NAMES_SHOWN = 5;

  private LayoutReport() {}

  /** For an input whose header has been read. */
  static InputLayout of(Input input) throws IOException {
    TableLayout layout = input.layout();
    Dialect dialect = layout.dialect;
    boolean fits = input.front().size() <= LONGEST_HEADER;
    byte[] front = fits ? input.header() : new byte[0];
    Header header = new Header(dialect, front, new FieldValue());
    boolean hasHeader = layout.format.headerRows() > 0 || dialect.isArff();
    List<String> names = hasHeader ? header.names() : List.of();
    int above = names.isEmpty() ? dialect.scan(front, 0).count : header.rowsAbove();
    Format format = format(layout);
    int delimiter = dialect.delimiter == RecordFormat.NO_DELIMITER ? '\t' : dialect.delimiter;
    boolean isCut = format != Format.JSON_LINES && format != Format.ARFF;

    StringJoiner line = new StringJoiner(", ", input.name() + ": read as ", "");
    line.add(describe(format, layout));
    if (dialect.encoding.width > 1) {
      line.add("in " + dialect.encoding.unicode());
    }
    if (isCut) {
      line.add("delimiter " + RecordFormat.spelled(delimiter));
    }
    if (above > 0) {
      line.add(Phrases.count(above, "row") + (names.isEmpty() ? " in front" : " above the header"));
    }
    if (!fits) {
      line.add(Phrases.count(input.front().size(), "byte") + " in front");
    } else {
      line.add(names.isEmpty() ? "no header" : "header " + Header.listed(names, NAMES_SHOWN));
    }
    return new InputLayout(
        input.name(),
        format,
        dialect.encoding.unicode(),
        !isCut ? "" : delimiter == RecordFormat.BLANKS ? "blanks" : Character.toString(delimiter),
        above,
        names,
        Messages.oneLine(line.toString()));
  }

  private static Format format(TableLayout layout) {
    if (layout.format.joinsLines()) {
      return Format.BLOCKS;
    }
    return switch (layout.kind) {
      case JSON_LINES -> Format.JSON_LINES;
      case ARFF -> Format.ARFF;
      default -> layout.dialect.isCsv() ? Format.CSV : Format.LINES;
    };
  }

  private static String describe(Format format, TableLayout layout) {
    RecordFormat records = layout.format;
    return switch (format) {
      case LINES -> layout.kind == TableLayout.Kind.TSV ? "lines whose quotes are text" : "lines";
      case CSV, ARFF -> format.name();
      case JSON_LINES -> "JSON Lines";
      case BLOCKS -> {
        if (!records.recordStart().isEmpty()) {
          yield "records that start with " + Messages.quote(records.recordStart());
        }
        yield records.paragraphs() ? "paragraphs" : "records of " + records.lines() + " lines";
      }
    };
  }
}
