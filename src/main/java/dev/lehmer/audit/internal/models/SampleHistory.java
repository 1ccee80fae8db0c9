package dev.lehmer.audit.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What an audit keeps of its samples: the first of them whole, and more as 64-bit fingerprints. */
public final class SampleHistory {
  private static final int MOST_FINGERPRINTS = 1 << 20;
  private static final int MOST_SAMPLES = 50_000;
  private static final int MOST_ENTRIES = 1 << 20;

  private final Model model;
  private final int mostSamples;
  private final List<int[]> samples = new ArrayList<>();
  private final SelectionCounts selections;
  private long[] fingerprints = new long[128];
  private long members;
  private long impossible;
  private long firstImpossible;

  public SampleHistory(Model model) {
    this.model = model;
    selections = new SelectionCounts(model.kind().isSelection() ? model.items.size() : 0);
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
      fingerprints[(int) members] = model.fingerprint(sample);
    }
    if (model.kind().isSelection()) {
      selections.add(sample);
    }
    members++;
  }

  /** Counts a sample that a fair draw cannot give. */
  public void addImpossible() {
    firstImpossible = impossible++ == 0 ? members : firstImpossible;
  }

  /** All samples, possible or not. */
  public long count() {
    return members + impossible;
  }

  public long impossible() {
    return impossible;
  }

  public long samplesBeforeFirstImpossible() {
    return firstImpossible;
  }

  public List<int[]> samples() {
    return samples;
  }

  /** Empty unless the samples are selections. */
  public SelectionCounts selections() {
    return selections;
  }

  /** How many samples have left a fingerprint. */
  public int fingerprinted() {
    return (int) Math.min(members, MOST_FINGERPRINTS);
  }

  public long fingerprintAt(int index) {
    return fingerprints[index];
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
