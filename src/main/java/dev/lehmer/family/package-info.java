/**
 * Counts, ranks, unranks, draws and lists kinds of permutation.
 *
 * <pre>{@code
 * Family<Permutation> derangements = Families.derangements(5);
 * System.out.println(derangements.count()); // 44
 * System.out.println(derangements.unrank(0)); // 1 0 3 4 2
 * Permutation drawn = derangements.draw(Shuffler.seeded(42));
 * }</pre>
 *
 * <p>Start at {@link dev.lehmer.family.Families}; {@link dev.lehmer.family.Listing} has the
 * minimal-change orders, and {@link dev.lehmer.family.Rings} draws a ring that keeps given items
 * apart.
 */
@NullMarked
package dev.lehmer.family;

import org.jspecify.annotations.NullMarked;
