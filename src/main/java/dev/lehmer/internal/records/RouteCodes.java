package dev.lehmer.internal.records;

import dev.lehmer.internal.formats.fields.FieldException;
import dev.lehmer.internal.formats.fields.Fields;
import dev.lehmer.internal.formats.fields.Header;
import dev.lehmer.internal.formats.fields.Value;
import dev.lehmer.internal.records.input.RowReader;
import dev.lehmer.internal.records.store.Spool;
import dev.lehmer.internal.records.store.SpoolBytes;
import dev.lehmer.internal.records.store.Storage;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Keeps the ticket that a router gives each row, until it can say the parts. Not thread-safe. */
final class RouteCodes implements RowReader.Visitor {
  /** A ticket is stored seven bits to a byte, and this bit says that more follow. */
  private static final int MORE = 0x80;

  private static final int LONGEST = 5;

  private final Router router;
  private final Storage storage;
  private final Spool spool;
  private final byte[] buffer = new byte[1 << 13];
  private int buffered;
  private long count;

  RouteCodes(Router router, Storage storage) {
    this.router = router;
    this.storage = storage;
    spool = SpoolBytes.aside(storage);
  }

  @Override
  public List<String> columns(Header header) {
    return router.columns(header);
  }

  @Override
  public void visit(Fields row, Value record) throws IOException, FieldException {
    int rest = router.ticket(row);
    for (; rest >= MORE; rest >>>= 7) {
      buffer[buffered++] = (byte) (rest | MORE);
    }
    buffer[buffered++] = (byte) rest;
    count++;
    if (buffered > buffer.length - LONGEST) {
      spool.append(buffer, 0, buffered);
      buffered = 0;
    }
  }

  /** One byte for each row, in the input's order: its part. Called once, after the last row. */
  Spool toParts() throws IOException {
    spool.append(buffer, 0, buffered);
    IntUnaryOperator partOf = router.parts();
    SpoolBytes codes = new SpoolBytes(spool);
    Spool parts = SpoolBytes.aside(storage);
    for (long left = count; left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      toParts(codes, partOf, length);
      parts.append(buffer, 0, length);
    }
    spool.free();
    return parts;
  }

  private void toParts(SpoolBytes codes, IntUnaryOperator partOf, int length) {
    for (int i = 0; i < length; i++) {
      int ticket = 0;
      for (int shift = 0, piece = MORE; piece >= MORE; shift += 7) {
        piece = codes.getAsInt();
        ticket |= (piece & (MORE - 1)) << shift;
      }
      buffer[i] = (byte) partOf.applyAsInt(ticket);
    }
  }
}
