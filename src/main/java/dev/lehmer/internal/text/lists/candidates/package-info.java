/** The second stage of reading: the lists in a text that could be its samples. Not API. */
@NullMarked
package dev.lehmer.internal.text.lists.candidates;

import org.jspecify.annotations.NullMarked;
