package org.bearingadvisor.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.RuleInfo;
import org.bearingadvisor.facts.Stage;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.input.Names;
import org.jspecify.annotations.Nullable;

/** A checked rule set, ready to fire. It never changes, and any number of threads may share it. */
public final class RuleBase {
  private final RuleSources sources;
  private final RuleSet set;
  private final Bounds bounds;
  private final List<Rule> inForce;
  private final Map<Stage, List<Rule>> byStage = new EnumMap<>(Stage.class);
  private final Map<Stage, Network> networks;
  private final Map<String, Optional<Obstacle>> obstacles = new ConcurrentHashMap<>();
  private final @Nullable Watch watch;

  private record Watch(Rule rule, Consumer<Trial> listener) {}

  private RuleBase(
      RuleSources sources,
      RuleSet set,
      Bounds bounds,
      Map<Stage, Network> networks,
      @Nullable Watch watch) {
    this.sources = sources;
    this.set = set;
    this.bounds = bounds;
    this.networks = networks;
    this.watch = watch;
    this.inForce = set.inForce();
    for (Rule rule : inForce) {
      byStage.computeIfAbsent(rule.info().stage(), stage -> new ArrayList<>()).add(rule);
    }
  }

  /**
   * Checks every rule against the vocabulary. A stage's network is built when it first fires.
   *
   * @throws RuleException with each mistake, where there is any
   */
  public static RuleBase load(RuleSources sources) {
    return load(sources, Lexicon.STANDARD, Bounds.STANDARD);
  }

  static RuleBase load(RuleSources sources, Lexicon lexicon, Bounds bounds) {
    return new RuleBase(
        sources, new RuleSet(sources, lexicon), bounds, new ConcurrentHashMap<>(), null);
  }

  /** Builds every stage's network now, so that no request waits for one. */
  public RuleBase prepared() {
    byStage.forEach(this::network);
    return this;
  }

  /**
   * Fires the rules of one stage. The findings about any one subject are in the order of {@link
   * #rules()}.
   *
   * @param context facts that every subject is seen with, such as the duty; at most one of a class
   * @param subjects facts that are judged one at a time, such as the candidates
   * @throws RuleException where a rule runs away, or gives a verb a value that it cannot take
   */
  public List<Finding> fire(Stage stage, List<?> context, List<?> subjects) {
    return fired(stage, context, subjects).findings();
  }

  /** The same, with the findings of each subject apart, in the order of the subjects. */
  public List<List<? extends Finding>> fireEach(Stage stage, List<?> context, List<?> subjects) {
    return fired(stage, context, subjects).findingsOfEach();
  }

  private Firing fired(Stage stage, List<?> context, List<?> subjects) {
    List<Rule> rules = byStage.getOrDefault(stage, List.of());
    Firing firing = new Firing(sources, rules, bounds, subjects.size());
    if (!rules.isEmpty()) {
      network(stage, rules).fire(firing, context, subjects);
      if (watch != null && watch.rule().info().stage() == stage) {
        report(watch, context, subjects, firing.findings());
      }
    }
    return firing;
  }

  /** The rules in force, by file and line; a local replacement stands where its original did. */
  public List<RuleInfo> rules() {
    return infos(inForce);
  }

  /** The rules that say {@code enabled false}. */
  public List<RuleInfo> switchedOff() {
    return infos(set.switchedOff());
  }

  /** The shipped rules that a local rule replaces or switches off. */
  public List<RuleInfo> displaced() {
    return infos(set.displaced());
  }

  public RuleSources sources() {
    return sources;
  }

  /** The rule of that id, in force or switched off; an unknown id is bad input. */
  public RuleInfo rule(String id) {
    return set.rule(id).info();
  }

  /** The rule as it is written, from {@code rule} to {@code end}; an unknown id is bad input. */
  public String text(String id) {
    return set.rule(id).span().text();
  }

  /** What that rule does whenever it fires: the acts of its verbs that are given only constants. */
  public List<Act> constantActs(String id) {
    return set.rule(id).calls().stream().map(Call::act).filter(Objects::nonNull).toList();
  }

  /** That rule as an obstacle; null where it rejects no candidate. */
  public @Nullable Obstacle obstacle(String id) {
    return obstacles
        .computeIfAbsent(id, key -> Optional.ofNullable(Obstacle.of(set.rule(key))))
        .orElse(null);
  }

  /** The texts that rules of stage REQUIRE match a field against, such as the applications. */
  public SortedSet<String> literals(Class<?> fact, String accessor) {
    return new DefinedNames(inForce).required(fact, accessor);
  }

  /** The texts that a rule compares a field with, such as the designations that it lists. */
  public List<String> comparedWith(String id, String field) {
    return DefinedNames.comparedWith(set.rule(id), field);
  }

  /**
   * The same rules, which also tell the listener how one rule fared each time that its stage fires.
   * It is meant for one subject at a time: the trial is of the first.
   */
  public RuleBase watching(String id, Consumer<Trial> listener) {
    Rule rule = set.rule(id);
    if (!rule.heading().enabled()) {
      throw new InputException(
          "rule",
          "the rule %s never fires: `enabled false` switches it off in %s, line %d"
              .formatted(Names.quote(id), sources.place(rule.span().file()), rule.info().line()));
    }
    return new RuleBase(sources, set, bounds, networks, new Watch(rule, listener));
  }

  private Network network(Stage stage, List<Rule> rules) {
    return networks.computeIfAbsent(stage, key -> new Network(rules));
  }

  private static void report(
      Watch watch, List<?> context, List<?> subjects, List<Finding> findings) {
    Rule rule = watch.rule();
    List<Object> present = new ArrayList<>(context);
    subjects.stream().limit(1).forEach(present::add);
    List<FactType> types = rule.patterns().stream().map(FactPattern::type).toList();
    Object[] match = Situation.match(types, present);
    if (types.stream().allMatch(type -> match[type.slot()] != null)) {
      List<Finding> own =
          findings.stream()
              .filter(finding -> finding instanceof Said said && said.cameOf(rule, match))
              .toList();
      watch.listener().accept(Trial.of(rule, match, own));
    }
  }

  private static List<RuleInfo> infos(List<Rule> rules) {
    return rules.stream().map(Rule::info).toList();
  }
}
