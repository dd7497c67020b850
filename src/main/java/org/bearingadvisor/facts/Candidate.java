package org.bearingadvisor.facts;

import java.util.List;
import org.bearingadvisor.calc.rating.Rating;
import org.bearingadvisor.catalog.Bearing;

/**
 * One bearing under one duty, with all that the stages so far have found. Each stage makes a new
 * one.
 */
@Fact(value = "One bearing under the duty.", from = Stage.DESCRIBE)
public final class Candidate
    implements BearingFacts, RatingFacts, LimitFacts, FitFacts, ClearanceFacts, LubricationFacts {
  private final org.bearingadvisor.duty.Duty duty;
  private final Rating rating;
  private final Decisions decisions;
  private final Specification specification;
  private final Limits limits;

  public Candidate(org.bearingadvisor.duty.Duty duty, Rating rating) {
    this(duty, rating, Decisions.NONE, Specification.NONE, Limits.NONE);
  }

  private Candidate(
      org.bearingadvisor.duty.Duty duty,
      Rating rating,
      Decisions decisions,
      Specification specification,
      Limits limits) {
    this.duty = duty;
    this.rating = rating;
    this.decisions = decisions;
    this.specification = specification;
    this.limits = limits;
  }

  /** This candidate after the rules of a stage have spoken. */
  public Candidate after(Stage stage, List<? extends Finding> said) {
    Decisions now = decisions.and(said, bearing()::fullName);
    return new Candidate(
        duty,
        rating,
        now,
        specification,
        stage == Stage.DESCRIBE ? Limits.of(rating, now) : limits);
  }

  public Candidate with(Specification workedOut) {
    return new Candidate(duty, rating, decisions, workedOut, limits);
  }

  @Override
  public Bearing bearing() {
    return rating.bearing();
  }

  @Override
  public org.bearingadvisor.duty.Duty duty() {
    return duty;
  }

  @Override
  public Rating rating() {
    return rating;
  }

  @Override
  public Decisions decisions() {
    return decisions;
  }

  @Override
  public Specification specification() {
    return specification;
  }

  @Override
  public Limits limits() {
    return limits;
  }

  @Override
  public String toString() {
    return bearing().fullName();
  }
}
