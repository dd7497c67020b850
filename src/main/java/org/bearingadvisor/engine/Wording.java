package org.bearingadvisor.engine;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.bearingadvisor.input.Coded;
import org.bearingadvisor.input.Numbers;
import org.jspecify.annotations.Nullable;

/** Puts the values of facts into words. */
final class Wording {
  private Wording() {}

  /** The message with each placeholder filled in. What a value holds is never filled in again. */
  static String fill(String message, Map<String, Expr> placeholders, Object[] match) {
    if (placeholders.isEmpty()) {
      return message;
    }
    StringBuilder text = new StringBuilder(message.length());
    int done = 0;
    for (int open = message.indexOf('{'); open >= 0; open = message.indexOf('{', open + 1)) {
      int close = message.indexOf('}', open);
      Expr value = close < 0 ? null : placeholders.get(message.substring(open + 1, close));
      if (value != null) {
        text.append(message.substring(done, open)).append(show(value, match));
        done = close + 1;
      }
    }
    return text.append(message.substring(done)).toString();
  }

  static String show(Expr expr, Object[] match) {
    Object value = expr.value(match);
    boolean size = expr instanceof Value.Read read && read.accessor().mark().unit().equals("mm");
    if (size && value instanceof Double mm && Math.rint(mm * 1e4) / 1e4 == mm && mm < 1e9) {
      return Numbers.exact(mm);
    }
    return show(value);
  }

  static String show(@Nullable Object value) {
    if (value == null) {
      return "not known";
    } else if (value instanceof Number number) {
      return Numbers.show(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      return truth ? "yes" : "no";
    } else if (value instanceof Coded coded) {
      return coded.label();
    } else if (value instanceof Collection<?> set) {
      return set.isEmpty()
          ? "none"
          : set.stream().map(Wording::show).sorted().collect(Collectors.joining(", "));
    }
    return value.toString();
  }

  /** A value as a rule would write it, and unrounded, to set beside a condition. */
  static String literal(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return Numbers.exact(number.doubleValue());
    } else if (value instanceof Enum<?> choice) {
      return choice.getDeclaringClass().getSimpleName() + "." + choice.name();
    } else if (value instanceof String text) {
      return "\"" + text + "\"";
    } else if (value instanceof Collection<?> set) {
      return set.stream()
          .map(Wording::literal)
          .sorted()
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return value instanceof Boolean ? value.toString() : show(value);
  }
}
