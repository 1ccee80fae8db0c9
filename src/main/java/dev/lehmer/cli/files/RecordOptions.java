package dev.lehmer.cli.files;

import dev.lehmer.cli.shared.Flag;
import dev.lehmer.cli.shared.OptionSet;
import dev.lehmer.cli.shared.UsageException;
import dev.lehmer.cli.shared.Value;
import dev.lehmer.files.FileShuffle;
import dev.lehmer.files.RecordSource;
import dev.lehmer.internal.check.Limits;
import dev.lehmer.internal.check.Messages;
import dev.lehmer.internal.formats.fields.FileName;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that say what a record is, and how much of the machine the work may take. */
final class RecordOptions extends OptionSet {
  final Flag zero = flag("-z --zero-terminated", "Records end in NUL.").repeatable();

  final Flag header = flag("--header", "Keep the first record first, in every output.");

  final Value<Integer> headerRows =
      integer("--header-rows", "N", "Keep the first N records first.");

  final Flag csv = flag("--csv", "Keep line ends inside quoted fields in their record.");

  final Value<String> delimiter =
      text(
          "--delimiter",
          "CHAR",
          "The delimiter for --csv, which it implies. Default: comma, semicolon or tab, whichever"
              + " fits. 'blanks' stands for runs of spaces and tabs.");

  final Value<Integer> lines = integer("--lines", "N", "A record is N lines; 4 for FASTQ.");

  final Flag paragraphs =
      flag("--paragraphs", "A record is a block of lines, with the blank lines after it.");

  final Value<String> recordStart =
      text(
          "--record-start",
          "TEXT",
          "A record starts at each line that starts with TEXT; '>' for FASTA.");

  final Flag concat = flag("--concat", "Read the files as one, with the header once.");

  final Flag raw =
      flag("--raw", "Take the bytes as they are: no compression, and no check of the content.");

  final Value<String> memory =
      text(
          "--memory",
          "SIZE",
          "Spill to disk beyond SIZE, such as 500M. Default, and at most: two thirds of the heap.");

  final Value<Path> tempDirectory =
      path("--temp-dir", "DIR", "Where to spill. Default: TMPDIR, or the system's.");

  final Value<Integer> threads =
      integer("--threads", "N", "Default: one for each processor, up to 8.")
          .byDefault(Math.min(8, Runtime.getRuntime().availableProcessors()));

  /** Whether a flag asks for a header or for CSV. */
  boolean isTable() {
    return header.isSet() || headerRows.isGiven() || csv.isSet() || delimiter.isGiven();
  }

  /** Whether a record may be other than one line. */
  boolean joinsLines() {
    return lines.isGiven() || paragraphs.isSet() || recordStart.isGiven();
  }

  boolean hasHeader() {
    return headerRows.isGiven() ? headerRows.get() > 0 : header.isSet();
  }

  int threads() {
    Limits.requireAtLeast("--threads", threads.get(), 1);
    return threads.get();
  }

  /** The work as the flags describe it. The arguments hold where no flag says otherwise. */
  FileShuffle describe(FileShuffle usualKind, int usualHeaderRows) {
    FileShuffle shuffle = kind(usualKind);
    if (headerRows.isGiven()) {
      shuffle = shuffle.withHeader(headerRows.get());
    } else if (header.isSet() || usualHeaderRows > 0) {
      shuffle = shuffle.withHeader();
    }
    if (zero.isSet()) {
      shuffle = shuffle.withZeroTerminator();
    }
    if (raw.isSet()) {
      shuffle = shuffle.withRawBytes();
    }
    if (memory.isGiven()) {
      shuffle = shuffle.withMemory(ShuffleValues.memory(memory.get()));
    }
    Path directory = tempDirectory.isGiven() ? tempDirectory.get() : usualTempDirectory();
    return directory == null ? shuffle : shuffle.withTempDirectory(directory);
  }

  /** The same for a file whose name, or the columns asked for, may show it to be a table. */
  FileShuffle describe(FileName name, List<String> columns, int usualHeaderRows) {
    return name.isTable(columns)
        ? describe(name.isTsv() ? FileShuffle.csv('\t') : FileShuffle.csv(), usualHeaderRows)
        : describe(FileShuffle.lines(), 0);
  }

  /** The inputs of these names, of which "-" is standard input. */
  List<RecordSource> sources(List<String> names, InputStream in) {
    if (names.indexOf("-") != names.lastIndexOf("-")) {
      throw new UsageException("only one input can be standard input");
    }
    List<RecordSource> sources = new ArrayList<>();
    for (String name : names) {
      sources.add(
          name.equals("-")
              ? RecordSource.stream("standard input", in)
              : RecordSource.file(ShuffleValues.path(name)));
    }
    return concat.isSet() ? List.of(RecordSource.concat(sources)) : sources;
  }

  private FileShuffle kind(FileShuffle usual) {
    if (recordStart.isGiven()) {
      if (lines.isGiven() || paragraphs.isSet() || csv.isSet()) {
        throw new UsageException("use only one of --record-start, --csv, --lines and --paragraphs");
      }
      return (delimiter.isGiven() ? delimited() : FileShuffle.lines())
          .withRecordStart(recordStart.get());
    } else if ((lines.isGiven() && paragraphs.isSet())
        || (joinsLines() && (csv.isSet() || delimiter.isGiven()))) {
      throw new UsageException("use only one of --csv, --lines and --paragraphs");
    } else if (lines.isGiven()) {
      Limits.requireAtLeast("--lines", lines.get(), 1);
      return FileShuffle.lines(lines.get());
    } else if (paragraphs.isSet()) {
      return FileShuffle.paragraphs();
    } else if (delimiter.isGiven()) {
      return delimited();
    }
    return csv.isSet() ? FileShuffle.csv() : usual;
  }

  private FileShuffle delimited() {
    String text = delimiter.get();
    if (text.equalsIgnoreCase("blanks")) {
      return FileShuffle.blankSeparated();
    } else if (text.equals("\\t") || text.equalsIgnoreCase("tab")) {
      return FileShuffle.csv('\t');
    } else if (text.length() != 1) {
      throw new IllegalArgumentException(
          "--delimiter must be one character, 'tab' or 'blanks', but was " + Messages.quote(text));
    }
    return FileShuffle.csv(text.charAt(0));
  }

  private static @Nullable Path usualTempDirectory() {
    String name = System.getenv("TMPDIR");
    return name != null && !name.isEmpty() && new File(name).isDirectory() ? Path.of(name) : null;
  }
}
