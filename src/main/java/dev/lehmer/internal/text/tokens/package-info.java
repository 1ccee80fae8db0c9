/**
 * The first stage of reading: cuts any text into words, lines and groups in brackets, in bounded
 * memory. It knows nothing of samples. Not API.
 */
@NullMarked
package dev.lehmer.internal.text.tokens;

import org.jspecify.annotations.NullMarked;
