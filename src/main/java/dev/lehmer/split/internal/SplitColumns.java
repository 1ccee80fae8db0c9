package dev.lehmer.split.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a split goes by. Immutable.
 *
 * @param <C> how an adapter finds a row's value: by the names of columns, or in a list of keys
 */
public record SplitColumns<C>(Map<Role, C> byRole) {
  /** What a column means to a split. */
  public enum Role {
    CLASS,
    GROUP
  }

  public static <C> SplitColumns<C> none() {
    return new SplitColumns<>(Map.of());
  }

  /** Replaces an earlier column of the role; null removes it. */
  public SplitColumns<C> with(Role role, @Nullable C column) {
    Map<Role, C> changed = new EnumMap<>(Role.class);
    changed.putAll(byRole);
    changed.compute(role, (same, earlier) -> column);
    return new SplitColumns<>(changed);
  }

  public boolean has(Role role) {
    return byRole.containsKey(role);
  }

  /** The column of a role that this {@link #has}. */
  public C get(Role role) {
    return Objects.requireNonNull(byRole.get(role));
  }
}
