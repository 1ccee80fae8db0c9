package dev.lehmer.audit.internal.outcomes;

import dev.lehmer.internal.text.Phrases;

/**
 * The tests, in the order of a report, with the plainest first. Their names are part of the JSON
 * format.
 */
public enum Check {
  SINGLE_CYCLE("whether each sample is one cycle through all items"),
  DERANGEMENT("whether each sample moves every item"),
  ZERO_WEIGHT("whether an item of weight 0 is drawn while others are left"),
  WORST_WEIGHT("the item that is furthest from its weight"),
  WEIGHTS("how often each item is drawn, or drawn first, against its weight"),
  LIGHT_ITEMS(
      "how often the lightest eighth of the items is drawn, the lightest quarter and so on"),
  WEIGHTED_PAIRS("how often one item comes before another, against their weights"),
  POSITIONS("which item lands in which position"),
  WORST_CELL("the most and the least frequent pair of item and position"),
  ITEMS("how often each item is drawn"),
  WORST_ITEM("the most and the least frequent item"),
  ENDS("how often the first and the last item are drawn, and the first and the last K"),
  IN_PLACE("whether an item is drawn into the position that it started in"),
  REGIONS("which eighth of the items lands in which eighth of the positions"),
  RESIDUES("items against positions, both modulo 32"),
  MEMBERS("how often each possible sample comes up"),
  PAIRS("the most and the least frequent pair in a subset"),
  GAPS("the gaps within a subset"),
  ADJACENT("how many of a subset are side by side"),
  HALVES("how much of a subset is in the first half"),
  ALTERNATES("how much of a subset is in every other place"),
  EQUAL_NEIGHBOURS("how many equal items are side by side"),
  CYCLE_COUNT("the number of a derangement's cycles"),
  SWAPS("how many pairs of items trade places"),
  CYCLE_LENGTH("the length of the cycle through the last item"),
  RANKS("how often each whole order comes up"),
  NEIGHBOURS("how many neighbours stay neighbours"),
  PRECEDENCE("how often each item comes before each other one"),
  SUCCESSORS("which item comes right after which"),
  POSITION_PATTERNS("the relative order of the items in four adjacent positions"),
  ITEM_PATTERNS("the relative order of four items that started side by side"),
  FIXED_POINTS("how many items stay in place"),
  CYCLES("the number of cycles"),
  PARITY("even against odd permutations"),
  INVERSIONS("how many pairs are out of order"),
  SUCCESSIVE_REPEATS("how often a draw repeats the one before"),
  SUCCESSIVE_PAIRS("which item is drawn after which"),
  WORST_SUCCESSOR("the most and the least frequent pair of one draw and the next"),
  SUCCESSIVE_RESIDUES("which item is drawn after which, both modulo 8"),
  SUCCESSIVE_MATCHES("in how many positions a sample matches the one before"),
  SUCCESSIVE_STEPS("how far the first or last item is from that of the sample before"),
  SUCCESSIVE_OVERLAP("how much a subset shares with the one before"),
  REPEATS("how many samples were seen before"),
  EVENED_OUT("all tests of a uniform draw, on the samples with their weights evened out");

  public final String subject;

  Check(String subject) {
    this.subject = subject;
  }

  public String id() {
    return Phrases.hyphenated(name());
  }
}
