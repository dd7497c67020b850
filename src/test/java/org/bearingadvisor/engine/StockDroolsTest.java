package org.bearingadvisor.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bearingadvisor.facts.RuleInfo;
import org.bearingadvisor.facts.Stage;
import org.bearingadvisor.input.Home;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.junit.jupiter.api.Test;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.internal.utils.KieHelper;

/** The rules are DRL, and mean what Drools' own compiler makes of them. */
class StockDroolsTest {
  private static final String HEADER =
      Stream.of("Job", "Part", "Form", "Judge")
              .map(name -> "import org.bearingadvisor.engine.Toy." + name + ";\n")
              .collect(Collectors.joining("", "package stock;\n", ""))
          + "global Judge judge;\ndialect \"mvel\"\n";

  private final Random random = new Random(281);

  @Test
  void droolsReadsTheSameRulesInTheShippedFiles() throws DroolsParserException {
    RuleBase base = RuleBase.load(RuleSources.read(Home.rules(), null));
    List<String> titles = new ArrayList<>();
    for (RuleFile file : base.sources().files()) {
      DrlParser parser = new DrlParser();
      List<RuleDescr> rules = parser.parse(false, file.text()).getRules();
      assertThat(parser.getErrors()).as(file.path()).isEmpty();
      rules.forEach(rule -> titles.add(rule.getName()));
    }

    assertThat(titles).isNotEmpty().isEqualTo(base.rules().stream().map(RuleInfo::name).toList());
  }

  @Test
  void droolsOwnCompilerGivesTheSameFindings() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      String when = "$job : Job( ) $p : Part( $d : boreMm, " + condition(2) + " )";
      String then = "judge.prefer($p, $d / 4 - " + i + ", \"r" + i + "\");";
      text.append(Toy.rule("r" + i, when, then).replace("Title", "r" + i));
    }
    List<Toy.Part> parts = IntStream.range(0, 160).mapToObj(this::part).toList();

    List<String> stock = new ArrayList<>();
    KieSession session =
        new KieHelper().addContent(HEADER + text, ResourceType.DRL).build().newKieSession();
    session.setGlobal("judge", new Toy.Judge((part, act, said) -> stock.add(said + part + act)));
    session.insert(Toy.JOB);
    parts.forEach(session::insert);
    session.fireAllRules();
    session.dispose();

    assertThat(stock).hasSizeBetween(1_600, 4_800);
    assertThat(Toy.load(text.toString()).fire(Stage.RANK, List.of(Toy.JOB), parts))
        .extracting(finding -> finding.message() + finding.subject() + finding.act())
        .containsExactlyInAnyOrderElementsOf(stock);
  }

  private String condition(int depth) {
    if (depth > 0) {
      return switch (random.nextInt(4)) {
        case 0 -> condition(depth - 1) + " || " + condition(depth - 1);
        case 1 -> "sealed && " + condition(depth - 1) + " || " + condition(0);
        case 2 -> "!(" + condition(depth - 1) + ")";
        default -> "(" + condition(depth - 1) + ") && boreMm > 15";
      };
    }
    String relation = pick(" < ", " <= ", " == ", " != ", " >= ", " > ");
    return pick(
        "boreMm" + relation + 10 * (2 + random.nextInt(6)),
        "boreMm - 5 * rows" + relation + "$job.speedRpm / 50",
        "loadRatio * (boreMm + 10)" + relation + "20",
        "form " + pick("==", "!=") + " Form." + pick("BALL", "NEEDLE"),
        "form " + pick("in", "not in") + " (Form.BALL, Form.TAPERED_ROLLER)",
        "rivals " + pick("contains", "not contains") + " Form.NEEDLE",
        "name == \"P" + random.nextInt(3) + "\"");
  }

  private Toy.Part part(int index) {
    return new Toy.Part(
        "P" + index % 3,
        index % 5 == 0 ? null : pick(Toy.Form.values()),
        10 + 5 * (index % 16),
        1 + random.nextInt(2),
        random.nextInt(9) / 8.0,
        random.nextBoolean(),
        Set.of(pick(Toy.Form.values())));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
