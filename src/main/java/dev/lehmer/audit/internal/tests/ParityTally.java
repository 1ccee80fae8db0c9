package dev.lehmer.audit.internal.tests;

import dev.lehmer.audit.internal.outcomes.Check;

/** Even against odd permutations. */
final class ParityTally extends Tally<OrderCounts> {
  ParityTally() {
    super(Check.PARITY, 2);
  }

  @Override
  public void add(OrderCounts sample) {
    counts[(int) sample.inversions & 1]++;
  }

  @Override
  String label(int cell) {
    return cell == 0 ? "even" : "odd";
  }

  @Override
  String event(int first, int last) {
    return "an " + label(first) + " permutation";
  }
}
