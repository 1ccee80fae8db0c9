package dev.lehmer.spark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SparkInternalsTest {
  @Test
  void refusesOtherVersions() {
    List.of("3.5.0", "3.5.6-amzn-1", "4.0.0-preview2", "4.10.1")
        .forEach(SparkVersions::requireVersion);
    for (String version : List.of("2.4.8", "3.4.4", "3.50.0", "5.0.0")) {
      assertThatThrownBy(() -> SparkVersions.requireVersion(version))
          .hasMessage("Lehmer needs Spark 3.5 or 4.x, but this is Spark " + version);
    }
  }

  @Test
  void noOtherClassUsesAPackageThatIsInternalOrNotInEveryVersion() throws URISyntaxException {
    Path product = Path.of(SparkInternals.class.getResource("SparkInternals.class").toURI());
    var unstable =
        resideInAnyPackage(
            "..spark.sql.catalyst..",
            "..spark.sql.classic..",
            "..spark.sql.execution..",
            "..spark..internal..",
            "..spark.unsafe..",
            "scala.jdk..");
    // Only the names of Spark's classes are needed, and reading them all would take seconds.
    JavaClasses adapter =
        ArchConfiguration.withThreadLocalScope(
            settings -> {
              settings.setResolveMissingDependenciesFromClassPath(false);
              return new ClassFileImporter().importPath(product.getParent());
            });
    assertThat(
            adapter.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> unstable.test(use.getTargetClass()))
                // Others only pass rows on, or read a long of one.
                .filter(use -> !use.getTargetClass().getSimpleName().equals("InternalRow"))
                .map(Dependency::getOriginClass))
        .isNotEmpty()
        .allMatch(belongToAnyOf(SparkInternals.class, BinaryRows.class));
  }
}
