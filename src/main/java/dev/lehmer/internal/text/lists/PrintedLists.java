package dev.lehmer.internal.text.lists;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.lists.account.LineKind;
import dev.lehmer.internal.text.lists.account.PrintingMistakes;
import dev.lehmer.internal.text.lists.account.SkippedLines;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Expected;
import dev.lehmer.internal.text.lists.candidates.Expected.Shape;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.lists.choice.OrderedHeader;
import dev.lehmer.internal.text.lists.choice.PrintedPositions;
import dev.lehmer.internal.text.lists.choice.SampleFinder;
import dev.lehmer.internal.text.lists.choice.TextForm;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.SpanReader;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lists in a text, however a program printed them. It does not check that they have the
 * same items: a line that looks like a bad sample is passed on, for the caller to refuse. Not
 * thread-safe.
 */
public final class PrintedLists {
  private static final int PREVIEW = 64;
  private static final int PREVIEW_ITEMS = 100_000;

  private final TextAccount account = new TextAccount();
  private final TextInput input;
  private final SampleFinder finder;
  private final SkippedLines skipped;
  private final Tokenizer tokenizer;
  private final SpanReader spans;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final UnaryOperator<Row> rewrite;
  private final List<Row> preview;

  private final Shape shape;

  /** The list whose draws are being given one by one, and how many of them have been. */
  private @Nullable Row draws;

  private int drawn;

  /** What ended the preview; it is thrown in its turn. */
  private @Nullable IllegalArgumentException failure;

  /** Reads the start of a text of which nothing has been read. It must hold a list. */
  public PrintedLists(TextInput input, Expected expected) throws IOException {
    account.addLines(LineKind.TITLE, input.lineNumber());
    TextForm form = TextForm.of(input, expected, account);

    finder = form.finder();
    finder.addConditions(account);
    this.input = input;
    shape = expected.shape();
    skipped =
        new SkippedLines(
            form.lines(), finder.firstSamples(), finder.firstCount(), finder.label(), account);
    tokenizer = new Tokenizer(input, form.syntax());
    tokenizer.tell(skipped::addUnread);
    if (form.hasHashItem(expected.vocabulary())) {
      tokenizer.readComments();
    }
    spans = new SpanReader(input, tokenizer, skipped::beside);
    readAhead();
    if (ahead.isEmpty()) {
      throw failure == null ? expected.noneIn(input) : failure;
    }
    if (OrderedHeader.isFirstOf(List.copyOf(ahead), finder, expected)) {
      Row header = ahead.remove();
      account.addHeader(header, Row.haveSameItems(List.of(header, ahead.element())));
    }
    rewrite = PrintedPositions.remover(List.copyOf(ahead), expected, account);
    preview = ahead.stream().map(rewrite).toList();
    PrintingMistakes.check(preview, expected, account);
  }

  /** The first lists, at least one. {@link #next} gives them too. */
  public List<Row> preview() {
    return preview;
  }

  /** The next list, or null after the last. */
  public @Nullable Row next() throws IOException {
    if (ahead.isEmpty() && failure != null) {
      throw failure;
    }
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    return row == null ? null : rewrite.apply(row);
  }

  /** Whether the text says where each item started, as a map does. */
  public boolean namesPositions() {
    return finder.namesPositions();
  }

  /** What has been passed over; for when no more lists are wanted. */
  public TextAccount finish() {
    // Lists that stand alone come from no shuffle that could have failed.
    if (shape != Shape.SEPARATE) {
      skipped.finish();
    }
    account.setLinesRead(input.lineNumber());
    return account;
  }

  private void readAhead() throws IOException {
    try {
      long items = 0;
      for (Row row; (row = read()) != null; ) {
        ahead.add(row);
        items += row.size();
        if (ahead.size() == PREVIEW || (items > PREVIEW_ITEMS && ahead.size() > 1)) {
          return;
        }
      }
    } catch (IllegalArgumentException e) {
      failure = e;
    }
  }

  private @Nullable Row read() throws IOException {
    if (draws != null && drawn < draws.size()) {
      return draws.item(drawn++);
    }
    Row row = find();
    if (row == null) {
      return null;
    }
    skipped.sampleFound(row);
    draws = shape == Shape.DRAWS ? row : null;
    drawn = 1;
    return draws == null ? row : row.item(0);
  }

  private @Nullable Row find() throws IOException {
    while (true) {
      Row row = spans.isBetweenLines() ? finder.inPlainLine(tokenizer) : null;
      if (row != null) {
        tokenizer.skipLine();
        return row;
      }
      Span span = spans.next();
      if (span == null) {
        return finder.atEnd();
      } else if (span.isLine()) {
        row = span.tokens().isEmpty() ? null : finder.inLine(span, skipped);
      } else if ((row = finder.inGroup(span)) != null) {
        spans.take(finder.groupsIn(span));
      }
      if (row != null) {
        return row;
      }
    }
  }
}
