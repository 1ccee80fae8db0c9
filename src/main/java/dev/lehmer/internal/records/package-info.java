/**
 * The shuffle of files. Records travel as raw bytes in {@code Batch}es and rest in {@code Spool}s,
 * and may span any number of either, so no size of record or file is a special case. {@code
 * RecordJob} is the way in. Not API.
 */
@NullMarked
package dev.lehmer.internal.records;

import org.jspecify.annotations.NullMarked;
