package dev.lehmer.audit.internal.samples;

import dev.lehmer.internal.text.lists.account.LineKind;
import java.util.List;
import java.util.Map;

/**
 * How a text was read, so that a user can doubt it.
 *
 * @param items what was taken as the items, such as "52 items, 1 to 52"
 * @param leftOut what stood around them, such as "'Shuffled:'"
 * @param lines how many lines there were of each kind
 * @param orderGuessed whether the items were taken to have started in sorted order, though they may
 *     well not have
 * @param conditions what a verdict assumes, such as "'A' is a label"; each has a warning
 * @param warnings other readings that the text allows
 */
public record TextReading(
    String items,
    List<String> leftOut,
    Map<LineKind, Long> lines,
    boolean orderGuessed,
    List<String> conditions,
    List<String> warnings) {}
