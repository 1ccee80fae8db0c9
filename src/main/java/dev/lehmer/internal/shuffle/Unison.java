package dev.lehmer.internal.shuffle;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.words.ChildKey;
import dev.lehmer.internal.words.WordSource;
import dev.lehmer.internal.words.Words;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Several arrays or lists of one length, moved as if they were the columns of one table. */
public final class Unison {
  private final Object[] containers;
  private final Object[] columns;
  private final int length;

  /** Checks the containers, and changes none. */
  public Unison(Object[] containers) {
    this.containers = containers;
    columns = new Object[containers.length];
    Arrays.setAll(columns, c -> arrayOf(c, containers[c]));
    length = Array.getLength(columns[0]);
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int c = 0; c < columns.length; c++) {
      int size = Array.getLength(columns[c]);
      if (size != length) {
        throw new IllegalArgumentException(
            name(c) + " must have " + length + " items like argument 0, but has " + size);
      }
      if (!seen.add(containers[c]) && size > 0) {
        throw new IllegalArgumentException(name(c) + " must not repeat an earlier one");
      }
      if (containers[c] instanceof List<?> list) {
        requireModifiable(c, list);
      }
    }
  }

  private static String name(int c) {
    return "argument " + c;
  }

  private static Object arrayOf(int c, @Nullable Object container) {
    if (container instanceof List<?> list) {
      return list.toArray();
    } else if (container == null) {
      throw new NullPointerException(name(c) + " must be an array or a list, but was null");
    } else if (!container.getClass().isArray()) {
      throw new IllegalArgumentException(
          name(c) + " must be an array or a list, but was a " + container.getClass().getName());
    }
    return container;
  }

  /** An unmodifiable list must fail now, while the columns are still aligned. */
  private void requireModifiable(int c, List<?> list) {
    try {
      Lists.overwrite(list, (Object[]) columns[c]);
    } catch (UnsupportedOperationException e) {
      throw Limits.unmodifiable(name(c), list, "", e);
    }
  }

  /** Gives every container the order of one shuffle. */
  public void shuffle(Engine engine) {
    Words words = engine.source().open(WordSource.PERMUTATION, length);
    if (length <= engine.layout().leaf()) {
      int[] digits = engine.index(words, length);
      for (Object column : columns) {
        ArrayLoops.of(column).swapAll(column, 0, 0, digits, length);
      }
    } else {
      // The spare arrays come first, so that a heap too small for them leaves the columns aligned.
      List<Scatter<?>> scatters = new ArrayList<>();
      for (Object column : columns) {
        scatters.add(new Scatter<>(ArrayLoops.of(column), engine.layout(), column, 0, length));
      }
      ChildKey key = new ChildKey(words);
      scatters.forEach(scatter -> scatter.shuffle(key, engine.threads()));
    }
    for (int c = 0; c < columns.length; c++) {
      if (containers[c] instanceof List<?> list) {
        Lists.overwrite(list, (Object[]) columns[c]);
      }
    }
  }
}
