package org.bearingadvisor.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bearingadvisor.facts.RuleInfo;

/**
 * A rule that has passed the check.
 *
 * @param span from {@code rule} to {@code end}
 * @param reads every field that it tests or quotes, in its own order
 * @param evidence those of them that a finding lists, by name
 */
record Rule(
    RuleInfo info,
    Heading heading,
    Span span,
    List<FactPattern> patterns,
    List<Call> calls,
    List<Value.Read> reads,
    Map<String, Value.Read> evidence) {

  Rule(
      RuleInfo info,
      Heading heading,
      Span span,
      List<FactPattern> patterns,
      List<Call> calls,
      List<Value.Read> reads) {
    this(info, heading, span, patterns, calls, reads, named(reads, reads));
  }

  /** The {@link FactType#bit bits} of the types that it matches. */
  int patternBits() {
    return patterns.stream().mapToInt(pattern -> pattern.type().bit()).sum();
  }

  /** The conditions of all its patterns, in its own order. */
  List<Expr> tests() {
    return patterns.stream()
        .flatMap(pattern -> pattern.conditions().stream())
        .map(Term::expr)
        .toList();
  }

  /** The fields by the name that a finding's evidence gives them. */
  Map<String, Value.Read> named(List<Value.Read> fields) {
    return named(fields, reads);
  }

  private static Map<String, Value.Read> named(List<Value.Read> fields, List<Value.Read> reads) {
    Map<String, Value.Read> named = new LinkedHashMap<>();
    for (Value.Read read : fields) {
      if (!read.accessor().type().is(ValueType.Kind.FACT)) {
        named.putIfAbsent(nameOf(read, reads), read);
      }
    }
    return named;
  }

  /** A field's own name, but after its fact's where a later pattern has one of that name too. */
  private static String nameOf(Value.Read read, List<Value.Read> reads) {
    for (Value.Read other : reads) {
      if (other.root().index() > read.root().index() && other.path().equals(read.path())) {
        return read.root().type().name().toLowerCase(Locale.ROOT) + "." + read.path();
      }
    }
    return read.path();
  }
}
