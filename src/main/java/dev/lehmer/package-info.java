/**
 * Shuffles, samples and permutations: exactly uniform, and the same for one seed everywhere.
 *
 * <pre>{@code
 * List<String> rows = Shuffler.seeded(42).shuffled(List.of("a", "b", "c", "d", "e"));
 * System.out.println(rows); // [d, b, a, e, c]
 *
 * Permutation order = Shuffler.seeded(42).permutation(5);
 * System.out.println(order.inverse().apply(rows)); // [a, b, c, d, e]
 * System.out.println(Order.SWAP.rank(order)); // 73
 * }</pre>
 *
 * <p>A permutation is a number: {@link dev.lehmer.Shuffler} draws a uniform index, an {@link
 * dev.lehmer.Order} unranks it, and a {@link dev.lehmer.Permutation} is the result.
 *
 * <p>Everything counts from 0, and ranges are half-open. Bad arguments raise an {@link
 * IllegalArgumentException} (or, for a position or a range, an {@link IndexOutOfBoundsException})
 * before anything is changed.
 */
@NullMarked
package dev.lehmer;

import org.jspecify.annotations.NullMarked;
