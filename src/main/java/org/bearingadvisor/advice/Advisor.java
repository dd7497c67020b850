package org.bearingadvisor.advice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.catalog.Catalog;
import org.bearingadvisor.catalog.Named;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Field;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.duty.Space;
import org.bearingadvisor.engine.RuleBase;
import org.bearingadvisor.engine.RuleSources;
import org.bearingadvisor.input.Home;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * The way in for Java programs: one rule set and one catalog. Immutable, and safe to share among
 * threads.
 *
 * <p>Every method throws {@link InputException} for a bad duty, designation, rule or catalog row.
 */
public final class Advisor {
  private final RuleBase rules;
  private final Catalog catalog;

  public Advisor(RuleBase rules, Catalog catalog) {
    this.rules = rules;
    this.catalog = catalog;
  }

  /** With the shipped rules and catalog. */
  public static Advisor shipped() {
    return load(Home.rules(), null, List.of());
  }

  /**
   * With the rules of a folder, any local rules laid over them, and more catalog files beside the
   * shipped ones.
   */
  public static Advisor load(Path rules, @Nullable Path localRules, List<Path> catalogs) {
    // The two take about as long as each other, and neither needs the other.
    CompletableFuture<Catalog> catalog =
        CompletableFuture.supplyAsync(() -> Catalog.load(Home.catalog(), catalogs));
    RuleBase base = RuleBase.load(RuleSources.read(rules, localRules));
    try {
      return new Advisor(base, catalog.join());
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
  }

  public RuleBase rules() {
    return rules;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The machine kinds that the rules define. */
  public SortedSet<String> applications() {
    return rules.literals(org.bearingadvisor.facts.Duty.class, "application");
  }

  /** Ranks the catalog for a duty. */
  public Selection select(Duty duty) {
    Requirements requirements = require(duty);
    Duty understood = requirements.duty();
    List<Bearing> ofTheBore = ofTheBore(understood);
    List<Bearing> inSpace =
        ofTheBore.stream().filter(bearing -> Space.admits(understood, bearing)).toList();
    List<Assessment> assessed = Pipeline.survey(rules, requirements, inSpace);
    List<Assessment> passed =
        assessed.stream().filter(Assessment::recommended).sorted(Assessment.BEST_FIRST).toList();
    List<Assessment> rejected =
        assessed.stream().filter(assessment -> !assessment.recommended()).toList();
    return new Selection(
        requirements,
        passed,
        rejected,
        ofTheBore.size() - inSpace.size(),
        Need.of(requirements, catalog, ofTheBore, !passed.isEmpty()),
        new NearMisses(this, requirements, rejected));
  }

  /**
   * Judges the bearing that a designation names. A clearance or precision class in the designation
   * counts as decided.
   */
  public Check check(String designation, @Nullable String maker, Duty duty) {
    List<String> makers = duty.get(Fields.MAKERS, List.of());
    return check(
        catalog.find(designation, maker == null && makers.size() == 1 ? makers.get(0) : maker),
        duty);
  }

  /** Judges a bearing with the clearance and precision class that its name carried. */
  public Check check(Named named, Duty duty) {
    return check(named.bearing(), asNamed(duty, named));
  }

  /** The duty with the clearance and precision class that a name carried. */
  public static Duty asNamed(Duty duty, Named named) {
    return decided(
        decided(duty, Fields.CLEARANCE, named.clearance()), Fields.PRECISION, named.precision());
  }

  /** Judges one bearing, through every step even if it is rejected. */
  public Check check(Bearing bearing, Duty duty) {
    return check(bearing, require(duty));
  }

  /** The same, under requirements that are already known. */
  public Check check(Bearing bearing, Requirements requirements) {
    return new Check(
        requirements, Pipeline.assess(rules, requirements, List.of(bearing), true).get(0));
  }

  /** The ratings that each suited type would need, and whether the catalog lists it in the bore. */
  public List<Need> needs(Requirements requirements) {
    return Need.of(requirements, catalog, ofTheBore(requirements.duty()), false);
  }

  /** Validates a duty and lets the rules fill in what it leaves out. */
  public Requirements require(Duty duty) {
    Duty stated = duty.validated();
    String application = stated.get(Fields.APPLICATION);
    if (application != null) {
      stated =
          stated.with(Fields.APPLICATION, known(Fields.APPLICATION, application, applications()));
    }
    List<String> makers = stated.get(Fields.MAKERS);
    if (makers != null) {
      stated =
          stated.with(
              Fields.MAKERS,
              makers.stream().map(name -> known(Fields.MAKERS, name, catalog.makers())).toList());
    }
    return Requirements.of(rules, stated);
  }

  /**
   * Judges bearings as a selection does, stopping at a rejection; the order of the result is not
   * that of the list.
   */
  public List<Assessment> assess(Requirements requirements, List<Bearing> bearings) {
    return Pipeline.assess(rules, requirements, bearings, false);
  }

  /** The rows of the wanted types and makers that have the bore, whatever their other sizes. */
  List<Bearing> ofTheBore(Duty duty) {
    List<Bearing> found = new ArrayList<>();
    Double bore = duty.get(Fields.BORE);
    for (Bearing bearing : bore == null ? catalog.bearings() : catalog.nearShaft(bore)) {
      if (Space.boreFits(duty, bearing)
          && Space.typeWanted(duty, bearing)
          && Space.makerWanted(duty, bearing)) {
        found.add(bearing);
      }
    }
    return found;
  }

  private static String known(Field<?> field, String typed, Collection<String> names) {
    return names.stream()
        .filter(name -> Names.fold(name).equals(Names.fold(typed)))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    field.name(),
                    Names.quote(typed) + " is not known; " + Names.hint(typed, names)));
  }

  private static <T> Duty decided(Duty duty, Field<T> field, @Nullable T inDesignation) {
    if (inDesignation == null) {
      return duty;
    }
    if (!duty.get(field, inDesignation).equals(inDesignation)) {
      throw InputException.in(
          field.name(),
          "the duty says "
              + duty.show(field)
              + " but the designation says "
              + field.kind().show(inDesignation)
              + "; leave one of them out");
    }
    return duty.with(field, inDesignation);
  }
}
