package dev.lehmer.internal.formats.fields;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Numbers values from 0 as they first appear. Each costs its own bytes and about 30 more, where a
 * {@code HashMap} of strings takes 100 more and makes an object for each look-up. Not thread-safe.
 */
public final class ValueNumbers {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  /** Value i is {@code bytes[starts[i], starts[i + 1])}. */
  private byte[] bytes = new byte[64];

  private int[] starts = new int[16];

  private long[] prints = new long[16];

  /** Open addressing: a value's number plus 1, or 0 in a free slot. */
  private int[] slots = new int[64];

  private int size;

  /** The number of the value, which is {@link #size} before the call if it is new. */
  public int numberOf(FieldValue value) {
    long print = fingerprint(value);
    int slot = home(print);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = slots[slot] - 1;
      if (prints[number] == print && (print >= 0 || isAt(number, value))) {
        return number;
      }
    }
    return add(value, print, slot);
  }

  public int size() {
    return size;
  }

  /** The length of all values together. */
  public int totalLength() {
    return starts[size];
  }

  /** A view of the value with this number. */
  public FieldValue get(int number) {
    Objects.checkIndex(number, size);
    FieldValue value = new FieldValue();
    value.view(bytes, starts[number], starts[number + 1]);
    return value;
  }

  /** A view that makes each value's name when it is asked for. */
  public List<String> names(Function<FieldValue, String> naming) {
    return new AbstractList<>() {
      @Override
      public String get(int number) {
        return naming.apply(ValueNumbers.this.get(number));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private int add(FieldValue value, long print, int slot) {
    int end = Math.addExact(starts[size], value.length());
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(end, end + end / 4));
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, size + size / 4);
      prints = Arrays.copyOf(prints, starts.length);
    }
    System.arraycopy(value.bytes, value.from, bytes, starts[size], value.length());
    prints[size] = print;
    starts[++size] = end;
    slots[slot] = size;
    if (size > slots.length / 3 * 2) {
      rehash();
    }
    return size - 1;
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    for (int number = 0; number < size; number++) {
      int slot = home(prints[number]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  private int home(long print) {
    return (int) (mix(mix(print)) >>> Long.numberOfLeadingZeros(slots.length - 1));
  }

  private boolean isAt(int number, FieldValue value) {
    return Arrays.equals(
        bytes, starts[number], starts[number + 1], value.bytes, value.from, value.to);
  }

  /** Up to seven bytes and their length are their own fingerprint; a longer value's is negative. */
  private static long fingerprint(FieldValue value) {
    int rest = value.length() % Long.BYTES;
    long print = wordAt(value.bytes, value.to - rest) & ((1L << (Byte.SIZE * rest)) - 1);
    print |= (long) rest << 56;
    for (int at = value.from; at < value.to - rest; at += Long.BYTES) {
      print = mix(print) ^ wordAt(value.bytes, at);
    }
    return value.length() == rest ? print : mix(print) | Long.MIN_VALUE;
  }

  private static long mix(long word) {
    long product = word * MIXER;
    return product ^ (product >>> Integer.SIZE);
  }

  /** The bytes from this offset on, the first least significant, and zeros past the array's end. */
  private static long wordAt(byte[] bytes, int offset) {
    return offset <= bytes.length - Long.BYTES
        ? (long) WORDS.get(bytes, offset)
        : (long) WORDS.get(Arrays.copyOfRange(bytes, offset, offset + Long.BYTES), 0);
  }
}
