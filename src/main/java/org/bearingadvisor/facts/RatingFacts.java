package org.bearingadvisor.facts;

import org.bearingadvisor.calc.Figure;
import org.bearingadvisor.calc.rating.Rating;
import org.bearingadvisor.calc.rating.RatingLife;
import org.bearingadvisor.catalog.RollingElement;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.duty.LifeBasis;
import org.jspecify.annotations.Nullable;

/** The facts of a candidate that concern load, life and static safety. */
public interface RatingFacts extends CandidateState {

  @Fact(value = "Dynamic load rating C.", unit = "N")
  default @Nullable Double dynamicRatingN() {
    return Figure.valueOf(rating().ratings().dynamic());
  }

  @Fact(value = "Static load rating C0.", unit = "N")
  default @Nullable Double staticRatingN() {
    return Figure.valueOf(rating().ratings().statical());
  }

  @Fact(value = "Axial C of a combined bearing.", unit = "N")
  default @Nullable Double axialDynamicRatingN() {
    return bearing().ratings().axialDynamicN();
  }

  @Fact(value = "Axial C0 of a combined bearing.", unit = "N")
  default @Nullable Double axialStaticRatingN() {
    return bearing().ratings().axialStaticN();
  }

  @Fact("C or C0 is calculated from inner geometry, not printed.")
  default boolean ratingsEstimated() {
    return (dynamicRatingN() != null && bearing().ratings().dynamicN() == null)
        || (staticRatingN() != null && bearing().ratings().staticN() == null);
  }

  @Fact("Share of C left at the running temperature; null beyond the tables.")
  default @Nullable Double temperatureFactor() {
    return over(Figure.valueOf(rating().lifeRating()), dynamicRatingN());
  }

  @Fact(value = "Equivalent dynamic load P; over a cycle, the mean.", unit = "N")
  default double equivalentLoadN() {
    return rating().equivalentLoad().value();
  }

  @Fact(value = "P of the heaviest step that turns.", unit = "N")
  default double highestLoadN() {
    return rating().highestTurningLoadN();
  }

  @Fact(
      value =
          "Load of the lightest step that turns, without the load factor: P, or Fa of a thrust bearing.",
      unit = "N")
  default @Nullable Double lightestLoadN() {
    Rating.Lightest lightest = rating().lightest();
    return lightest == null ? null : lightest.loadN();
  }

  @Fact(value = "Equivalent static load P0 of the worst step or the peak.", unit = "N")
  default double staticEquivalentLoadN() {
    return rating().staticLoad().value();
  }

  @Fact("P or P0 rests on an f0, e, Y or contact angle that is not printed.")
  default boolean factorsEstimated() {
    return rating().equivalentLoad().estimated() || rating().staticLoad().estimated();
  }

  @Fact("Equivalent load over dynamic rating, P/C.")
  default @Nullable Double loadRatio() {
    return over(equivalentLoadN(), dynamicRatingN());
  }

  @Fact("P/C of the heaviest step that turns.")
  default @Nullable Double highestLoadRatio() {
    return over(highestLoadN(), dynamicRatingN());
  }

  @Fact("P0/C0.")
  default @Nullable Double staticLoadRatio() {
    return over(staticEquivalentLoadN(), staticRatingN());
  }

  @Fact("Static safety s0 = C0/P0.")
  default @Nullable Double staticSafety() {
    return Figure.valueOf(rating().staticSafety());
  }

  @Fact(value = "The s0 that this design needs in any duty.", from = Stage.SCREEN)
  default @Nullable Double leastStaticSafety() {
    return decisions().get(Conclude.LEAST_STATIC_SAFETY);
  }

  @Fact(value = "The higher of `askedStaticSafety` and `leastStaticSafety`.", revised = true)
  default @Nullable Double requiredStaticSafety() {
    Double asked = askedStaticSafety();
    Double least = leastStaticSafety();
    return least != null && (asked == null || least > asked) ? least : asked;
  }

  @Fact("The s0 that the duty asks of this kind of bearing.")
  default @Nullable Double askedStaticSafety() {
    Double roller = duty().get(Fields.ROLLER_STATIC_SAFETY);
    boolean overruled =
        duty().given(Fields.STATIC_SAFETY) && !duty().given(Fields.ROLLER_STATIC_SAFETY);
    return bearing().type().rollingElement() == RollingElement.ROLLER
            && roller != null
            && !overruled
        ? roller
        : duty().get(Fields.STATIC_SAFETY);
  }

  @Fact(value = "The C0 that would give the required static safety.", unit = "N", revised = true)
  default @Nullable Double requiredStaticRatingN() {
    Double required = requiredStaticSafety();
    return required == null ? null : required * staticEquivalentLoadN();
  }

  @Fact(value = "Basic rating life L10h.", unit = "h")
  default @Nullable Double basicLifeH() {
    return Figure.valueOf(rating().basicLife());
  }

  @Fact(value = "Basic life at the required reliability, a1·L10h.", unit = "h")
  default @Nullable Double reliableLifeH() {
    Double life = basicLifeH();
    return life == null ? null : life * rating().operation().reliabilityFactor().value();
  }

  @Fact(value = "The C that would give the required basic life.", unit = "N")
  default @Nullable Double requiredDynamicRatingN() {
    Double hours = duty().get(Fields.LIFE);
    return hours == null ? null : rating().requiredRatingN(hours);
  }

  @Fact(value = "Highest P for which the life equation holds.", unit = "N")
  default @Nullable Double lifeValidUpToN() {
    Double rating = dynamicRatingN();
    return rating == null ? null : RatingLife.validUpToN(bearing().type(), rating, staticRatingN());
  }

  @Fact(
      value = "The life that the duty's `lifeBasis` names, at its reliability.",
      unit = "h",
      from = Stage.RANK)
  default @Nullable Double governingLifeH() {
    return duty().get(Fields.LIFE_BASIS) == LifeBasis.MODIFIED
        ? Figure.valueOf(specification().modifiedLife())
        : reliableLifeH();
  }

  @Fact(value = "Governing life over required life.", from = Stage.RANK)
  default @Nullable Double lifeRatio() {
    return over(governingLifeH(), duty().get(Fields.LIFE));
  }

  @Fact(
      value = "log10 of `lifeRatio`: 1 is ten times the life asked for, 2 a hundred times.",
      from = Stage.RANK)
  default @Nullable Double lifeDecades() {
    Double ratio = lifeRatio();
    return ratio == null ? null : Math.log10(ratio);
  }

  private static @Nullable Double over(@Nullable Double value, @Nullable Double base) {
    return value == null || base == null ? null : value / base;
  }
}
