package dev.lehmer.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.content.FileKind;
import dev.lehmer.internal.text.TextInput;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import dev.lehmer.notice.WarningException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A command's standard streams. Text goes out as UTF-8 with LF endings, whatever the platform. */
public final class Console implements Listener {
  private static final int HEAD = 1 << 16;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final BooleanSupplier terminal;
  private final String encoding;
  private boolean strict;

  public Console(InputStream in, OutputStream out, OutputStream err, BooleanSupplier terminal) {
    this(in, out, err, terminal, UTF_8.name());
  }

  private Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      BooleanSupplier terminal,
      String encoding) {
    this.encoding = encoding;
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.terminal = terminal;
  }

  // System.out would hide a full disk or a closed pipe.
  public static Console system() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Console::standardErrorIsTerminal,
        ArgumentText.encoding());
  }

  public InputStream in() {
    return in;
  }

  public OutputStream out() {
    return out;
  }

  public PrintStream err() {
    return err;
  }

  /** Whether a person is watching standard error. */
  public boolean isTerminal() {
    return terminal.getAsBoolean();
  }

  /** The encoding of the locale in which the arguments were typed. */
  String encoding() {
    return encoding;
  }

  public void print(String text) throws IOException {
    out.write(ArgumentText.bytes(text));
  }

  public void println(String line) throws IOException {
    print(line);
    out.write('\n');
  }

  /** Tells the user, in one line of standard error, of something that does not stop the command. */
  @Override
  public void note(String message) {
    err.println("lehmer: note: " + Messages.oneLine(message));
  }

  /** Sets whether {@link #warn} ends the command. */
  public void setStrict(boolean strict) {
    this.strict = strict;
  }

  /**
   * As {@link #note}, for a result that is probably not the one meant. Under {@code --strict} it is
   * an error, so call it before any file is replaced.
   */
  @Override
  public void warn(Warning warning) {
    if (strict) {
      throw new WarningException(warning);
    }
    err.println("lehmer: warning: " + Messages.oneLine(warning.message()));
  }

  public void flush() throws IOException {
    out.flush();
  }

  /** Opens a text file, or standard input for "-" or no name. */
  public TextInput openText(@Nullable String file) throws IOException {
    if (file == null || file.equals("-")) {
      return textOf(in, "standard input");
    }
    Path path = Path.of(file);
    if (Files.isDirectory(path)) {
      throw new IOException(file + ": is a directory");
    }
    InputStream stream = Files.newInputStream(path);
    try {
      return textOf(stream, file);
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  // One read is enough to tell a file's kind, and does not wait for more lines to be typed.
  private static TextInput textOf(InputStream stream, String name) throws IOException {
    PushbackInputStream text = new PushbackInputStream(stream, HEAD);
    byte[] head = new byte[HEAD];
    int length = Math.max(0, text.read(head));
    String objection = FileKind.objection(name, Arrays.copyOf(head, length));
    if (objection != null) {
      throw new IllegalArgumentException(name + " " + objection);
    }
    text.unread(head, 0, length);
    return new TextInput(text, name);
  }

  /** What to do with one line of input. */
  public interface LineAction {
    void accept(String line) throws IOException;
  }

  /** Acts on each line of standard input that is not blank, stripped. Errors get its number. */
  public void forEachLine(LineAction action) throws IOException {
    forEachLine(openText(null), action);
  }

  /** The same for any text. */
  public static void forEachLine(TextInput input, LineAction action) throws IOException {
    for (String line; (line = input.readLine()) != null; ) {
      try {
        if (!line.isBlank()) {
          action.accept(line.strip());
        }
      } catch (IllegalArgumentException e) {
        throw input.error(e.getMessage());
      }
    }
  }

  // System.console() is null as soon as the output is redirected, which is the usual case here.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean standardErrorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}
