package dev.lehmer.internal.records.input;

import static dev.lehmer.internal.formats.RecordFormat.ANY_DELIMITER;
import static dev.lehmer.internal.formats.RecordFormat.NO_DELIMITER;

import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.fields.BareTabs;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.HeaderDoubts;
import dev.lehmer.internal.formats.fields.TitleRows;
import dev.lehmer.internal.formats.layout.Titles;
import dev.lehmer.internal.records.input.RowReader.Blanks;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the start of an input tells a split about its rows. Not thread-safe. */
public final class RowFormat {
  private final RecordFormat given;
  private final Titles titles;
  private int titleRows;
  private @Nullable String doubt;

  /** Whether it is CSV or JSON Lines, in which a blank row is no data. */
  private boolean isTable;

  private RowFormat(RecordFormat given, Titles titles) {
    this.given = given;
    this.titles = titles;
  }

  /** Opens an input without its blank rows, if it is a table. The visitor sees each row. */
  public static Input open(
      List<InputBytes> shards,
      RecordFormat given,
      Titles titles,
      RowReader.@Nullable Visitor visitor,
      Storage storage,
      Listener listener)
      throws IOException {
    RowFormat format = new RowFormat(given, titles);
    Input input = new Input(shards, format::complete, storage, listener);
    if (format.titleRows > 0) {
      listener.warn(
          new Warning(
              Warning.Kind.HEADER,
              (input.name() + ": the header is taken to be row " + (format.titleRows + 1))
                  + ", and the rows above it for a title; see --header-rows"));
    }
    if (format.doubt != null) {
      listener.warn(new Warning(Warning.Kind.HEADER, input.name() + ": " + format.doubt));
    }
    if (visitor != null) {
      Blanks blanks = format.isTable ? Blanks.SKIP : Blanks.READ;
      input.filter(source -> new RowReader(input, source, blanks, visitor, listener));
    }
    if (format.isTable) {
      input.filter(source -> new BlankRows(input, source, listener));
    }
    return input;
  }

  /** The format for an input that starts with these bytes. */
  private RecordFormat complete(byte[] head) {
    if (given.raw() || given.lines() != 1) {
      return given;
    }
    Dialect dialect = new Dialect(given, head);
    boolean isCsv = given.delimiter() != NO_DELIMITER;
    boolean isJson = Fields.isJsonObject(dialect.encoding.outline(head, dialect.markLength));
    isTable = isCsv || isJson;
    if (isJson && given.delimiter() == ANY_DELIMITER) {
      return given.withDelimiter(NO_DELIMITER).withHeaderRows(0);
    } else if (isCsv && titles == Titles.FIND && given.headerRows() == 1) {
      titleRows = TitleRows.count(dialect, head);
      doubt = HeaderDoubts.ofTable(given.withHeaderRows(1 + titleRows), head);
    } else if (!isTable && titles == Titles.FIND && given.headerRows() == 0) {
      doubt = HeaderDoubts.ofLines(given, head);
    }
    RecordFormat format = given.withHeaderRows(given.headerRows() + titleRows);
    boolean isBare = given.delimiter() == '\t' && !isJson && BareTabs.quotesAreText(given, head);
    return isBare ? format.withDelimiter(NO_DELIMITER) : format;
  }
}
