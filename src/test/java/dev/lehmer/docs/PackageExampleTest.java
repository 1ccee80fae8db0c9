package dev.lehmer.docs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class PackageExampleTest {
  /** The tests of Spark run its example, since they have a session. */
  static Stream<String> packages() throws IOException {
    return PackageExample.publicPackages().stream().filter(name -> !name.endsWith(".spark"));
  }

  @ParameterizedTest
  @MethodSource("packages")
  void theJavadocOpensWithAnExampleThatRuns(String name, @TempDir Path folder) throws Exception {
    PackageExample.run(name, folder);
  }
}
