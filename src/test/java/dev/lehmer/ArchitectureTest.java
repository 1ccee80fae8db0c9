package dev.lehmer;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.lehmer.cli.Main;
import dev.lehmer.internal.shuffle.EngineOwner;
import dev.lehmer.internal.words.Words;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of the code: who may import whom, and what users can see. */
@Tag("slow")
public class ArchitectureTest {
  /** From the top down; "" is {@code dev.lehmer} itself. Packages of one row are strangers. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("cli"),
          Set.of("junit", "spark"),
          Set.of("files"),
          Set.of("split"),
          Set.of("audit"),
          Set.of("keyed"),
          Set.of("family"),
          Set.of(""),
          Set.of("internal"),
          Set.of("notice"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ArchitectureTest::isProduct)
          .importPath(Path.of(locationOf(Shuffler.class)));

  @Test
  void importsPointDownTheLayers() {
    assertThat(PRODUCT.contain(Main.class)).isTrue();
    assertThat(upwardImports(PRODUCT)).isEmpty();
  }

  @Test
  void importsPointDownWithinInternal() {
    List<String> order =
        List.of("records", "formats", "shuffle", "rank", "words", "text", "io", "check");
    for (int i = 1; i < order.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("dev.lehmer.internal." + order.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              order.subList(0, i).stream()
                  .map(name -> "dev.lehmer.internal." + name + "..")
                  .toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void hiddenPackagesFormNoCycle() {
    for (String packages : List.of("internal.(**)", "(*).internal.(**)", "cli.(**)")) {
      slices().matching("dev.lehmer." + packages).should().beFreeOfCycles().check(PRODUCT);
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.commons.cli.., dev.lehmer.cli.shared",
    "com.github.luben.., dev.lehmer.internal.formats.compression",
    "org.tukaani.., dev.lehmer.internal.formats.compression",
    "org.apache.commons.compress.., dev.lehmer.internal.formats.compression",
    "com.fasterxml.., dev.lehmer.internal..",
    "org.junit.., dev.lehmer.junit",
    "org.opentest4j.., dev.lehmer.junit",
    "org.apache.spark.., dev.lehmer.spark..",
    "scala.., dev.lehmer.spark..",
    "dev.lehmer.junit.., dev.lehmer.junit",
    "dev.lehmer.spark.., dev.lehmer.spark.."
  })
  void optionalCodeStaysInItsOwnPackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  // Spark's many dependencies are on the compiler's class path, but will not be on a user's.
  @Test
  void theLibraryUsesOnlyWhatItDeclares() {
    classes()
        .that()
        .resideOutsideOfPackages("dev.lehmer.cli..", "dev.lehmer.junit", "dev.lehmer.spark..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                "dev.lehmer..",
                "java..",
                "javax.crypto..",
                "org.jspecify.annotations",
                "com.github.luben.zstd..",
                "org.tukaani.xz..",
                "org.apache.commons.compress..",
                "com.fasterxml.jackson.core..",
                "org.apache.commons.rng",
                "org.apache.commons.rng.core..",
                "org.apache.commons.math3.."))
        .check(PRODUCT);
  }

  @Test
  void theOneBridgeIsTheOnlyHiddenTypeInAPublicSignature() {
    assertThat(leaks(PRODUCT))
        .containsExactly(Shuffler.class.getName() + " shows " + EngineOwner.class.getName());
  }

  @Test
  void overloadsThatDifferOnlyInIntAndLongReturnOneType() {
    Map<String, Set<String>> results =
        PRODUCT.stream()
            .filter(ArchitectureTest::isApi)
            .flatMap(type -> type.getMethods().stream())
            .filter(method -> isVisible(method.getModifiers()))
            .filter(method -> !method.isAnnotatedWith(Deprecated.class))
            .filter(method -> !method.getModifiers().contains(JavaModifier.BRIDGE))
            .filter(method -> method.getFullName().matches(".*[( ](int|long)[,)].*"))
            .collect(
                groupingBy(
                    method -> method.getFullName().replaceAll("\\blong(?=[,)])", "int"),
                    mapping(method -> method.getReturnType().getName(), toSet())));
    assertThat(results).isNotEmpty().allSatisfy((call, types) -> assertThat(types).hasSize(1));
  }

  @Test
  void classicShufflesShareNoCodeWithWhatTheyCheck() {
    noClasses()
        .that(belongToAnyOf(ClassicShuffles.class))
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.lehmer..").and(not(belongToAnyOf(ClassicShuffles.class))))
        .check(PRODUCT);
    assertThat(PRODUCT.get(ClassicShuffles.class).getDirectDependenciesToSelf())
        .extracting(dependency -> part(dependency.getOriginClass()))
        .isSubsetOf("audit", "cli");
  }

  /** Breaks the rules, to show that their checks can fail. */
  public interface Offender {
    Main upward();

    void leak(List<? extends Words[]> words);
  }

  @Test
  void theChecksCatchAnOffender() {
    JavaClasses offender = new ClassFileImporter().importClasses(Offender.class);
    assertThat(upwardImports(offender)).singleElement().asString().contains("upward");
    assertThat(leaks(offender)).hasSize(2).anyMatch(leak -> leak.contains("internal.words.Words"));
  }

  private static List<String> upwardImports(JavaClasses classes) {
    List<String> found = new ArrayList<>();
    for (JavaClass type : classes) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass();
        if (target.getPackageName().startsWith("dev.lehmer")
            && !part(target).equals(part(type))
            && depth(target) <= depth(type)) {
          found.add(dependency.getDescription());
        }
      }
    }
    return found;
  }

  private static List<String> leaks(JavaClasses classes) {
    List<String> found = new ArrayList<>();
    for (JavaClass type : classes) {
      if (!isApi(type)) {
        continue;
      }
      List<JavaType> supertypes = new ArrayList<>(type.getInterfaces());
      type.getSuperclass().ifPresent(supertypes::add);
      supertypes.addAll(type.getTypeParameters());
      supertypes.forEach(base -> addLeaks(type.getName(), base.getAllInvolvedRawTypes(), found));
      for (JavaMember member : type.getMembers()) {
        if (isVisible(member.getModifiers())) {
          addLeaks(member.getFullName(), member.getAllInvolvedRawTypes(), found);
        }
      }
    }
    return found;
  }

  private static void addLeaks(String place, Set<JavaClass> types, List<String> found) {
    for (JavaClass type : types) {
      if (type.getPackageName().startsWith("dev.lehmer") && !isApi(type)) {
        found.add(place + " shows " + type.getName());
      }
    }
  }

  private static boolean isApi(JavaClass type) {
    return !type.getPackageName().matches(".*\\.(cli|internal)(\\..*)?")
        && isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static String part(JavaClass type) {
    return type.getPackageName().replaceFirst("^dev\\.lehmer\\.?(\\w*).*", "$1");
  }

  private static int depth(JavaClass type) {
    for (int depth = 0; depth < LAYERS.size(); depth++) {
      if (LAYERS.get(depth).contains(part(type))) {
        return depth;
      }
    }
    throw new AssertionError(type.getPackageName() + " is in no layer");
  }

  // By its source, since some tools compile tests and product into one directory.
  private static boolean isProduct(Location location) {
    String name = location.asURI().getPath().replaceFirst(".*/(dev/lehmer/[\\w/-]+).*", "$1");
    return Files.exists(Path.of("src/main/java", name + ".java"));
  }

  private static URI locationOf(Class<?> type) {
    return URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString());
  }
}
