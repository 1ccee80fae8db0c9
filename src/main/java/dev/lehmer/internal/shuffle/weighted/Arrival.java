package dev.lehmer.internal.shuffle.weighted;

import java.io.Serializable;

/**
 * All that decides an item's place in a {@link WeightedOrder}.
 *
 * @param position the item's place in the input
 * @param weight its weight
 * @param word the first 64 bits of its U
 * @param code the {@link TimeCode} of its time
 */
public record Arrival(long position, double weight, long word, long code) implements Serializable {}
