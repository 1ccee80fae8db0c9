/** The third stage of reading: which candidate is the samples, and how to find them. Not API. */
@NullMarked
package dev.lehmer.internal.text.lists.choice;

import org.jspecify.annotations.NullMarked;
