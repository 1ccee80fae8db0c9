/**
 * The shuffle of files. Records travel as raw bytes in {@code Batch}es and rest in {@code Spool}s,
 * and may span any number of either, so no size of record or file is a special case. {@code
 * RecordJob} is the way in. An input's <em>front</em> is what precedes its records in every output:
 * a byte-order mark and a header. A <em>leaf</em> is a run of records that is shuffled without
 * being dealt into buckets. Not API.
 */
@NullMarked
package dev.lehmer.internal.records;

import org.jspecify.annotations.NullMarked;
