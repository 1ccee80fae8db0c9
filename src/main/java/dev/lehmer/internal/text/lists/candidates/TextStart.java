package dev.lehmer.internal.text.lists.candidates;

import dev.lehmer.internal.text.TextInput;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.SpanReader;
import dev.lehmer.internal.text.tokens.Syntax;
import dev.lehmer.internal.text.tokens.Token;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first spans of a text, which is then rewound.
 *
 * @param isFinal whether reading further would show no more
 * @param failure what ended it early; reading the text meets it again, after the samples before it
 */
public record TextStart(
    List<Span> spans, boolean isFinal, @Nullable IllegalArgumentException failure) {

  /** Fewer show no form, so a long first line would only be read again with a larger budget. */
  private static final int FEWEST_SPANS = 3;

  /** Reads until the tokens fill about so many bytes. */
  public static TextStart of(TextInput input, Syntax syntax, long budget) throws IOException {
    long most = SpanReader.MAX_WEIGHT / 2;
    SpanReader reader = new SpanReader(input, new Tokenizer(input, syntax), tokens -> {});
    List<Span> spans = new ArrayList<>();
    input.keep();
    try {
      for (Span span; (span = reader.next()) != null; ) {
        spans.add(span);
        if (reader.weight() > (spans.size() < FEWEST_SPANS ? most : Math.min(budget, most))) {
          return new TextStart(spans, reader.weight() > most, null);
        }
      }
      return new TextStart(spans, true, null);
    } catch (IllegalArgumentException e) {
      return new TextStart(spans, true, e);
    } finally {
      input.rewind();
    }
  }

  public List<Span> lines() {
    return spans.stream().filter(Span::isLine).toList();
  }

  public List<Span> groups() {
    return spans.stream().filter(span -> !span.isLine()).toList();
  }

  /** The words and numbers, in and outside brackets. */
  public Stream<Token> words() {
    return spans.stream().flatMap(span -> span.tokens().stream()).filter(Token::isScalar);
  }

  /** Whether the other syntax could give other spans. */
  public boolean differsIn(Syntax other) {
    Stream<String> texts = spans.stream().map(span -> span.source().text()).distinct();
    return failure != null
        || texts
            .flatMapToInt(String::chars)
            .anyMatch(c -> other.ignores((char) c) || other.endsRow((char) c));
  }
}
