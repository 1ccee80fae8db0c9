package dev.lehmer.junit;

import dev.lehmer.Order;
import dev.lehmer.Shuffler;
import dev.lehmer.internal.rank.Decimal;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.ArgumentsProvider;
import org.junit.jupiter.params.support.AnnotationConsumer;

/** The arguments of the annotations in this package. JUnit finds each by its {@code accept}. */
abstract class PermutationProvider implements ArgumentsProvider {
  @Nullable Stream<PermutationCase> cases;

  // The one form of this method that both JUnit 5 and JUnit 6 call.
  @SuppressWarnings("deprecation")
  @Override
  public final Stream<? extends Arguments> provideArguments(ExtensionContext context) {
    return Objects.requireNonNull(cases)
        .map(each -> Arguments.of(Named.of(each.name(), each.permutation())));
  }

  static final class All extends PermutationProvider
      implements AnnotationConsumer<AllPermutations> {
    @Override
    public void accept(AllPermutations source) {
      cases = PermutationCase.all(source.value());
    }
  }

  static final class Drawn extends PermutationProvider
      implements AnnotationConsumer<RandomPermutations> {
    @Override
    public void accept(RandomPermutations source) {
      cases =
          PermutationCase.random(
              source.size(), source.count(), Shuffler.seeded(source.seed())::permutation);
    }
  }

  static final class Cycles extends PermutationProvider
      implements AnnotationConsumer<RandomCycles> {
    @Override
    public void accept(RandomCycles source) {
      cases =
          PermutationCase.random(
              source.size(), source.count(), Shuffler.seeded(source.seed())::cycle);
    }
  }

  static final class Ranked extends PermutationProvider
      implements AnnotationConsumer<PermutationWithRank> {
    @Override
    public void accept(PermutationWithRank source) {
      String[] ranks = source.rank();
      cases =
          IntStream.range(0, ranks.length)
              .mapToObj(
                  i ->
                      new PermutationCase(
                          Order.LEXICOGRAPHIC.unrank(
                              source.size(), Decimal.parse("rank", ranks[i])),
                          i));
    }
  }
}
