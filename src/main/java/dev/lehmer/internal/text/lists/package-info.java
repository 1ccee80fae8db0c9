/**
 * Reads lists as programs print them and people type them. Not API. {@link
 * dev.lehmer.internal.text.lists.PrintedLists} takes a text through four stages:
 *
 * <ol>
 *   <li>{@code tokens}, beside this package, cuts it into lines and groups in brackets.
 *   <li>{@code candidates} finds, at its start, each set of lists that could be the samples.
 *   <li>{@code choice} picks one, and gives a finder that reads the whole text in that way.
 *   <li>{@code account} records what the finder passes over, and refuses what may not be.
 * </ol>
 */
@NullMarked
package dev.lehmer.internal.text.lists;

import org.jspecify.annotations.NullMarked;
