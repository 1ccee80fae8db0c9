/**
 * Splits data into parts or folds: by weights or counts; plain, stratified, by group or stable.
 *
 * <pre>{@code
 * List<String> words = List.of("ant", "bee", "cat", "dog", "eel", "fox", "gnat", "hare");
 * SplitResult<String> result =
 *     ListSplit.of(words)
 *         .stratifiedBy(String::length)
 *         .into(Split.parts(50, 50), Shuffler.seeded(42));
 * System.out.println(result.part("test")); // [bee, fox, hare, ant]
 * }</pre>
 *
 * <p>A {@link dev.lehmer.split.Split} says what is wanted, and {@link dev.lehmer.split.ListSplit}
 * applies it to a list. {@code FileSplit} and {@code SparkSplit} take the same words, and give the
 * same parts.
 */
@NullMarked
package dev.lehmer.split;

import org.jspecify.annotations.NullMarked;
