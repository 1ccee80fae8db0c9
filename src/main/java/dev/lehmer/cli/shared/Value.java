package dev.lehmer.cli.shared;

import dev.lehmer.internal.check.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An option that takes a value, or an operand. */
public final class Value<T> extends Parameter {
  private final Class<T> type;
  private final List<T> values = new ArrayList<>();
  private @Nullable T defaultValue;

  Value(String names, String label, String help, Class<T> type) {
    super(names, label, help);
    this.type = type;
  }

  /** Lets it be given more than once; {@link #all} has the values. */
  public Value<T> repeatable() {
    repeatable = true;
    return this;
  }

  public Value<T> required() {
    required = true;
    return this;
  }

  /** Lets the value start like a short option, as the seed {@code -hr-2024} does. */
  public Value<T> anyText() {
    anyText = true;
    return this;
  }

  /** Sets what {@link #get} returns if no value is given. */
  public Value<T> byDefault(T value) {
    defaultValue = value;
    return this;
  }

  /** The value, which must have been given or have a default. */
  public T get() {
    return Objects.requireNonNull(orNull(), name());
  }

  public @Nullable T orNull() {
    return isGiven() ? values.get(0) : defaultValue;
  }

  public List<T> all() {
    return Collections.unmodifiableList(values);
  }

  @Override
  void store(String text) {
    try {
      values.add(type.cast(convert(text)));
    } catch (IllegalArgumentException e) {
      throw new UsageException(name() + " must be " + rule() + ", but was " + Messages.quote(text));
    }
  }

  private Object convert(String text) {
    if (type == Integer.class) {
      return Integer.valueOf(text);
    } else if (type == Long.class) {
      return Long.valueOf(text);
    } else if (type == Double.class) {
      return Double.valueOf(text);
    }
    return type == Path.class ? Path.of(text) : text;
  }

  private String rule() {
    if (type == Integer.class) {
      return "a whole number from " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE;
    } else if (type == Long.class) {
      return "a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE;
    }
    return type == Double.class ? "a number" : "a valid path";
  }
}
