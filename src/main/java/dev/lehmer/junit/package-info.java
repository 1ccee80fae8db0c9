/**
 * Fixtures for test authors: assertions about shuffles, and permutations as arguments of
 * parameterized tests. Apart from {@link dev.lehmer.junit.ShuffleAssertions}, they need {@code
 * junit-jupiter-params}, version 5.10 or later, which this library does not bring along.
 *
 * <pre>{@code
 * Random random = new Random(1);
 * Samples decks = Samples.ofListShuffle(52, cards -> Collections.shuffle(cards, random));
 * ShuffleAssertions.assertUniform(decks.withCount(2000));
 * ShuffleAssertions.assertIndependentOfOrder(List.of(3, 14, 9), hand -> Collections.max(hand));
 * }</pre>
 */
@NullMarked
package dev.lehmer.junit;

import org.jspecify.annotations.NullMarked;
