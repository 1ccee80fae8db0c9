/**
 * Is this shuffle or draw fair? An {@link dev.lehmer.audit.Audit} runs a battery of tests on {@link
 * dev.lehmer.audit.Samples}, and gives a {@link dev.lehmer.audit.Report} with one verdict.
 *
 * <pre>{@code
 * Random random = new Random(1);
 * Samples decks = Samples.ofListShuffle(52, cards -> Collections.shuffle(cards, random));
 * Report report = Audit.ofPermutations().run(decks.withCount(2000));
 * System.out.println(report.verdict()); // PASS
 *
 * Samples rolls = Samples.ofChoices(6, () -> (int) Math.round(random.nextDouble() * 5));
 * Report die = Audit.ofChoices(6).run(rolls.withCount(2000));
 * System.out.println(die.causeName().orElseThrow()); // rounded-floats
 * }</pre>
 */
@NullMarked
package dev.lehmer.audit;

import org.jspecify.annotations.NullMarked;
