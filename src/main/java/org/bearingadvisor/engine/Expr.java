package org.bearingadvisor.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression of a rule. It can read facts and do arithmetic, and nothing else.
 *
 * <p>A {@code match} holds each fact at the {@link FactType#slot slot} of its type.
 */
interface Expr {
  /** The match for an expression of constants. */
  Object[] NO_FACTS = {};

  /** Its value, or null where that is not known. */
  @Nullable Object value(Object[] match);

  /** What it does with its parts; two expressions with equal symbols and parts are the same. */
  String symbol();

  List<Expr> parts();

  /** Its value as a number, NaN where that is not known. */
  default double number(Object[] match) {
    return asNumber(value(match));
  }

  /** A value as a number, NaN where it is not known. */
  static double asNumber(@Nullable Object value) {
    if (value instanceof Double number) {
      return number;
    }
    return value instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The {@link FactType#bit bits} of the facts that it reads. */
  default int reads() {
    int reads = 0;
    for (Expr part : parts()) {
      reads |= part.reads();
    }
    return reads;
  }

  default boolean holds(Object[] match) {
    return value(match) instanceof Boolean truth && truth;
  }

  /** A text that is equal for equal expressions, however they were spelt. */
  default String key() {
    StringJoiner key = new StringJoiner(",", "(", ")").add(symbol());
    for (Expr part : parts()) {
      key.add(part.key());
    }
    return key.toString();
  }

  /** It and all its parts of one class, from left to right. */
  default <T> List<T> all(Class<T> wanted) {
    List<T> found = new ArrayList<>();
    collect(this, wanted, found);
    return found;
  }

  private static <T> void collect(Expr expr, Class<T> wanted, List<T> found) {
    if (wanted.isInstance(expr)) {
      found.add(wanted.cast(expr));
    }
    for (Expr part : expr.parts()) {
      collect(part, wanted, found);
    }
  }
}
