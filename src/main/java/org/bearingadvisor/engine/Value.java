package org.bearingadvisor.engine;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An expression that gives a number, a text, a choice or a fact. */
sealed interface Value extends Expr {

  /** A literal; a number is a Double. */
  record Constant(@Nullable Object constant, Span span) implements Value {
    @Override
    public @Nullable Object value(Object[] match) {
      return constant;
    }

    @Override
    public double number(Object[] match) {
      return constant instanceof Double number ? number : Double.NaN;
    }

    @Override
    public String symbol() {
      if (constant instanceof Enum<?> choice) {
        return choice.getDeclaringClass().getName() + "." + choice.name();
      }
      return constant instanceof String text ? text.length() + ":" + text : "=" + constant;
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }
  }

  /** The fact that the rule's pattern number {@code index} matched. */
  record Matched(int index, FactType type) implements Value {
    @Override
    public Object value(Object[] match) {
      return match[type.slot()];
    }

    @Override
    public int reads() {
      return type.bit();
    }

    @Override
    public String symbol() {
      return type.name();
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }
  }

  /** A field of a fact. */
  record Read(Expr owner, Accessor accessor, Span span) implements Value {
    @Override
    public @Nullable Object value(Object[] match) {
      if (owner instanceof Matched matched) {
        return accessor.read(matched.value(match));
      }
      Object fact = owner.value(match);
      return fact == null ? null : accessor.read(fact);
    }

    /** Its name from the matched fact on, such as {@code locating.boreMm}. */
    String path() {
      return owner instanceof Read outer ? outer.path() + "." + accessor.name() : accessor.name();
    }

    Matched root() {
      return owner instanceof Read outer ? outer.root() : (Matched) owner;
    }

    @Override
    public String symbol() {
      return accessor.name();
    }

    @Override
    public List<Expr> parts() {
      return List.of(owner);
    }
  }

  /** An operator or function of numbers; one of a single number has it on both sides. */
  record Arithmetic(String symbol, DoubleBinaryOperator operator, Expr left, Expr right)
      implements Value {
    @Override
    public double number(Object[] match) {
      double a = left.number(match);
      double b = right.number(match);
      return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : operator.applyAsDouble(a, b);
    }

    @Override
    public @Nullable Object value(Object[] match) {
      double number = number(match);
      return Double.isNaN(number) ? null : number;
    }

    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }
  }

  /** Texts and values joined with {@code +}. */
  record Joined(List<Expr> parts) implements Value {
    @Override
    public Object value(Object[] match) {
      return parts.stream().map(part -> Wording.show(part, match)).collect(Collectors.joining());
    }

    @Override
    public String symbol() {
      return "joined";
    }
  }
}
