package dev.lehmer.files;

import dev.lehmer.internal.formats.fields.FileName;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds parts that an earlier run left beside the new ones, with which they may share rows. */
final class LeftoverParts {
  private static final int MOST_NAMED = 5;
  private static final Pattern FOLD = Pattern.compile("fold[0-9]+");
  private static final Pattern NUMBERED = Pattern.compile("part[0-9]+");
  private static final Pattern USUAL =
      Pattern.compile("(?i)train(ing)?|val(id(ation)?)?|dev|eval|test(ing)?|hold_?out");

  /** The new parts, and the folders of their folds. */
  private final Set<Path> written = new HashSet<>();

  /** The new parts' names, less any suffix of compression. */
  private final Set<String> names = new HashSet<>();

  /** What follows a part's own name, such as ".csv" or "-data.csv". */
  private final Set<String> endings = new HashSet<>();

  private final List<Path> found = new ArrayList<>();

  private LeftoverParts() {}

  /** Looks in the directory of the outputs, if they were given one. */
  static void warn(List<RecordSource> inputs, List<RecordTarget> outputs, Listener listener) {
    Path directory = outputs.get(0).directory();
    if (directory == null) {
      return;
    }
    List<Path> files = inputs.stream().flatMap(input -> input.paths().stream()).toList();
    LeftoverParts parts = new LeftoverParts();
    outputs.forEach(parts::addOutput);
    files.forEach(file -> parts.endings.add("-" + uncompressedName(file)));
    try {
      parts.search(directory);
      parts.spareInputs(files);
    } catch (IOException e) {
      // A directory may be written to and not be read.
      return;
    }
    if (!parts.found.isEmpty()) {
      listener.warn(new Warning(Warning.Kind.EARLIER_RUN, parts.message()));
    }
  }

  private void addOutput(RecordTarget output) {
    Path file = output.path();
    if (file != null) {
      written.add(file);
      written.add(file.resolveSibling(""));
      String name = uncompressedName(file);
      names.add(name);
      endings.add(FileName.of(name).type());
      endings.add(name.substring(stem(name).length()));
    }
  }

  private void search(Path directory) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        String name = uncompressedName(entry);
        boolean isFold = FOLD.matcher(name).matches() && Files.isDirectory(entry);
        if (isFold && written.contains(entry)) {
          search(entry);
        } else if (!written.contains(entry)
            && (isFold || (isPart(name) && Files.isRegularFile(entry)))) {
          found.add(entry);
        }
      }
    }
  }

  private boolean isPart(String name) {
    String stem = stem(name);
    return names.contains(name)
        || (endings.contains(name.substring(stem.length()))
            && (NUMBERED.matcher(stem).matches() || USUAL.matcher(stem).matches()));
  }

  /** Where train.csv is itself what is split, the test.csv beside it came with it. */
  private void spareInputs(List<Path> inputs) throws IOException {
    Set<Path> spared = new HashSet<>();
    for (Path input : inputs) {
      for (Path file : found) {
        if (Files.exists(input) && Files.isSameFile(input, file)) {
          spared.add(file);
        }
      }
    }
    if (!spared.isEmpty()) {
      found.removeIf(f -> spared.contains(f) || USUAL.matcher(stem(uncompressedName(f))).matches());
    }
  }

  private String message() {
    List<String> named = found.stream().map(Path::toString).sorted().limit(MOST_NAMED).toList();
    return String.join(", ", named)
        + (found.size() > MOST_NAMED ? " and " + (found.size() - MOST_NAMED) + " more" : "")
        + ": stale, from an earlier run, and may share records with the new parts; remove "
        + (found.size() == 1 ? "it" : "them");
  }

  private static String uncompressedName(Path file) {
    FileName name = FileName.of(String.valueOf(file.getFileName()));
    return name.stem() + name.type();
  }

  /** Up to the first dot or hyphen. */
  private static String stem(String name) {
    int end = 0;
    while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != '-') {
      end++;
    }
    return name.substring(0, end);
  }
}
