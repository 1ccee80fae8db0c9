package dev.lehmer.cli.files;

import dev.lehmer.cli.shared.Console;
import dev.lehmer.notice.InputLayout;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongSupplier;

/** What a shuffle shows on standard error: warnings, a progress bar, and that it was cut short. */
final class ShuffleDisplay implements Listener, AutoCloseable {
  private static final long FIRST_DELAY = 1_000_000_000;
  private static final long DELAY = 100_000_000;
  private static final int CELLS = 30;

  /** How the inputs were read, for a command that shows it at the end. */
  final List<InputLayout> layouts = new ArrayList<>();

  private final Console console;
  private final Set<Step> shown;
  private final LongSupplier nanos;
  private final Thread onSignal = new OnSignal();
  private long due;
  private int drawn;
  private boolean interrupted;

  /** Draws a bar for the given steps, once the work has taken a second. */
  ShuffleDisplay(Console console, Set<Step> shown, LongSupplier nanos) {
    this.console = console;
    this.shown = shown;
    this.nanos = nanos;
    due = nanos.getAsLong() + FIRST_DELAY;
    try {
      Runtime.getRuntime().addShutdownHook(onSignal);
    } catch (IllegalStateException e) {
      // A signal has come already, and the work will not start.
    }
  }

  @Override
  public synchronized void progress(Step step, long done, long total) {
    if (interrupted || !shown.contains(step)) {
      erase();
    } else if (nanos.getAsLong() - due >= 0) {
      due = nanos.getAsLong() + DELAY;
      String line =
          String.format("%-9s %s", step.name().toLowerCase(Locale.ROOT), amount(step, done, total));
      console.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      drawn = line.length();
    }
  }

  @Override
  public synchronized void warn(Warning warning) {
    erase();
    console.warn(warning);
  }

  @Override
  public synchronized void note(String message) {
    erase();
    console.note(message);
  }

  @Override
  public synchronized void inputRead(InputLayout layout) {
    layouts.add(layout);
  }

  @Override
  public void close() {
    erase();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException e) {
      // A signal has come, and the hook is saying so.
    }
  }

  private static String amount(Step step, long done, long total) {
    if (total == 0) {
      return step == Step.READING ? done / 1_000_000 + " MB" : done + " records";
    }
    double share = Math.min(1, (double) done / total);
    int cells = (int) (share * CELLS);
    return "[" + "#".repeat(cells) + ".".repeat(CELLS - cells) + "] " + (int) (share * 100) + "%";
  }

  private synchronized void erase() {
    if (drawn > 0) {
      console.err().print("\r" + " ".repeat(drawn) + "\r");
      drawn = 0;
    }
  }

  private synchronized void sayInterrupted() {
    interrupted = true;
    erase();
    console.err().println("lehmer: interrupted");
  }

  private final class OnSignal extends Thread {
    @Override
    public void run() {
      sayInterrupted();
    }
  }
}
