package org.bearingadvisor.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.RuleInfo;
import org.jspecify.annotations.Nullable;

/** A finding that keeps the matched facts, and words itself only when asked. */
final class Said implements Finding {
  private final Rule rule;
  private final int order;
  private final Call call;
  private final Object[] match;
  private final @Nullable Object subject;
  private final Act act;
  private final String template;

  Said(
      Rule rule,
      int order,
      Call call,
      Object[] match,
      @Nullable Object subject,
      Act act,
      String template) {
    this.rule = rule;
    this.order = order;
    this.call = call;
    this.match = match;
    this.subject = subject;
    this.act = act;
    this.template = template;
  }

  /** The place of its rule among those of the stage. */
  int order() {
    return order;
  }

  /** Whether that rule said it of those very facts. */
  @SuppressWarnings("ReferenceEquality")
  boolean cameOf(Rule other, Object[] facts) {
    return rule == other
        && rule.patterns().stream()
            .map(pattern -> pattern.type().slot())
            .allMatch(i -> match[i] == facts[i]);
  }

  @Override
  public RuleInfo rule() {
    return rule.info();
  }

  @Override
  public @Nullable Object subject() {
    return subject;
  }

  @Override
  public Act act() {
    return act;
  }

  @Override
  public String message() {
    return Wording.fill(template, call.placeholders(), match);
  }

  @Override
  public Map<String, @Nullable Object> evidence() {
    Map<String, @Nullable Object> evidence = new LinkedHashMap<>();
    rule.evidence().forEach((name, read) -> evidence.put(name, read.value(match)));
    return evidence;
  }

  @Override
  public String toString() {
    return rule.info().id() + ": " + message();
  }
}
