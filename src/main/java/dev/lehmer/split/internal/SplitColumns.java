package dev.lehmer.split.internal;

import dev.lehmer.internal.check.Limits;
import dev.lehmer.notice.Warning;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a split goes by. Immutable.
 *
 * @param <C> how an adapter finds a row's value: by the names of columns, or in a list of keys
 * @param replaced the roles that were given a column more than once
 * @param bins how many ranges the numbers are cut into, or 0 to choose
 * @param separator what stands between the labels in a cell
 * @param identicalTogether whether identical rows are to be in one part
 */
public record SplitColumns<C>(
    Map<Role, C> byRole,
    Set<Role> replaced,
    int bins,
    String separator,
    boolean identicalTogether) {
  /** What a column means to a split. */
  public enum Role {
    CLASS("stratifiedBy"),
    NUMBER("stratifiedByNumber"),
    LABELS("stratifiedByLabels"),
    GROUP("groupedBy");

    private final String method;

    Role(String method) {
      this.method = method;
    }
  }

  public static <C> SplitColumns<C> none() {
    return new SplitColumns<>(Map.of(), Set.of(), 0, "|", false);
  }

  /** Replaces an earlier column of the role, with a warning; null removes it. */
  public SplitColumns<C> with(Role role, @Nullable C column) {
    Map<Role, C> changed = new EnumMap<>(Role.class);
    changed.putAll(byRole);
    changed.compute(role, (same, earlier) -> column);
    Set<Role> twice = has(role) ? EnumSet.of(role) : EnumSet.noneOf(Role.class);
    twice.addAll(replaced);
    return new SplitColumns<>(
        changed, twice, role == Role.NUMBER ? 0 : bins, separator, identicalTogether);
  }

  /** Applies to the column of numbers that was given last. */
  public SplitColumns<C> withBins(int count) {
    Limits.requireAtLeast("bins", count, 1);
    Limits.requireAtMost("bins", count, NumberBins.MAX_BINS);
    return new SplitColumns<>(byRole, replaced, count, separator, identicalTogether);
  }

  public SplitColumns<C> withSeparator(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("the separator of labels must not be empty");
    }
    return new SplitColumns<>(byRole, replaced, bins, text, identicalTogether);
  }

  public SplitColumns<C> groupingIdentical() {
    return new SplitColumns<>(byRole, replaced, bins, separator, true);
  }

  public boolean has(Role role) {
    return byRole.containsKey(role);
  }

  /** The column of a role that this {@link #has}. */
  public C get(Role role) {
    return Objects.requireNonNull(byRole.get(role));
  }

  /** Whether a row's group is the row itself. A column of groups keeps identical rows together. */
  public boolean groupsByRow() {
    return identicalTogether && !has(Role.GROUP);
  }

  /** What a message calls the strata. */
  public String strataNoun() {
    if (!has(Role.LABELS)) {
      return "classes";
    }
    return hasClasses() ? "pairs of a class and a set of labels" : "sets of labels";
  }

  boolean hasGroups() {
    return identicalTogether || has(Role.GROUP);
  }

  /** Whether there are classes: values, ranges of numbers, or pairs of both. */
  boolean hasClasses() {
    return has(Role.CLASS) || has(Role.NUMBER);
  }

  List<Warning> warnings() {
    return replaced.stream()
        .map(
            role ->
                role.method
                    + " was called more than once, and only the last call counts"
                    + (role == Role.CLASS || role == Role.GROUP
                        ? "; give several columns in one call"
                        : ""))
        .map(message -> new Warning(Warning.Kind.IGNORED_SETTING, message))
        .toList();
  }
}
