package dev.lehmer.internal.records.input;

import dev.lehmer.internal.formats.Batch;
import dev.lehmer.internal.formats.Dialect;
import dev.lehmer.internal.formats.RecordFormat;
import dev.lehmer.internal.formats.RecordScanner;
import dev.lehmer.internal.formats.layout.TableLayout;
import dev.lehmer.internal.records.store.Storage;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The records of one or more shards, in turn. The first shard that is not empty gives the dialect,
 * the byte-order mark and the header, and the others must agree with it. Not thread-safe.
 */
final class Concatenation implements Batch.Source, RecordScanner.Lookahead {
  final RecordReader first;

  private final Iterator<InputBytes> rest;
  private final Listener listener;

  private RecordReader current;
  private boolean ended;

  Concatenation(
      List<InputBytes> shards,
      Function<byte[], TableLayout> layouts,
      Storage storage,
      Listener caller)
      throws IOException {
    listener = shards.size() == 1 ? caller : new OncePerRemedy(caller);
    rest = shards.iterator();
    current = new RecordReader(rest.next(), layouts, storage, listener);
    while (current.isEmpty() && rest.hasNext()) {
      leave();
      current = new RecordReader(rest.next(), layouts, storage, listener);
    }
    first = current;
  }

  @Override
  public boolean next(Batch batch) throws IOException {
    while (!ended && !current.next(batch)) {
      if (current != first) {
        requireSameHeader();
      }
      ended = !rest.hasNext();
      if (!ended) {
        leave();
        current = first.following(rest.next());
        requireSameDialect();
        warnOfRepeatedHeader();
      }
    }
    return !ended;
  }

  @Override
  public int peek(byte[] to, int from, int length) throws IOException {
    return current.peek(to, from, length);
  }

  String place(long lineEndsBack) {
    return current.place(lineEndsBack);
  }

  /** Keeps the open files and the memory the same for any number of shards. */
  private void leave() throws IOException {
    current.origin.close();
    if (current != first) {
      current.front.free();
    }
  }

  private void requireSameDialect() throws IOException {
    Dialect ours = first.dialect;
    Dialect theirs = current.dialect;
    if (!current.isEmpty() && ours.encoding != theirs.encoding) {
      throw unlike("encoding");
    } else if (!current.isEmpty() && ours.terminator != theirs.terminator) {
      throw unlike("kind of line end");
    }
  }

  private void requireSameHeader() throws IOException {
    if (!current.isEmpty() && !headerLines(first).equals(headerLines(current))) {
      throw unlike("header");
    }
  }

  /** Blank lines, and LF against CRLF, make no difference. */
  private static List<String> headerLines(RecordReader reader) throws IOException {
    String header = new String(reader.header(), reader.dialect.encoding.charset());
    return header.lines().filter(line -> !line.isBlank()).toList();
  }

  /** Different tables that start with the same row of words have a header. */
  private void warnOfRepeatedHeader() {
    List<String> firstLines = firstLines(first.layout);
    List<String> lines = firstLines(current.layout);
    if (lines.size() == 2
        && firstLines.size() == 2
        && lines.get(0).equals(firstLines.get(0))
        && !lines.get(1).equals(firstLines.get(1))
        && lines.get(0).matches("(?s)[^{\\[,;\t]*+[,;\t].*")
        && lines.get(0).chars().anyMatch(Character::isLetter)) {
      listener.warn(
          new Warning(
              Warning.Kind.HEADER,
              (current.origin.name() + ": starts with the same row as " + first.origin.name())
                  + ", and both are shuffled as data; give --header"));
    }
  }

  /** The first two lines of a shard, if they are taken for data. */
  private static List<String> firstLines(TableLayout layout) {
    RecordFormat format = layout.format;
    return format.raw() || format.headerRows() > 0 || format.joinsLines()
        ? List.of()
        : layout.start.text.lines().limit(2).toList();
  }

  private IOException unlike(String what) {
    return new IOException(
        current.origin.name()
            + (": has another " + what + " than " + first.origin.name())
            + ", so they cannot be read as one");
  }

  /** A thousand shards with one fault get one warning. */
  private static final class OncePerRemedy implements Listener {
    private final Listener listener;
    private final Set<String> remedies = new HashSet<>();

    OncePerRemedy(Listener listener) {
      this.listener = listener;
    }

    @Override
    public void progress(Step step, long done, long total) {
      listener.progress(step, done, total);
    }

    @Override
    public void note(String message) {
      listener.note(message);
    }

    @Override
    public void warn(Warning warning) {
      String message = warning.message();
      String remedy = message.substring(message.lastIndexOf(';') + 1);
      // The shards share their header, so any doubt about it is the same one.
      if (remedies.add(warning.kind() == Warning.Kind.HEADER ? "" : remedy)) {
        listener.warn(warning);
      }
    }
  }
}
