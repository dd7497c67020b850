package org.bearingadvisor.engine;

import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A condition of a rule, made to test many subjects at a time. */
abstract class Condition {
  private final Expr expr;
  private final int reads;

  private Condition(Expr expr) {
    this.expr = expr;
    this.reads = expr.reads();
  }

  /** The condition for a test; {@code operands} gives equal values one operand. */
  static Condition of(Expr test, Function<Expr, Operand> operands) {
    if (test instanceof Logic.Junction junction) {
      return new Junction(junction, of(junction.left(), operands), of(junction.right(), operands));
    } else if (test instanceof Logic.Not not) {
      return new Not(not, of(not.part(), operands));
    } else if (test instanceof Logic.Compare compare) {
      return new Compare(compare, operands.apply(compare.left()), operands.apply(compare.right()));
    } else if (test instanceof Logic.Known known) {
      return new Known(known, operands.apply(known.part()));
    } else if (test instanceof Logic.Among among) {
      Operand value = operands.apply(among.left());
      return new OfValues(among, value, value, (listed, same) -> among.of(listed));
    } else if (test instanceof Logic.Same same) {
      return new OfValues(
          same, operands.apply(same.left()), operands.apply(same.right()), same::of);
    } else if (test instanceof Logic.Contains contains) {
      return new OfValues(
          contains,
          operands.apply(contains.whole()),
          operands.apply(contains.member()),
          contains::of);
    }
    return new Flag(operands.apply(test));
  }

  /** The {@link FactType#bit bits} of the facts that it reads. */
  final int reads() {
    return reads;
  }

  /** Those of the subjects for which it holds. */
  final long sift(Situation situation, long subjects) {
    if (subjects == 0) {
      return 0;
    }
    if (situation.alike(reads)) {
      return expr.holds(situation.match(0)) ? subjects : 0;
    }
    return siftEach(situation, subjects);
  }

  abstract long siftEach(Situation situation, long subjects);

  private static @Nullable Object at(@Nullable Object[] values, int index) {
    return values[values.length == 1 ? 0 : index];
  }

  private static final class Junction extends Condition {
    private final boolean both;
    private final Condition left;
    private final Condition right;

    Junction(Logic.Junction junction, Condition left, Condition right) {
      super(junction);
      this.both = junction.both();
      this.left = left;
      this.right = right;
    }

    @Override
    long siftEach(Situation situation, long subjects) {
      long met = left.sift(situation, subjects);
      return both ? right.sift(situation, met) : met | right.sift(situation, subjects & ~met);
    }
  }

  private static final class Not extends Condition {
    private final Condition part;

    Not(Logic.Not not, Condition part) {
      super(not);
      this.part = part;
    }

    @Override
    long siftEach(Situation situation, long subjects) {
      return subjects & ~part.sift(situation, subjects);
    }
  }

  private static final class Compare extends Condition {
    private final Logic.Relation relation;
    private final Operand left;
    private final Operand right;

    Compare(Logic.Compare compare, Operand left, Operand right) {
      super(compare);
      this.relation = compare.relation();
      this.left = left;
      this.right = right;
    }

    @Override
    long siftEach(Situation situation, long subjects) {
      @Nullable Object[] a = situation.values(left, subjects);
      @Nullable Object[] b = situation.values(right, subjects);
      long met = 0;
      for (long rest = subjects; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        met |= (relation.holds(Expr.asNumber(at(a, i)), Expr.asNumber(at(b, i))) ? 1L : 0) << i;
      }
      return met;
    }
  }

  private static final class Known extends Condition {
    private final boolean wanted;
    private final Operand part;

    Known(Logic.Known known, Operand part) {
      super(known);
      this.wanted = known.wanted();
      this.part = part;
    }

    @Override
    long siftEach(Situation situation, long subjects) {
      @Nullable Object[] values = situation.values(part, subjects);
      long known = 0;
      for (long rest = subjects; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        known |= (values[i] != null ? 1L : 0) << i;
      }
      return wanted ? known : subjects & ~known;
    }
  }

  private static final class Flag extends Condition {
    private final Operand flag;

    Flag(Operand flag) {
      super(flag.expr());
      this.flag = flag;
    }

    @Override
    long siftEach(Situation situation, long subjects) {
      @Nullable Object[] values = situation.values(flag, subjects);
      long met = 0;
      for (long rest = subjects; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        met |= (values[i] instanceof Boolean truth && truth ? 1L : 0) << i;
      }
      return met;
    }
  }

  /** A test of choices, texts or sets. Neighbouring rows mostly have the very same ones. */
  private static final class OfValues extends Condition {
    private final Operand left;
    private final Operand right;
    private final BiPredicate<@Nullable Object, @Nullable Object> test;

    OfValues(
        Logic logic,
        Operand left,
        Operand right,
        BiPredicate<@Nullable Object, @Nullable Object> test) {
      super(logic);
      this.left = left;
      this.right = right;
      this.test = test;
    }

    @Override
    long siftEach(Situation situation, long subjects) {
      @Nullable Object[] a = situation.values(left, subjects);
      @Nullable Object[] b = situation.values(right, subjects);
      Object lastA = this;
      Object lastB = this;
      long holds = 0;
      long met = 0;
      for (long rest = subjects; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        if (at(a, i) != lastA || at(b, i) != lastB) {
          lastA = at(a, i);
          lastB = at(b, i);
          holds = test.test(lastA, lastB) ? 1 : 0;
        }
        met |= holds << i;
      }
      return met;
    }
  }
}
