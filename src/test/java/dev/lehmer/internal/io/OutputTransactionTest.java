package dev.lehmer.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lehmer.Shuffler;
import dev.lehmer.cli.Run;
import dev.lehmer.files.FileShuffle;
import dev.lehmer.files.FileSplit;
import dev.lehmer.files.RecordSource;
import dev.lehmer.files.RecordTarget;
import dev.lehmer.notice.Listener;
import dev.lehmer.notice.Warning;
import dev.lehmer.split.Split;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever goes wrong, and whenever, the outputs of a run are all old or all new. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class OutputTransactionTest {
  private static final String DIRECTORY = "a directory";

  @TempDir Path dir;
  private Path input;

  /** Holds the directory of outputs, and nothing else. */
  private Path root;

  private final WatchedFileSystem files = new WatchedFileSystem();
  private final List<Warning> warnings = new ArrayList<>();

  @BeforeEach
  void writeInput() throws IOException {
    input = Files.writeString(dir.resolve("data.txt"), lines(200));
    root = Files.createDirectory(dir.resolve("root"));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "parts, true",
    "parts, false",
    "folds, true",
    "folds, false",
    "shards, true",
    "shards, false",
    "one, true",
    "one, false"
  })
  void eachOperationFailsInTurn(String outputs, boolean overOld) throws IOException {
    Map<String, String> old = overOld ? resultOf(outputs, 1) : Map.of();
    Map<String, String> fresh = resultOf(outputs, 2);
    int errors = 0;
    for (int failing = 0; ; failing++) {
      restore(old);
      AtomicInteger left = new AtomicInteger(failing);
      List<String> failed = new ArrayList<>();
      files.hook =
          (operation, file) -> {
            if (left.getAndDecrement() == 0) {
              failed.add(operation + " " + file);
              // As in the JDK, only an operation on a path names its file.
              throw operation.matches("read.*|write|size|sync|close|lock")
                  ? new IOException("Input/output error")
                  : new FileSystemException(file.toString(), null, "Input/output error");
            }
          };
      Throwable error = catchThrowable(() -> run(outputs, 2, files.watch(root), Listener.NONE));
      assertThat(state()).as("after %s: %s", failed, error).isEqualTo(error == null ? fresh : old);
      assertThat(files.open).as("after %s", failed).isEmpty();
      if (error != null) {
        assertThat(error)
            .as("after %s", failed)
            .isInstanceOf(IOException.class)
            .hasMessageContaining(dir.toString());
        errors++;
      } else if (failed.isEmpty()) {
        break;
      }
    }
    assertThat(errors).isGreaterThan(5);
  }

  /** What the disk holds before an operation is what a kill at that moment leaves. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"parts, true", "parts, false", "folds, true", "folds, false"})
  void aKillAtAnyMomentIsPutRightByTheNextRun(String outputs, boolean overOld) throws IOException {
    Map<String, String> old = overOld ? resultOf(outputs, 1) : Map.of();
    Map<String, String> fresh = resultOf(outputs, 2);
    restore(old);
    List<Map<String, String>> killed =
        statesDuring(() -> run(outputs, 2, files.watch(root), Listener.NONE));
    int unfinished = 0;
    for (Map<String, String> left : killed) {
      assertNeverMixed(left, old, fresh);
      if (isWhole(left, old) || isWhole(left, fresh)) {
        continue;
      }
      unfinished++;
      assertThat(left.get("out/" + JournalFile.NAME)).contains("has not finished");
      assertThat(left.values()).containsAll(old.values());
      // The recovery may be killed too, and the one after it must then do.
      restore(left);
      for (Map<String, String> twice :
          unfinished % 3 == 1 ? statesDuring(() -> recover(files.watch(root))) : List.of(left)) {
        assertNeverMixed(twice, old, fresh);
        restore(twice);
        recover(root);
        Map<String, String> after = contents(state());
        // A marker in a fold's directory waits for the next run that writes there.
        after.keySet().removeIf(name -> name.matches("out/fold.*\\.lock"));
        assertThat(after).isEqualTo(contents(old));
      }
      restore(left);
      recover(root);
      assertThat(warnings)
          .singleElement()
          .extracting(Warning::kind)
          .isEqualTo(Warning.Kind.EARLIER_RUN);
    }
    assertThat(unfinished).isPositive();
    for (Map<String, String> left : killed) {
      restore(left);
      run(outputs, 2, root, Listener.NONE);
      assertThat(state()).as("after %s", left.keySet()).isEqualTo(fresh);
    }
  }

  @Test
  void aFileThatWasPutThereSinceTheKillIsNotLost() throws IOException {
    resultOf("parts", 1);
    Map<String, String> left =
        statesDuring(() -> run("parts", 2, files.watch(root), Listener.NONE)).stream()
            .filter(state -> !state.containsKey("out/train.txt"))
            .findFirst()
            .orElseThrow();
    restore(left);
    Path mine = Files.writeString(root.resolve("out/train.txt"), "mine");
    assertThatIOException().isThrownBy(() -> recover(root)).withMessageContaining("changed since");
    assertThat(mine).hasContent("mine");
    assertThat(state().values()).containsAll(left.values());
  }

  @Test
  void aLiveRunInTheSameDirectoryIsLeftAlone() throws IOException {
    try (OutputTransaction other = new OutputTransaction(Listener.STRICT)) {
      other.makeDirectory(root.resolve("out"));
      other.open(root.resolve("out/other")).write('x');
      run("parts", 1, root, Listener.STRICT);
      other.commit();
    }
    assertThat(state()).containsOnlyKeys("out", "out/other", "out/train.txt", "out/test.txt");
  }

  @Test
  void theInputIsClosedBeforeItIsReplaced() throws IOException {
    Files.writeString(input, lines(20_000));
    List<List<Path>> openAtRename = new ArrayList<>();
    files.hook =
        (operation, file) -> {
          if (operation.equals("rename")) {
            openAtRename.add(List.copyOf(files.open));
          }
        };
    FileShuffle.lines().shuffle(files.watch(input), files.watch(input), Shuffler.seeded(1));
    assertThat(openAtRename).hasSize(1);
    assertThat(openAtRename.get(0)).allMatch(file -> file.toString().endsWith(".lock"));
  }

  /** The file changes at the first write, by when a run in little memory has not read all again. */
  @ParameterizedTest
  @CsvSource({"rewritten", "appended"})
  void theInputOfAShuffleMayOnlyGrow(String change) throws IOException {
    String text = lines(30_000);
    Files.writeString(input, text);
    Path output = Files.writeString(root.resolve("output"), "old");
    String changed = change.equals("appended") ? text + "more\n" : text.replace('7', '8');
    AtomicInteger writes = new AtomicInteger();
    files.hook =
        (operation, file) -> {
          if (operation.equals("write") && writes.getAndIncrement() == 0) {
            Files.writeString(input, changed);
          }
        };
    FileShuffle shuffle =
        FileShuffle.lines().withMemory(50_000).withTempDirectory(files.watch(dir));
    Throwable error =
        catchThrowable(() -> shuffle.shuffle(input, files.watch(output), Shuffler.seeded(1)));
    if (change.equals("appended")) {
      assertThat(error).isNull();
      assertThat(Files.readAllLines(output).stream().sorted().toList())
          .isEqualTo(text.lines().sorted().toList());
    } else {
      assertThat(error).hasMessageStartingWith(input + ": changed");
      assertThat(state()).isEqualTo(Map.of("output", "old"));
    }
  }

  /** The row is added at the first write, by when the file has been read to its end. */
  @ParameterizedTest
  @CsvSource({"200", "30000"})
  void aFileThatGrewIsNotShuffledInPlace(int rows) throws IOException {
    Files.writeString(input, lines(rows));
    appendAtFirstWrite("more\n");
    Path watched = files.watch(input);
    assertThatIOException()
        .isThrownBy(() -> FileShuffle.lines().shuffle(watched, watched, Shuffler.seeded(1)))
        .withMessageStartingWith(input + ": changed during the run");
    assertThat(input).hasContent(lines(rows) + "more\n");
  }

  @Test
  void aTableThatGrewSinceItsGroupsWereCountedIsNotSplit() throws IOException {
    Files.writeString(input, lines(30_000).replace("\n", "\tx\n"));
    appendAtFirstWrite("more\tx\n");
    FileSplit split = FileSplit.of(files.watch(input), files.watch(root)).groupedBy("1");
    assertThatIOException()
        .isThrownBy(() -> split.into(Split.parts(80, 20), Shuffler.seeded(1)))
        .withMessageStartingWith(input + ": changed between two passes");
    assertThat(root).isEmptyDirectory();
  }

  private void appendAtFirstWrite(String row) {
    AtomicInteger writes = new AtomicInteger();
    files.hook =
        (operation, file) -> {
          if (operation.equals("write") && writes.getAndIncrement() == 0) {
            Files.writeString(input, row, StandardOpenOption.APPEND);
          }
        };
  }

  /** The other run waits for its standard input, with its temporary file open. */
  @Tag("slow")
  @Timeout(120)
  @Test
  void theTemporaryFilesOfAnotherProcessGoOnlyOnceItIsDead() throws Exception {
    Path out = Files.createDirectory(root.resolve("out"));
    Process process =
        Run.process(List.of("-XX:TieredStopAtLevel=1"), "shuffle", "-o", out + "/other").start();
    while (process.isAlive() && !holds(out, ".tmp")) {
      Thread.sleep(1);
    }
    Map<String, String> waiting = state();
    recover(root);
    assertThat(state()).hasSize(3).isEqualTo(waiting);
    process.destroyForcibly().waitFor();
    recover(root);
    assertThat(out).isEmptyDirectory();
  }

  /** The signal is sent once a file with that ending shows; any moment must do. */
  @Tag("slow")
  @Timeout(120)
  @ParameterizedTest
  @CsvSource({
    "TERM, shuffle --shards 200, true, .old",
    "INT, shuffle --shards 200, true, .tmp",
    "KILL, shuffle --shards 200, true, .old",
    "TERM, split -q --folds 50, false, fold02"
  })
  void aRealSignal(String signal, String command, boolean overOld, String ending) throws Exception {
    Path out = root.resolve("out");
    String arguments = command + " " + input + " --output-dir " + out + " --seed ";
    Run.lehmer((arguments + 2).split(" ")).output();
    Map<String, String> fresh = state();
    Run.lehmer((arguments + 1).split(" ")).output();
    Map<String, String> old = overOld ? state() : Map.of();
    restore(old);

    Process process =
        Run.process(List.of("-XX:TieredStopAtLevel=1"), (arguments + 2).split(" ")).start();
    while (process.isAlive() && !holds(out, ending)) {
      Thread.sleep(1);
    }
    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .matches("(lehmer: .*interrupted\n)*");
    process.waitFor();
    if (signal.equals("KILL")) {
      assertNeverMixed(state(), old, fresh);
      recover(root);
    }
    assertThat(state()).isIn(old, fresh);
  }

  private static boolean holds(Path directory, String ending) {
    String[] names = directory.toFile().list();
    return names != null && Stream.of(names).anyMatch(name -> name.endsWith(ending));
  }

  private void run(String outputs, long seed, Path parent, Listener listener) throws IOException {
    Path out = parent.resolve("out");
    Path source = parent.resolveSibling(input.getFileName().toString());
    Shuffler shuffler = Shuffler.seeded(seed);
    if (outputs.equals("parts") || outputs.equals("folds")) {
      Split split = outputs.equals("parts") ? Split.parts(80, 20) : Split.folds(2);
      FileSplit.of(source, out).withListener(listener).into(split, shuffler);
    } else {
      List<RecordTarget> targets =
          IntStream.rangeClosed(1, outputs.equals("one") ? 1 : 3)
              .mapToObj(part -> RecordTarget.inDirectory(out, "part" + part))
              .toList();
      FileShuffle.lines()
          .withListener(listener)
          .shard(List.of(RecordSource.file(source)), targets, shuffler);
    }
  }

  /** Starts a run in the directory of outputs, and writes nothing. */
  private void recover(Path parent) throws IOException {
    warnings.clear();
    try (OutputTransaction next = new OutputTransaction(warnings::add)) {
      next.makeDirectory(parent.resolve("out"));
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private List<Map<String, String>> statesDuring(Work work) throws IOException {
    List<Map<String, String>> states = new ArrayList<>();
    files.hook = (operation, file) -> states.add(state());
    work.run();
    return states.stream().distinct().toList();
  }

  private Map<String, String> resultOf(String outputs, long seed) throws IOException {
    run(outputs, seed, root, Listener.STRICT);
    return state();
  }

  private static void assertNeverMixed(
      Map<String, String> state, Map<String, String> old, Map<String, String> fresh) {
    Map<String, String> shown = contents(state);
    shown.keySet().retainAll(fresh.keySet());
    assertThat(
            old.entrySet().containsAll(shown.entrySet())
                || fresh.entrySet().containsAll(shown.entrySet()))
        .as("%s are all old or all new", shown.keySet())
        .isTrue();
  }

  private static boolean isWhole(Map<String, String> state, Map<String, String> result) {
    Map<String, String> shown = contents(state);
    shown.keySet().removeIf(name -> name.contains("/.") || name.endsWith(JournalFile.NAME));
    return shown.equals(contents(result));
  }

  private static Map<String, String> contents(Map<String, String> state) {
    Map<String, String> contents = new TreeMap<>(state);
    contents.values().removeIf(DIRECTORY::equals);
    return contents;
  }

  /** Every file and directory under the root, by its name. */
  private Map<String, String> state() throws IOException {
    Map<String, String> state = new TreeMap<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path path : all.skip(1).toList()) {
        state.put(
            root.relativize(path).toString(),
            Files.isDirectory(path) ? DIRECTORY : Files.readString(path));
      }
    }
    return state;
  }

  private void restore(Map<String, String> state) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      for (Path path : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    for (Map.Entry<String, String> entry : state.entrySet()) {
      if (entry.getValue().equals(DIRECTORY)) {
        Files.createDirectory(root.resolve(entry.getKey()));
      } else {
        Files.writeString(root.resolve(entry.getKey()), entry.getValue());
      }
    }
  }

  private static String lines(int count) {
    return IntStream.range(0, count).mapToObj(i -> i + "\n").collect(Collectors.joining());
  }
}
