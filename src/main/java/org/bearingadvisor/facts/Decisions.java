package org.bearingadvisor.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.bearingadvisor.calc.Figure;
import org.bearingadvisor.calc.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What the rules have said about one subject so far: the findings that stand, and the values that
 * they set. Immutable.
 */
public final class Decisions {
  public static final Decisions NONE =
      new Decisions(new Finding[0], new Finding[0], Set.of(), false, 0);

  private final Finding[] findings;

  /** The finding that set each topic, by the number of the topic. */
  private final Finding[] decided;

  private final Set<String> tags;
  private final boolean rejected;
  private final long millionths;

  private Decisions(
      Finding[] findings, Finding[] decided, Set<String> tags, boolean rejected, long millionths) {
    this.findings = findings;
    this.decided = decided;
    this.tags = tags;
    this.rejected = rejected;
    this.millionths = millionths;
  }

  /**
   * These decisions and those of one more stage. A finding that gives way to another is dropped.
   *
   * @param subject names the subject, for the message of a clash
   */
  public Decisions and(List<? extends Finding> said, Supplier<String> subject) {
    if (said.isEmpty()) {
      return this;
    }
    Finding[] all = new Finding[findings.length + said.size()];
    System.arraycopy(findings, 0, all, 0, findings.length);
    int count = findings.length;
    Finding[] values = settle(said, subject);
    Set<String> names = tags;
    boolean removed = rejected;
    long points = millionths;
    for (int i = 0; i < said.size(); i++) {
      Finding finding = said.get(i);
      Act act = finding.act();
      if (act instanceof Act.Decide<?> decide) {
        if (!finding.equals(values[decide.topic().number()])) {
          continue;
        }
      } else if (act instanceof Act.Tag tag) {
        names = new TreeSet<>(names);
        names.add(tag.name());
      } else if (act instanceof Act.Reject) {
        removed = true;
      } else {
        points += Math.round(finding.points() * 1e6);
      }
      all[count++] = finding;
    }
    return new Decisions(
        count == all.length ? all : Arrays.copyOf(all, count), values, names, removed, points);
  }

  /** The findings that set each topic, once these have been heard too. */
  private Finding[] settle(List<? extends Finding> said, Supplier<String> subject) {
    Finding[] values = null;
    for (int i = 0; i < said.size(); i++) {
      if (said.get(i).act() instanceof Act.Decide<?> decide) {
        Topic<?> topic = decide.topic();
        values = values == null ? Arrays.copyOf(decided, Topic.count()) : values;
        boolean first = Objects.equals(values[topic.number()], finding(topic));
        values[topic.number()] =
            first
                ? said.get(i)
                : Precedence.winner(rivals(said, topic), () -> topic + " of " + subject.get());
      }
    }
    return values == null ? decided : values;
  }

  private static List<Finding> rivals(List<? extends Finding> said, Topic<?> topic) {
    List<Finding> rivals = new ArrayList<>(4);
    for (int i = 0; i < said.size(); i++) {
      if (said.get(i).act() instanceof Act.Decide<?> decide && decide.topic().equals(topic)) {
        rivals.add(said.get(i));
      }
    }
    return rivals;
  }

  /** The value that a rule set, or null. */
  public <T> @Nullable T get(Topic<T> topic) {
    Finding finding = finding(topic);
    return finding == null ? null : topic.cast(((Act.Decide<?>) finding.act()).value());
  }

  /** The finding that set the value, or null. */
  public @Nullable Finding finding(Topic<?> topic) {
    return topic.number() < decided.length ? decided[topic.number()] : null;
  }

  /** A number that a rule set, as a figure that cites the rule; or null. */
  public @Nullable Figure figure(Topic<Double> topic, Symbol symbol) {
    Double value = get(topic);
    Finding finding = finding(topic);
    return value == null || finding == null ? null : symbol.byRule(value, finding.rule().id());
  }

  public Set<String> tags() {
    return Collections.unmodifiableSet(tags);
  }

  public boolean rejected() {
    return rejected;
  }

  /** The rules that reject the subject, each once. */
  public List<RuleInfo> rejectedBy() {
    if (!rejected) {
      return List.of();
    }
    List<RuleInfo> rules = new ArrayList<>(2);
    for (Finding finding : findings) {
      if (finding.act() instanceof Act.Reject && !rules.contains(finding.rule())) {
        rules.add(finding.rule());
      }
    }
    return List.copyOf(rules);
  }

  /** The sum of the findings' points, exact to a millionth so that their order cannot change it. */
  public double score() {
    return millionths / 1e6;
  }

  /** The findings in no particular order. */
  public List<Finding> unordered() {
    return List.of(findings);
  }

  /**
   * The findings as answers list them: rejections, warnings, points, then the specification by
   * stage.
   */
  public List<Finding> findings() {
    return Arrays.stream(findings).sorted(Decisions::inAnswers).toList();
  }

  private static int inAnswers(Finding one, Finding other) {
    int order = one.effect().compareTo(other.effect());
    order = order != 0 ? order : one.rule().stage().compareTo(other.rule().stage());
    order = order != 0 ? order : Double.compare(Math.abs(other.points()), Math.abs(one.points()));
    order = order != 0 ? order : one.rule().id().compareTo(other.rule().id());
    return order != 0 ? order : one.message().compareTo(other.message());
  }
}
