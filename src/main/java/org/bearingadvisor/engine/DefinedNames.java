package org.bearingadvisor.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Fact;
import org.bearingadvisor.facts.Introduced;
import org.bearingadvisor.facts.Stage;
import org.bearingadvisor.input.Names;

/**
 * The names that the rules themselves define, such as applications and tags. A test for a name that
 * no rule defines can never hold, and is a slip.
 */
final class DefinedNames {
  private final List<Rule> rules;
  private final Map<String, SortedSet<String>> known = new HashMap<>();

  DefinedNames(List<Rule> rules) {
    this.rules = rules;
  }

  /** A text that a condition compares a field with. */
  private record Mention(Accessor field, String name, Span span, boolean affirmed) {}

  /** The texts that rules of the first stage match that field against. */
  SortedSet<String> required(Class<?> fact, String accessor) {
    SortedSet<String> names = new TreeSet<>();
    for (Rule rule : rules) {
      if (rule.info().stage() == Stage.REQUIRE) {
        for (Mention mention : mentions(rule)) {
          Accessor field = mention.field();
          if (mention.affirmed() && field.owner() == fact && field.name().equals(accessor)) {
            names.add(mention.name());
          }
        }
      }
    }
    return names;
  }

  /** The texts that one rule compares a field of that name with. */
  static List<String> comparedWith(Rule rule, String field) {
    return mentions(rule).stream()
        .filter(mention -> mention.field().name().equals(field))
        .map(Mention::name)
        .distinct()
        .toList();
  }

  void check(Rule rule) {
    for (Mention mention : mentions(rule)) {
      Accessor field = mention.field();
      if (field.mark().values() == Fact.Values.ANY) {
        continue;
      }
      if (field.mark().values() == Fact.Values.PROPOSED) {
        checkProposed(mention);
        continue;
      }
      boolean tags = field.mark().values() == Fact.Values.TAGS;
      SortedSet<String> names =
          known.computeIfAbsent(
              field.owner().getName() + "." + field.name(),
              key -> tags ? tags() : required(field.owner(), field.name()));
      if (!names.contains(mention.name())) {
        throw mention
            .span()
            .slip(
                (tags ? "no rule gives the tag " : "no rule defines the " + field.name() + " ")
                    + Names.quote(mention.name()),
                names.isEmpty() ? "add a rule that does" : Names.hint(mention.name(), names));
      }
    }
  }

  private void checkProposed(Mention mention) {
    SortedSet<String> names = known.computeIfAbsent("proposed", key -> proposed());
    if (!names.contains(mention.name())) {
      throw mention
          .span()
          .slip(
              "no rule has a question, choice or cause " + Names.quote(mention.name()),
              Names.nearest(mention.name(), names)
                  .map(near -> "did you mean `" + near + "`?")
                  .orElse("add a rule that does"));
    }
  }

  private SortedSet<String> proposed() {
    SortedSet<String> names = new TreeSet<>();
    for (Rule rule : rules) {
      for (Call call : rule.calls()) {
        if (call.act() instanceof Act.Propose act && act.proposal() instanceof Introduced naming) {
          names.add(naming.name());
        }
      }
    }
    return names;
  }

  private SortedSet<String> tags() {
    SortedSet<String> tags = new TreeSet<>();
    for (Rule rule : rules) {
      for (Call call : rule.calls()) {
        if (call.act() instanceof Act.Tag tag) {
          tags.add(tag.name());
        }
      }
    }
    return tags;
  }

  private static List<Mention> mentions(Rule rule) {
    List<Mention> mentions = new ArrayList<>();
    for (Expr test : rule.tests()) {
      collect(test, true, mentions);
    }
    return mentions;
  }

  private static void collect(Expr expr, boolean affirmed, List<Mention> mentions) {
    if (expr instanceof Logic.Same same) {
      add(same.left(), same.right(), affirmed == same.wanted(), mentions);
      add(same.right(), same.left(), affirmed == same.wanted(), mentions);
    } else if (expr instanceof Logic.Among among) {
      for (Expr item : among.listed()) {
        add(among.left(), item, affirmed == among.wanted(), mentions);
      }
    } else if (expr instanceof Logic.Contains contains) {
      if (contains.whole() instanceof Value.Read set
          && set.accessor().type().is(ValueType.Kind.SET)) {
        add(set, contains.member(), affirmed == contains.wanted(), mentions);
      }
    } else {
      for (Expr part : expr.parts()) {
        collect(part, affirmed != (expr instanceof Logic.Not), mentions);
      }
    }
  }

  private static void add(Expr field, Expr value, boolean affirmed, List<Mention> mentions) {
    if (field instanceof Value.Read read
        && value instanceof Value.Constant literal
        && literal.constant() instanceof String name) {
      mentions.add(new Mention(read.accessor(), name, literal.span(), affirmed));
    }
  }
}
