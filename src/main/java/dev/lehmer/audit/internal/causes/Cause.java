package dev.lehmer.audit.internal.causes;

import java.util.Locale;

/** The bugs that an audit can name. Their names are part of the JSON format. */
public enum Cause {
  NO_SHUFFLE("nothing is ever moved; the shuffle may work on a copy"),
  CONSTANT_SEED("every sample is the same; the generator may get the same seed each time"),
  CLOCK_SEED(
      "the same sample comes several times in a row, as when the generator is seeded anew from a"
          + " clock, or otherwise gets one seed for a while"),
  REUSED_SEED("a whole run of samples comes again in the same order, as when a seed is used again"),
  WEAK_GENERATOR(
      "each sample takes one of a few steps from the one before, as with a weak generator that is"
          + " seeded anew from a counter or a fast clock, or whose low bits repeat"),
  SMALL_SEED(
      "only about 2^%s orders are reached, in no pattern, as if each shuffle came from a seed of"
          + " about %1$s bits"),
  ROTATION("every sample is a rotation of one order: the items are cut but not shuffled"),
  LINEAR_CONGRUENTIAL(
      "in every sample %s: a linear congruential map, which reaches very few of the orders"),
  FIXED_STRIDE(
      "the items of every sample are evenly spaced, as in sampling at a fixed stride from a random"
          + " start"),
  SATTOLO(
      "every sample is a single cycle, which is Sattolo's off-by-one: position i is swapped with"
          + " one in [0, i) instead of [0, i]"),
  OFF_BY_ONE("item %s never moves, as when a loop or a range is off by one"),
  NAIVE_SWAP(
      "the positions match the naive shuffle, which swaps each position with any of all n instead"
          + " of one not yet fixed"),
  RANDOM_COMPARATOR("the samples match a sort by a random comparator"),
  MODULO_BIAS(
      "the samples match modulo bias: code that takes too few random bits modulo the range, which"
          + " favours the range's start"),
  ROUNDED_FLOATS(
      "the samples match code that rounds a scaled random number instead of flooring it, so that an"
          + " end of the range gets half its share"),
  SHUFFLE_BUFFER(
      "the samples match a shuffle through a buffer of about %s items, which lets no item come out"
          + " much earlier than it went in"),
  FEW_SWAPS("the samples match about %s random swaps, which are too few"),
  RIFFLES("runs of items keep their order as after about %s, which is too little"),
  SORT_KEY_TIES(
      "the samples match a stable sort by random keys with only about %s values, whose ties keep"
          + " their starting order"),
  FEISTEL("the samples match a Feistel network with too few rounds"),
  ONE_PARITY(
      "all samples have one parity and look fair otherwise, so half of all orders are never"
          + " reached"),
  HAT(
      "the samples match drawing from a hat in turn and putting back one's own name, which leaves"
          + " the last to draw an unfair choice"),
  REPAIR_BY_SWAP(
      "the samples match a shuffle whose fixed points are repaired by a swap, instead of by"
          + " shuffling again"),
  RESERVOIR_ONE_SHORT(
      "the first %s items come up too seldom, as when a range is one short: in a reservoir where"
          + " item i draws its slot from [0, i) instead of [0, i], or in a shuffle that never swaps"
          + " an item with itself"),
  RESERVOIR_SLOTS(
      "each of the first %s items comes up only in its own position, as in a reservoir that is not"
          + " shuffled at the end"),
  LAST_NEVER_CHOSEN("item %s is never drawn, as when a range is one short"),
  FIRST_NEVER_CHOSEN("item %s is never drawn, as when a range is one short at its start"),
  HALVES_APART("no item ever crosses the middle, as when two halves are shuffled apart"),
  EQUAL_TOGETHER("equal items always stay together, as when they share one random key or hash"),
  EQUAL_APART("equal items are kept apart, though a fair shuffle often puts them side by side");

  private final String sentence;

  Cause(String sentence) {
    this.sentence = sentence;
  }

  /** A cause with its sentence filled in. */
  public record Named(Cause cause, String sentence) {}

  Named named() {
    return new Named(this, sentence);
  }

  Named with(String detail) {
    return new Named(this, String.format(Locale.ROOT, sentence, detail));
  }
}
