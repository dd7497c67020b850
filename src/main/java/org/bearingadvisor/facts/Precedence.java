package org.bearingadvisor.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.bearingadvisor.input.Coded;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.input.Numbers;

/**
 * Settles which rule speaks where several set the same thing. The order of firing plays no part.
 */
public final class Precedence {
  private Precedence() {}

  /** Two rules set one thing to different values, and neither gives way. */
  public static final class Clash extends InputException {
    private final List<String> rules;

    private Clash(Finding one, Finding other, String message) {
      super(message);
      this.rules = List.of(one.rule().id(), other.rule().id());
    }

    /** The ids of the two rules. */
    public List<String> rules() {
      return rules;
    }
  }

  /**
   * The finding that stands among those that set one thing.
   *
   * @param what names the thing, for the message of a clash
   * @throws Clash if those that stand disagree
   */
  public static Finding winner(List<Finding> rivals, Supplier<String> what) {
    if (rivals.size() == 1) {
      return rivals.get(0);
    }
    List<Finding> standing = new ArrayList<>(2);
    for (int i = 0; i < rivals.size(); i++) {
      if (!givesWay(rivals.get(i).rule(), rivals)) {
        standing.add(rivals.get(i));
      }
    }
    if (standing.size() == 1) {
      return standing.get(0);
    }
    if (standing.isEmpty()) {
      standing.addAll(rivals);
    }
    standing.sort(Comparator.comparing(finding -> finding.rule().id()));
    Finding first = standing.get(0);
    for (Finding other : standing) {
      if (!other.act().equals(first.act())) {
        throw new Clash(
            first,
            other,
            "two rules disagree on the "
                + what.get()
                + ":\n  "
                + cite(first)
                + "\n  "
                + cite(other)
                + "\nhelp: narrow one of them, or add @overrides(\""
                + first.rule().id()
                + "\") to "
                + other.rule().id()
                + " if it should win");
      }
    }
    return first;
  }

  /** A rule gives way to one that overrides it, and a fallback to any rule that is not one. */
  private static boolean givesWay(RuleInfo rule, List<Finding> rivals) {
    for (int i = 0; i < rivals.size(); i++) {
      RuleInfo other = rivals.get(i).rule();
      if (other.overrides().contains(rule.id())
          || (rule.fallback() && !other.fallback() && !rule.overrides().contains(other.id()))) {
        return true;
      }
    }
    return false;
  }

  private static String cite(Finding finding) {
    RuleInfo rule = finding.rule();
    Object value =
        finding.act() instanceof Act.Decide<?> decide
            ? decide.value()
            : finding.act() instanceof Act.Assume<?> assume ? assume.value() : finding.act();
    return rule.id()
        + " ("
        + rule.file()
        + ", line "
        + rule.line()
        + ") says "
        + (value instanceof Double number
            ? Numbers.show(number)
            : value instanceof Coded coded ? coded.code() : value);
  }
}
