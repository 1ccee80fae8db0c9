/**
 * What Lehmer tells its caller besides the result: warnings, notes and progress.
 *
 * <pre>{@code
 * List<Warning> warnings = new ArrayList<>();
 * InputStream table = new ByteArrayInputStream("id,text\n1,\"two\nlines\"\n".getBytes());
 * FileShuffle.lines()
 *     .withListener(warnings::add)
 *     .shuffle(table, OutputStream.nullOutputStream(), Shuffler.seeded(42));
 * warnings.forEach(warning -> System.err.println(warning.kind() + ": " + warning.message()));
 * }</pre>
 */
@NullMarked
package dev.lehmer.notice;

import org.jspecify.annotations.NullMarked;
