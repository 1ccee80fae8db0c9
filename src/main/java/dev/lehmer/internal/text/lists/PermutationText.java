package dev.lehmer.internal.text.lists;

import static dev.lehmer.internal.check.Messages.quote;

import dev.lehmer.internal.text.Writing;
import dev.lehmer.internal.text.lists.candidates.CycleText;
import dev.lehmer.internal.text.lists.candidates.Row;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * One permutation as it was written: the only class of the reader that the core sees.
 *
 * @param lists its cycles, or else the one list of its images; they are not checked
 */
public record PermutationText(List<int[]> lists, boolean areCycles) {

  /**
   * Reads the one list in the text.
   *
   * @param size the number of items, or -1 if it is not known
   * @param number reads or refuses an item that is not in plain digits
   */
  public static PermutationText read(
      String text, Writing writing, int size, int base, ToIntFunction<String> number) {
    List<Row> rows = new TypedList(writing, List.of()).all(text);
    if (rows.size() > 1) {
      throw new IllegalArgumentException("the text must have one list, but has " + rows.size());
    }
    Row row = rows.get(0);
    if (row.cycles().isEmpty() && (row.size() > 0 || writing != Writing.CYCLES)) {
      int[] images = new int[row.size()];
      Arrays.setAll(
          images, k -> row.number(k) < 0 ? number.applyAsInt(row.name(k)) : row.number(k));
      return new PermutationText(List.of(images), false);
    } else if (writing == Writing.ONE_LINE) {
      throw new IllegalArgumentException(
          "one-line notation must be one list, but was cycles: " + quote(text));
    }
    return new PermutationText(
        CycleText.numbers(row.cycles(), size, base).stream()
            .map(cycle -> cycle.stream().mapToInt(number).toArray())
            .toList(),
        true);
  }
}
