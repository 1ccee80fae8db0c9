package dev.lehmer.audit.internal.samples;

import java.util.List;

/**
 * How a text was read, so that a user can doubt it.
 *
 * @param items what was taken as the items, such as "52 items, 1 to 52"
 * @param leftOut what stood around them, such as "'Shuffled:'"
 * @param orderGuessed whether the items were taken to have started in sorted order, though they may
 *     well not have
 * @param warnings other readings that the text allows
 */
public record TextReading(
    String items, List<String> leftOut, boolean orderGuessed, List<String> warnings) {}
