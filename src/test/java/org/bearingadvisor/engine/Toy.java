package org.bearingadvisor.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bearingadvisor.catalog.RollingElement;
import org.bearingadvisor.facts.Act;
import org.bearingadvisor.facts.Fact;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.RuleOrigin;
import org.bearingadvisor.facts.Speaker;
import org.bearingadvisor.facts.Stage;
import org.bearingadvisor.facts.Verb;
import org.bearingadvisor.input.Coded;
import org.bearingadvisor.input.InputException;
import org.jspecify.annotations.Nullable;

/** A small vocabulary of the tests' own, so that they hold whatever facts the product gains. */
public final class Toy {
  static final Lexicon LEXICON =
      new Lexicon(
          List.of(Job.class, Part.class, Site.class, Shift.class),
          List.of(Judge.class, Expect.class));

  private Toy() {}

  public enum Form implements Coded {
    BALL,
    TAPERED_ROLLER,
    NEEDLE
  }

  @Fact("What is asked.")
  public record Job(
      @Fact(value = "Machine.", values = Fact.Values.DEFINED_BY_RULES) @Nullable String machine,
      @Fact(value = "Speed.", unit = "r/min") double speedRpm,
      @Fact(value = "Shaft.", unit = "mm") @Nullable Double boreMm) {}

  @Fact(value = "What is judged.", from = Stage.DESCRIBE)
  public record Part(
      @Fact("Name.") String name,
      @Fact("Form.") @Nullable Form form,
      @Fact(value = "Bore.", unit = "mm") double boreMm,
      @Fact("Rows.") int rows,
      @Fact("P/C.") @Nullable Double loadRatio,
      @Fact("Has seals.") boolean sealed,
      @Fact("Forms that can replace it.") Set<Form> rivals) {
    @Fact(value = "Chosen fit.", from = Stage.DETAIL)
    public String fit() {
      return "k5";
    }

    @Fact("What rolls in it.")
    public RollingElement element() {
      return form == Form.BALL ? RollingElement.BALL : RollingElement.ROLLER;
    }

    @Fact("The part that it is sold with.")
    public @Nullable Part mate() {
      return sealed ? new Part("mate", form, boreMm + 1, 1, null, false, Set.of()) : null;
    }
  }

  @Fact("Where.")
  public record Site(@Fact("Height.") double height) {}

  @Fact("When.")
  public record Shift(@Fact("Hours.") double hours) {}

  public record Judge(Speaker speaker) {
    @Verb(
        value = "Rejects.",
        at = {Stage.SCREEN, Stage.RANK})
    public void reject(Part part, String message) {
      speaker.say(part, new Act.Reject(), message);
    }

    @Verb(value = "Gives points.", at = Stage.RANK)
    public void prefer(Part part, double points, String message) {
      speaker.say(part, new Act.Prefer(points), message);
    }

    @Verb(value = "Gives whole points, of which there are never fewer than none.", at = Stage.RANK)
    public void count(Part part, int points, String message) {
      if (points < 0) {
        throw new InputException("give 0 or more");
      }
      speaker.say(part, new Act.Prefer(points), message);
    }
  }

  public record Expect(Speaker speaker) {
    @Verb(
        value = "Notes.",
        at = {Stage.REQUIRE, Stage.RANK})
    public void note(String message) {
      speaker.say(null, new Act.Note(), message);
    }
  }

  static final Job JOB = new Job("pump", 1500, 31.75);
  static final Part BALL = new Part("6205", Form.BALL, 25, 1, 0.0123456, true, Set.of(Form.NEEDLE));
  static final Part UNKNOWN = new Part("X", null, 19.05, 2, null, false, Set.of());

  static String rule(String id, String when, String then) {
    return "rule \"Title\"\n  @id(\"%s\")\n  @source(\"Test\")\nwhen\n  %s\nthen\n  %s\nend\n"
        .formatted(id, when, then);
  }

  static RuleBase load(String... rules) {
    return load(Bounds.STANDARD, shipped(String.join("", rules)));
  }

  static RuleBase load(Bounds bounds, RuleFile... files) {
    return RuleBase.load(RuleSources.of(List.of(files)), LEXICON, bounds);
  }

  static RuleFile shipped(String text) {
    return new RuleFile(RuleOrigin.SHIPPED, "toy.drl", text);
  }

  static RuleFile local(String text) {
    return new RuleFile(RuleOrigin.LOCAL, "plant.drl", text);
  }

  /** The findings of all stages about the parts, under {@link #JOB}. */
  static List<Finding> fire(RuleBase rules, Part... parts) {
    List<Finding> findings = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      findings.addAll(rules.fire(stage, List.of(JOB), List.of(parts)));
    }
    return findings;
  }
}
