package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Decides each row's part from its fields, once it has seen all rows. */
public interface Router {
  /** The columns to read. With none, a row's one value is all of its text. */
  List<String> columns(Header header);

  /** Notes the next row, and returns a number, 0 or more, that {@link #parts} will be given. */
  int ticket(Fields row) throws IOException;

  /** Turns the codes, in the input's order, into parts. Called once. */
  IntUnaryOperator parts() throws IOException;
}
