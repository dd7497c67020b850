package org.bearingadvisor.engine;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.Speaker;
import org.bearingadvisor.input.InputException;
import org.jspecify.annotations.Nullable;

/** One stage of one request: carries out the verbs of each rule that Drools fires. */
final class Firing implements Speaker {
  private final RuleSources sources;
  private final List<Rule> rules;
  private final Bounds bounds;
  private final long started = System.nanoTime();
  private final int[] counts;
  private final IdentityHashMap<Constructor<?>, Object> groups = new IdentityHashMap<>(8);

  /** What was said of the context, and then of each subject, in the order of the rules. */
  private final List<List<Said>> findings;

  private int findingCount;
  private int firing;
  private @Nullable Call call;
  private Object[] match = {};
  private int place;

  Firing(RuleSources sources, List<Rule> rules, Bounds bounds, int subjects) {
    this.sources = sources;
    this.rules = rules;
    this.bounds = bounds;
    this.counts = new int[rules.size()];
    this.findings = new ArrayList<>(subjects + 1);
    for (int i = 0; i <= subjects; i++) {
      findings.add(new ArrayList<>());
    }
  }

  /** All that was said, in the order of the rules. */
  List<Finding> findings() {
    List<Said> all = new ArrayList<>(findingCount);
    for (List<Said> some : findings) {
      all.addAll(some);
    }
    all.sort(Comparator.comparingInt(Said::order));
    return Collections.unmodifiableList(all);
  }

  /** For each subject, what the rules that matched it said. */
  List<List<? extends Finding>> findingsOfEach() {
    return Collections.unmodifiableList(findings.subList(1, findings.size()));
  }

  /** Carries out the rule of that index for the subjects that it matched. */
  void run(int index, Situation situation, long subjects) {
    Rule fired = rules.get(index);
    counts[index] += Long.bitCount(subjects);
    firing = index;
    for (Call next : fired.calls()) {
      call = next;
      Object group = groupOf(next.verb());
      @Nullable Object[] values = new Object[next.arguments().size() + 1];
      values[values.length - 1] = next.message();
      for (long left = subjects; left != 0; left &= left - 1) {
        int subject = Long.numberOfTrailingZeros(left);
        match = situation.match(subject);
        place = situation.place(subject);
        perform(fired, next, group, values);
      }
    }
    if (findingCount > bounds.findings()) {
      throw runaway("made over " + bounds.findings() + " findings");
    }
  }

  void checkClock() {
    if (System.nanoTime() - started > bounds.time().toNanos()) {
      throw runaway("took over " + bounds.time().toSeconds() + " s");
    }
  }

  @Override
  public void say(@Nullable Object subject, Act act, String message) {
    List<Said> said = findings.get(place + 1);
    int at = said.size();
    while (at > 0 && said.get(at - 1).order() > firing) {
      at--;
    }
    said.add(
        at,
        new Said(
            rules.get(firing), firing, Objects.requireNonNull(call), match, subject, act, message));
    findingCount++;
  }

  private Object groupOf(VerbMethod verb) {
    Object group = groups.get(verb.maker());
    if (group == null) {
      group = verb.newGroup(this);
      groups.put(verb.maker(), group);
    }
    return group;
  }

  /**
   * Calls the verb, unless a value that it is to be given is not known.
   *
   * @param values room for the arguments, in which the literals stay from one subject to the next
   */
  private void perform(Rule fired, Call next, Object group, @Nullable Object[] values) {
    VerbMethod verb = next.verb();
    for (int i = 0; i < values.length - 1; i++) {
      Term argument = next.arguments().get(i);
      if (argument.expr() instanceof Value.Matched fact) {
        values[i] = fact.value(match);
      } else if (values[i] == null || argument.literal() == null) {
        Object value = argument.expr().value(match);
        if (value == null && lacksFact(argument, match)) {
          return;
        }
        values[i] = verb.fit(i, finite(value, fired, argument));
      }
    }
    try {
      verb.call(group, values);
    } catch (InputException refused) {
      throw fault(
          fired,
          next.span().slip("`" + verb.name() + "` cannot take this value", refused.getMessage()));
    }
  }

  private Object finite(@Nullable Object value, Rule fired, Term argument) {
    if (value == null || (value instanceof Double number && number.isInfinite())) {
      throw fault(
          fired,
          argument
              .span()
              .slip(
                  argument.span().quoted() + " came out as no finite number",
                  "bound it with Math.min(x, y), or add a condition that keeps a divisor above 0"));
    }
    return value;
  }

  /** Whether the argument reads a field that is not known. */
  private static boolean lacksFact(Term argument, Object[] match) {
    for (Value.Read read : argument.expr().all(Value.Read.class)) {
      if (read.value(match) == null) {
        return true;
      }
    }
    return false;
  }

  private RuleException runaway(String excess) {
    int most = 0;
    for (int i = 0; i < counts.length; i++) {
      most = counts[i] > counts[most] ? i : most;
    }
    Rule busiest = rules.get(most);
    return fault(
        busiest,
        busiest
            .heading()
            .title()
            .slip(
                "stage %s %s and was stopped; this rule fired most, %d times"
                    .formatted(busiest.info().stage(), excess, counts[most]),
                "narrow its conditions, or narrow the search with a bore or a type"));
  }

  private RuleException fault(Rule culprit, Slip slip) {
    return new RuleException(List.of(slip.fault(sources, culprit.info().id())));
  }
}
