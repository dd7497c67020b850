package org.bearingadvisor.engine;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An expression that is true or false. As in Drools, a value that is not known is unequal to every
 * value, and every other comparison with it is false.
 */
sealed interface Logic extends Expr {
  @Override
  boolean holds(Object[] match);

  @Override
  default Object value(Object[] match) {
    return holds(match);
  }

  enum Relation {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("=="),
    UNEQUAL("!="),
    AT_LEAST(">="),
    MORE(">");

    final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    static @Nullable Relation of(Token token) {
      for (Relation relation : values()) {
        if (token.is(relation.sign)) {
          return relation;
        }
      }
      return null;
    }

    boolean holds(double a, double b) {
      return switch (this) {
        case LESS -> a < b;
        case AT_MOST -> a <= b;
        case EQUAL -> a == b;
        case UNEQUAL -> a != b;
        case AT_LEAST -> a >= b;
        case MORE -> a > b;
      };
    }
  }

  /** Compares two numbers. */
  record Compare(Relation relation, Expr left, Expr right) implements Logic {
    @Override
    public boolean holds(Object[] match) {
      return relation.holds(left.number(match), right.number(match));
    }

    @Override
    public String symbol() {
      return relation.sign;
    }

    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }
  }

  /** Whether two values other than numbers are the same, or differ. */
  record Same(boolean wanted, Expr left, Expr right) implements Logic {
    @Override
    public boolean holds(Object[] match) {
      return of(left.value(match), right.value(match));
    }

    boolean of(@Nullable Object a, @Nullable Object b) {
      return (a != null && a.equals(b)) == wanted;
    }

    @Override
    public String symbol() {
      return wanted ? "is" : "is not";
    }

    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }
  }

  /** Whether a value is, or is not, one of a list of literals. */
  record Among(boolean wanted, Expr left, List<Value.Constant> listed, Set<Object> values)
      implements Logic {
    @Override
    public boolean holds(Object[] match) {
      return of(left.value(match));
    }

    boolean of(@Nullable Object value) {
      return (value != null && values.contains(plain(value))) == wanted;
    }

    /** Any number as a Double, and minus zero as zero. */
    static Object plain(Object value) {
      return value instanceof Number number ? (Object) (number.doubleValue() + 0.0) : value;
    }

    @Override
    public String symbol() {
      StringJoiner symbol = new StringJoiner(" ").add(wanted ? "in" : "not in");
      listed.forEach(constant -> symbol.add(constant.symbol()));
      return symbol.toString();
    }

    @Override
    public List<Expr> parts() {
      return List.of(left);
    }
  }

  /** Whether a set has, or lacks, a member; or a text, a part. */
  record Contains(boolean wanted, Expr whole, Expr member) implements Logic {
    @Override
    public boolean holds(Object[] match) {
      return of(whole.value(match), member.value(match));
    }

    boolean of(@Nullable Object container, @Nullable Object sought) {
      if (container == null || sought == null) {
        return !wanted;
      }
      return wanted
          == (container instanceof Collection<?> set
              ? set.contains(sought)
              : container.toString().contains(sought.toString()));
    }

    @Override
    public String symbol() {
      return wanted ? "contains" : "not contains";
    }

    @Override
    public List<Expr> parts() {
      return List.of(whole, member);
    }
  }

  /** {@code != null} or {@code == null}. */
  record Known(boolean wanted, Expr part) implements Logic {
    @Override
    public boolean holds(Object[] match) {
      return (part.value(match) != null) == wanted;
    }

    @Override
    public String symbol() {
      return wanted ? "known" : "unknown";
    }

    @Override
    public List<Expr> parts() {
      return List.of(part);
    }
  }

  record Not(Expr part) implements Logic {
    @Override
    public boolean holds(Object[] match) {
      return !part.holds(match);
    }

    @Override
    public String symbol() {
      return "!";
    }

    @Override
    public List<Expr> parts() {
      return List.of(part);
    }
  }

  /** {@code &&} where {@code both}, else {@code ||}. */
  record Junction(boolean both, Expr left, Expr right) implements Logic {
    @Override
    public boolean holds(Object[] match) {
      return left.holds(match) == both ? right.holds(match) : !both;
    }

    @Override
    public String symbol() {
      return both ? "&&" : "||";
    }

    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }
  }
}
