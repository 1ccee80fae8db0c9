package dev.lehmer.internal.text.lists.choice;

import dev.lehmer.internal.text.lists.account.SkippedLines;
import dev.lehmer.internal.text.lists.account.TextAccount;
import dev.lehmer.internal.text.lists.candidates.Row;
import dev.lehmer.internal.text.tokens.Span;
import dev.lehmer.internal.text.tokens.Tokenizer;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the samples out of a text's spans, in the way that its start showed. */
public interface SampleFinder {
  /** The spans at the start of the text that are samples, or parts of them. */
  List<Span> firstSamples();

  /** How many samples those are. */
  default int firstCount() {
    return firstSamples().size();
  }

  /** The word that the samples follow, or "". */
  default String label() {
    return firstSamples().get(0).label();
  }

  /** Whether the text says where each item started, so that no starting order is guessed. */
  default boolean namesPositions() {
    return false;
  }

  /** Notes what the reading of the first samples assumes. */
  default void addConditions(TextAccount account) {}

  /** The sample that a group is, or null. */
  default @Nullable Row inGroup(Span group) {
    return null;
  }

  /** The sample that a line without a sample in brackets is or ends; null if it is skipped. */
  @Nullable Row inLine(Span line, SkippedLines skipped);

  /** What is left over at the end of the text, or null. */
  default @Nullable Row atEnd() {
    return null;
  }

  /** How many groups the last sample was written as. */
  default int groupsIn(Span last) {
    return 1;
  }

  /** The sample that the next line surely is, read without tokens; or null. It is not passed. */
  default @Nullable Row inPlainLine(Tokenizer text) throws IOException {
    return null;
  }
}
