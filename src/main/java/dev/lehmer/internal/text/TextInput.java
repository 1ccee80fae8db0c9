package dev.lehmer.internal.text;

import static dev.lehmer.internal.check.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark, and ended by LF, CRLF or CR. Any other encoding is an error, never a guess. Not
 * thread-safe.
 */
public final class TextInput implements Closeable {
  /** Enough for the longest rank, or a permutation of ten million items. */
  public static final int MAX_LINE = 100_000_000;

  /** What a growing line may hold: it is copied as it grows, and may need two bytes a character. */
  private static final long HEAP_SHARE = Runtime.getRuntime().maxMemory() / 8;

  private static final int BUFFER = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final InputStream in;
  private final String name;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes;
  private final CharBuffer decoded;
  private CharBuffer chars = CharBuffer.allocate(0);

  /** All text so far while it is kept for {@link #rewind}, and the part of it to be read again. */
  private @Nullable List<char[]> kept;

  private final Deque<char[]> again = new ArrayDeque<>();
  private long keptLength;
  private boolean ended;
  private boolean afterReturn;
  private boolean inLine;
  private long linesAbove;
  private long lineNumber;

  /** Reads {@code in}, which errors call {@code name}. */
  public TextInput(InputStream in, String name) throws IOException {
    bytes = ByteBuffer.allocate(BUFFER);
    decoded = CharBuffer.allocate(BUFFER);
    // Two plain bytes settle it; waiting for more would stall someone typing a short first line.
    // On JDK 17, FileInputStream.readNBytes(int) seeks, which fails on a pipe.
    bytes.position(in.readNBytes(bytes.array(), 0, 2));
    if (bytes.position() == 2 && (bytes.get(0) <= 0 || bytes.get(1) == 0)) {
      bytes.position(2 + in.readNBytes(bytes.array(), 2, 2));
    }
    this.in = in;
    this.name = name;
    decoder =
        Encoding.ofText(Arrays.copyOf(bytes.array(), bytes.flip().limit())).unicode().newDecoder();
  }

  /** Reads a text that is already in memory. Errors name no file and no line. */
  public TextInput(String text) {
    in = InputStream.nullInputStream();
    name = "";
    decoder = UTF_8.newDecoder();
    bytes = ByteBuffer.allocate(0);
    decoded = CharBuffer.allocate(0);
    ended = true;
    if (!text.isEmpty()) {
      again.add(text.toCharArray());
    }
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String readLine() throws IOException {
    return readLine((int) Math.min(MAX_LINE, HEAP_SHARE));
  }

  /** The next line, which must have at most so many characters, or null after the last. */
  public @Nullable String readLine(int most) throws IOException {
    String line = readPart(most + 1);
    if (line != null && (inLine || line.length() > most)) {
      throw error(
          "a line must have at most "
              + most
              + " characters"
              + (most == HEAP_SHARE ? " in this heap (raise it with -Xmx)" : ""));
    }
    return line;
  }

  /**
   * The rest of the line, or at least {@code least} characters of it if {@link #isInLine} then says
   * so; null after the last line.
   */
  public @Nullable String readPart(int least) throws IOException {
    StringBuilder longPart = null;
    while (chars.hasRemaining() || refill()) {
      char[] buffer = chars.array();
      int start = chars.position();
      if (afterReturn && buffer[start] == '\n') {
        chars.position(++start);
      }
      afterReturn = false;
      int limit = chars.limit();
      int end = start;
      while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
        end++;
      }
      chars.position(Math.min(end + 1, limit));
      if (end < limit) {
        afterReturn = buffer[end] == '\r';
        return finish(
            longPart == null
                ? new String(buffer, start, end - start)
                : longPart.append(buffer, start, end - start).toString());
      }
      longPart = longPart == null ? new StringBuilder() : longPart;
      if (longPart.append(buffer, start, end - start).length() >= least) {
        String part = finish(longPart.toString());
        inLine = true;
        return part;
      }
    }
    String rest = longPart == null ? "" : longPart.toString();
    return rest.isEmpty() && !inLine ? null : finish(rest);
  }

  /** Whether the part last read stopped short of its line's end. */
  public boolean isInLine() {
    return inLine;
  }

  /** Keeps the text, from its start, for {@link #rewind}. Nothing may have been read yet. */
  public void keep() {
    kept = new ArrayList<>();
    keptLength = 0;
  }

  /** Goes back to the start of the kept text, and keeps no more of it. */
  public void rewind() {
    List<char[]> read = Objects.requireNonNull(kept);
    for (int i = read.size() - 1; i >= 0; i--) {
      again.addFirst(read.get(i));
    }
    kept = null;
    chars = CharBuffer.allocate(0);
    afterReturn = false;
    inLine = false;
    lineNumber = linesAbove;
  }

  /** Numbers the lines as if so many had been passed over. Nothing may have been read yet. */
  public void startAfter(long lines) {
    linesAbove = lines;
    lineNumber = lines;
  }

  /** The number of the line last read, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** An error about the line last read, which names the file and the line. */
  public IllegalArgumentException error(@Nullable String message) {
    return error(lineNumber, message);
  }

  /** An error about an earlier line, or about the whole text if the line is 0. */
  public IllegalArgumentException error(long line, @Nullable String message) {
    String place = line == 0 ? name : name + ", line " + line;
    return new IllegalArgumentException(name.isEmpty() ? message : place + ": " + message);
  }

  /** An error about a line, which shows its text too. */
  public IllegalArgumentException error(long line, @Nullable String message, String text) {
    return error(line, name.isEmpty() ? message : message + "; the line is " + quote(text.strip()));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  // Joined files have a mark at the start of later lines too.
  private String finish(String part) {
    if (inLine) {
      inLine = false;
      return part;
    }
    lineNumber++;
    return !part.isEmpty() && part.charAt(0) == BYTE_ORDER_MARK ? part.substring(1) : part;
  }

  private boolean refill() throws IOException {
    if (kept != null && keptLength > HEAP_SHARE) {
      throw error("the samples must begin sooner in this heap (raise it with -Xmx)");
    }
    chars = again.isEmpty() ? decode() : CharBuffer.wrap(again.remove());
    if (kept != null && chars.hasRemaining()) {
      kept.add(Arrays.copyOf(chars.array(), chars.limit()));
      keptLength += chars.limit();
    }
    return chars.hasRemaining();
  }

  // A Reader would report bad bytes a buffer early, and so on the wrong line.
  private CharBuffer decode() throws IOException {
    while (true) {
      boolean malformed = decoder.decode(bytes, decoded.clear(), ended).isError();
      if (decoded.flip().hasRemaining()) {
        return decoded;
      }
      if (malformed) {
        throw error(
            inLine ? lineNumber : lineNumber + 1,
            "the text is not valid " + decoder.charset() + "; save the file as UTF-8");
      }
      if (ended) {
        return decoded;
      }
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
  }
}
