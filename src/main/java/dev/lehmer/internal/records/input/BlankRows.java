package dev.lehmer.internal.records.input;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.fields.RecordText;
import dev.lehmer.internal.formats.fields.Value;
import dev.lehmer.internal.text.Phrases;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Leaves out the records that hold nothing but white space and delimiters. Not thread-safe. */
final class BlankRows implements Batch.Source {
  private final Input input;
  private final Batch.Source source;
  private final Listener listener;
  private final RecordText text;

  /** The start of an unfinished record, held back while it may yet prove blank. */
  private final Value held = new Value();

  /** Whether the start of the unfinished record has been handed on. */
  private boolean begun;

  // A batch that became too long when what was held had to go in front of it.
  private @Nullable Batch backlog;
  private int backlogBytes;
  private int backlogRecords;

  private long rows;
  private long dropped;

  BlankRows(Input input, Batch.Source source, Listener listener) {
    this.input = input;
    this.source = source;
    this.listener = listener;
    text = new RecordText(input.dialect());
  }

  @Override
  public boolean next(Batch batch) throws IOException {
    if (backlog == null) {
      if (!source.next(batch)) {
        report();
        return false;
      } else if (held.length() == 0) {
        removeBlanks(batch);
        return true;
      }
      backlog = afterHeld(batch);
      removeBlanks(backlog);
    }
    takeFrom(backlog, batch);
    return true;
  }

  private void report() {
    if (dropped > 0) {
      listener.warn(
          new Warning(
              Warning.Kind.LEFT_OUT,
              input.name() + ": left out " + Phrases.count(dropped, "blank row")));
      dropped = 0;
    }
  }

  private void removeBlanks(Batch batch) {
    int kept = 0;
    int removed = 0;
    int start = 0;
    for (int i = 0; i < batch.count; i++) {
      int end = batch.ends[i];
      if (!begun && text.isBlank(batch.data, start, end)) {
        removed += end - start;
        input.blanks.add(rows + kept);
      } else {
        moveBack(batch, start, end, removed);
        batch.ends[kept++] = end - removed;
      }
      begun = false;
      start = end;
    }
    dropped += batch.count - kept;
    batch.count = kept;
    rows += kept;
    input.blanks.end(rows);
    if (!begun && text.isBlank(batch.data, start, batch.length)) {
      held.append(batch.data, start, batch.length);
      batch.length = start - removed;
    } else {
      begun = true;
      moveBack(batch, start, batch.length, removed);
      batch.length -= removed;
    }
  }

  private static void moveBack(Batch batch, int from, int to, int distance) {
    if (distance > 0) {
      System.arraycopy(batch.data, from, batch.data, from - distance, to - from);
    }
  }

  private Batch afterHeld(Batch batch) {
    Batch joined = new Batch(held.length() + batch.length);
    joined.length = held.length() + batch.length;
    System.arraycopy(held.bytes, 0, joined.data, 0, held.length());
    System.arraycopy(batch.data, 0, joined.data, held.length(), batch.length);
    for (int i = 0; i < batch.count; i++) {
      joined.addEnd(held.length() + batch.ends[i]);
    }
    held.clear();
    backlogBytes = 0;
    backlogRecords = 0;
    return joined;
  }

  private void takeFrom(Batch whole, Batch batch) {
    batch.length = Math.min(batch.data.length, whole.length - backlogBytes);
    batch.count = 0;
    System.arraycopy(whole.data, backlogBytes, batch.data, 0, batch.length);
    int end = backlogBytes + batch.length;
    while (backlogRecords < whole.count && whole.ends[backlogRecords] <= end) {
      batch.addEnd(whole.ends[backlogRecords++] - backlogBytes);
    }
    backlogBytes = end;
    if (end == whole.length) {
      backlog = null;
    }
  }
}
