/**
 * Shuffles, samples and splits the records of files of any size.
 *
 * <pre>{@code
 * Path data = Files.writeString(Files.createTempFile("data", ".csv"), "id\n1\n2\n3\n4\n5\n");
 * FileShuffle.csv().withHeader().shuffle(data, data, Shuffler.seeded(42));
 * System.out.println(Files.readAllLines(data)); // [id, 4, 2, 1, 5, 3]
 * Files.delete(data);
 * }</pre>
 *
 * <p>Start at {@link dev.lehmer.files.FileShuffle}, or at {@link dev.lehmer.files.FileSplit} for
 * classes, groups and folds.
 */
@NullMarked
package dev.lehmer.files;

import org.jspecify.annotations.NullMarked;
