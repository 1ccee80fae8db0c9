package dev.lehmer.family;

import dev.lehmer.Shuffler;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A finite set whose members are numbered from 0 in a fixed order. {@link Families} makes them, and
 * gives each one's order, costs and limits. Work beyond a limit is refused at once, by an {@link
 * IllegalArgumentException} that says why.
 *
 * <p>Immutable and thread-safe. A family may be empty. You may implement this interface: methods
 * that later releases add will have defaults.
 *
 * @param <T> the members, which are immutable values
 */
public interface Family<T> extends Iterable<T> {
  /** The exact number of members. It is computed once. */
  BigInteger count();

  /**
   * The member's number, in [0, count).
   *
   * @throws IllegalArgumentException if it is not a member
   */
  BigInteger rank(T member);

  /**
   * The member that has this rank.
   *
   * @throws IllegalArgumentException if the rank is not in [0, count)
   */
  T unrank(BigInteger rank);

  /** The same as {@link #unrank(BigInteger)}. */
  default T unrank(long rank) {
    return unrank(BigInteger.valueOf(rank));
  }

  /**
   * An exactly uniform member. One seed or key gives one member in every release.
   *
   * @throws IllegalArgumentException if the family is empty
   */
  T draw(Shuffler shuffler);

  /** All members in order, made as they are needed. A parallel stream splits by rank. */
  default Stream<T> stream() {
    return stream(BigInteger.ZERO);
  }

  /** The members from a rank on, which must be 0 or in [0, count). */
  Stream<T> stream(BigInteger from);

  /**
   * Shows the visitor every member in order, in one array that is reused and that it must not
   * change. The array holds a permutation's images, or the positions of a list's items in the list
   * that the family was made from (of equal items, the first).
   */
  void visit(Consumer<int[]> visitor);

  /**
   * Like {@link #visit}, from a rank that is 0 or in [0, count), until the visitor returns false.
   */
  void visitWhile(BigInteger from, Predicate<int[]> visitor);
}
