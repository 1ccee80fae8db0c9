package dev.lehmer.internal.shuffle;

import dev.lehmer.internal.words.WordSource;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Several arrays or lists of one length, moved as if they were the columns of one table. */
public final class Unison extends ItemMover<Object[]> {
  private final Object[] containers;
  private final Object[] columns;
  private final List<ItemMover<Object>> kinds = new ArrayList<>();
  private final int length;

  /** Checks the containers, and changes none. */
  public Unison(Object[] containers) {
    this.containers = containers;
    columns = new Object[containers.length];
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int c = 0; c < columns.length; c++) {
      Object container = containers[c];
      if (container == null) {
        throw new NullPointerException(
            "argument " + c + " must be an array or a list, but was null");
      }
      columns[c] = container instanceof List<?> list ? list.toArray() : container;
      if (!columns[c].getClass().isArray()) {
        throw new IllegalArgumentException(
            "argument "
                + c
                + " must be an array or a list, but was a "
                + container.getClass().getName());
      }
      kinds.add(ArrayLoops.of(columns[c]));
      int size = Array.getLength(columns[c]);
      if (size != Array.getLength(columns[0])) {
        throw new IllegalArgumentException(
            "argument "
                + c
                + " must have "
                + Array.getLength(columns[0])
                + " items like argument 0, but has "
                + size);
      }
      if (!seen.add(container) && size > 0) {
        throw new IllegalArgumentException("argument " + c + " must not repeat an earlier one");
      }
      if (container instanceof List<?> list) {
        requireModifiable(c, list);
      }
    }
    length = Array.getLength(columns[0]);
  }

  /** An unmodifiable list must fail now, while the columns are still aligned. */
  private void requireModifiable(int c, List<?> list) {
    try {
      Lists.overwrite(list, (Object[]) columns[c]);
    } catch (UnsupportedOperationException e) {
      String type = list.getClass().getName();
      throw new UnsupportedOperationException(
          "argument " + c + " must be a list that can be changed, but was a " + type, e);
    }
  }

  /** Gives every container the order of one shuffle. */
  public void shuffle(Engine engine) {
    engine.shuffle(engine.source().open(WordSource.PERMUTATION, length), this, columns, 0, length);
    for (int c = 0; c < columns.length; c++) {
      if (containers[c] instanceof List<?> list) {
        Lists.overwrite(list, (Object[]) columns[c]);
      }
    }
  }

  @Override
  void swap(Object[] table, int i, int j) {
    for (int c = 0; c < table.length; c++) {
      kinds.get(c).swap(table[c], i, j);
    }
  }

  @Override
  void swapAll(Object[] table, int base, int first, int[] digits, int count) {
    for (int c = 0; c < table.length; c++) {
      kinds.get(c).swapAll(table[c], base, first, digits, count);
    }
  }

  @Override
  void scatter(Object[] table, int first, byte[] labels, int count, Object[] to, int[] cursors) {
    for (int c = 0; c < table.length; c++) {
      int[] own = c == table.length - 1 ? cursors : cursors.clone();
      kinds.get(c).scatter(table[c], first, labels, count, to[c], own);
    }
  }

  @Override
  Object[] allocate(Object[] table, int length) {
    Object[] spare = new Object[table.length];
    for (int c = 0; c < table.length; c++) {
      spare[c] = kinds.get(c).allocate(table[c], length);
    }
    return spare;
  }

  @Override
  void copy(Object[] from, int fromIndex, Object[] to, int toIndex, int count) {
    for (int c = 0; c < from.length; c++) {
      System.arraycopy(from[c], fromIndex, to[c], toIndex, count);
    }
  }
}
