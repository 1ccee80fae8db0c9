package dev.lehmer.audit.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What an audit keeps of its samples: the first of them whole, and more as 64-bit fingerprints. */
public final class History {
  private static final int MOST_FINGERPRINTS = 1 << 20;
  private static final int MOST_SAMPLES = 50_000;
  private static final int MOST_ENTRIES = 1 << 20;

  private final int bitsPerEntry;
  private final int mostSamples;
  private final List<int[]> samples = new ArrayList<>();
  private final boolean selections;
  private final EndCounts ends;
  private long[] fingerprints = new long[128];
  private long members;
  private long strangers;
  private long firstStranger;

  public History(Model model) {
    bitsPerEntry = Integer.SIZE - Integer.numberOfLeadingZeros(model.items.size() - 1);
    selections = model.kind().isSelection();
    ends = new EndCounts(model.items.size());
    mostSamples = Math.max(1, Math.min(MOST_SAMPLES, MOST_ENTRIES / model.length()));
  }

  public void add(int[] sample) {
    if (members < mostSamples) {
      samples.add(sample.clone());
    }
    if (members < MOST_FINGERPRINTS) {
      if (members == fingerprints.length) {
        fingerprints = Arrays.copyOf(fingerprints, 2 * fingerprints.length);
      }
      fingerprints[(int) members] = fingerprint(sample);
    }
    if (selections) {
      ends.add(sample);
    }
    members++;
  }

  /** Counts a sample that is not of the family. */
  public void addStranger() {
    firstStranger = strangers++ == 0 ? members : firstStranger;
  }

  /** All samples, of the family or not. */
  public long count() {
    return members + strangers;
  }

  public long strangers() {
    return strangers;
  }

  public long samplesBeforeFirstStranger() {
    return firstStranger;
  }

  public List<int[]> samples() {
    return samples;
  }

  /** All 0 unless the samples are selections. */
  public EndCounts ends() {
    return ends;
  }

  /** How many samples have left a fingerprint. */
  public int fingerprinted() {
    return (int) Math.min(members, MOST_FINGERPRINTS);
  }

  public long fingerprintAt(int index) {
    return fingerprints[index];
  }

  /** Mixes once for each word of packed entries. */
  public long fingerprint(int[] sample) {
    int perWord = Long.SIZE / bitsPerEntry;
    long hash = 0;
    for (int start = 0; start < sample.length; start += perWord) {
      long word = 0;
      for (int k = start, end = Math.min(start + perWord, sample.length); k < end; k++) {
        word = word << bitsPerEntry | sample[k];
      }
      hash = (hash + word) * 0x9e3779b97f4a7c15L;
      hash = (hash ^ hash >>> 32) * 0xbf58476d1ce4e5b9L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  /** How many of the first so many samples, at least 2, had come up before. */
  public int repeatsAmong(int count) {
    // Open addressing, at most half full and several times faster than a sort. 0 is a free slot.
    int[] indexPlusOne = new int[4 * Integer.highestOneBit(count - 1)];
    int repeats = 0;
    for (int i = 0; i < count; i++) {
      int slot = (int) fingerprints[i] & (indexPlusOne.length - 1);
      while (indexPlusOne[slot] != 0 && fingerprints[indexPlusOne[slot] - 1] != fingerprints[i]) {
        slot = (slot + 1) & (indexPlusOne.length - 1);
      }
      repeats += indexPlusOne[slot] == 0 ? 0 : 1;
      indexPlusOne[slot] = i + 1;
    }
    return repeats;
  }
}
