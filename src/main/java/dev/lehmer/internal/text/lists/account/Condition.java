package dev.lehmer.internal.text.lists.account;

/**
 * A choice between two readings of a text, on which a verdict depends.
 *
 * @param clause what follows "only if", such as "'A' is a label"
 * @param warning what was done, and how to settle it
 */
public record Condition(String clause, String warning) {}
