package org.bearingadvisor.calc.rating;

import org.bearingadvisor.calc.Figure;
import org.bearingadvisor.catalog.Bearing;
import org.jspecify.annotations.Nullable;

/**
 * A bearing with the figures that every formula starts from; null where the row does not give one.
 */
public record Ratings(
    Bearing bearing,
    @Nullable Figure dynamic,
    @Nullable Figure statical,
    @Nullable Figure bore,
    @Nullable Figure outerDiameter,
    @Nullable Figure meanDiameter) {

  /** The printed ratings, or where one is missing, that of the inner geometry. */
  public static Ratings of(Bearing bearing) {
    Figure dynamic =
        Symbols.DYNAMIC_RATING.from(bearing, "dynamic_rating_kn", bearing.ratings().dynamicN());
    Figure statical =
        Symbols.STATIC_RATING.from(bearing, "static_rating_kn", bearing.ratings().staticN());
    Figure bore = Symbols.BORE.from(bearing, "bore_mm", bearing.size().boreMm());
    if (bore == null && bearing.shaftDiameterMm() != null) {
      bore =
          Symbols.BORE.estimate(
              bearing.shaftDiameterMm(), "the shaft diameter", "the row gives no bore of its own");
    }
    Figure outer =
        Symbols.OUTER_DIAMETER.from(bearing, "outer_diameter_mm", bearing.size().outerDiameterMm());
    Figure mean =
        bore == null || outer == null
            ? null
            : Symbols.MEAN_DIAMETER.of(
                (bore.value() + outer.value()) / 2,
                "(d + D)/2",
                "ISO 281, for the pitch diameter",
                bore,
                outer);
    GeometryRatings geometry =
        dynamic == null || statical == null ? GeometryRatings.of(bearing, mean) : null;
    if (geometry != null) {
      dynamic = dynamic != null ? dynamic : geometry.dynamic();
      statical = statical != null ? statical : geometry.statical();
    }
    return new Ratings(bearing, dynamic, statical, bore, outer, mean);
  }

  @Nullable Figure contactAngle() {
    return Symbols.CONTACT_ANGLE.from(
        bearing, "contact_angle_deg", bearing.factors().contactAngleDeg());
  }

  /** Whether two rows face each other, so that the double-row factors hold. */
  boolean opposedRows() {
    return bearing.design().opposedRows();
  }

  /** The printed f0, or that of a ball of 0.3 (D − d). */
  Figure f0() {
    Figure printed = Symbols.F0.from(bearing, "f0", bearing.factors().f0());
    if (printed != null) {
      return printed;
    }
    if (bore == null || outerDiameter == null || meanDiameter == null) {
      return Symbols.F0.estimate(
          12, "a low value, which gives a high Y", "own estimate: no f0 and no size is listed");
    }
    double ratio = 0.3 * (outerDiameter.value() - bore.value()) / meanDiameter.value();
    return Symbols.F0.estimate(
        GeometryFactors.F0_RADIAL_BALL.at(ratio),
        "table, at 0.3·(D − d)/dm",
        "ISO 76 (EPK catalog, table 27), with the ball diameter estimated",
        bore,
        outerDiameter,
        meanDiameter);
  }

  /**
   * f0·Fa/C0, the argument of the tables of e and Y; doubled for opposed rows, of which one takes
   * the thrust.
   */
  Figure relativeThrust(Load load, boolean oneOfTwoRows) {
    if (statical == null) {
      return Symbols.RELATIVE_THRUST.estimate(
          0, "0, which gives the highest Y", "own estimate: C0 is not known");
    }
    Figure f0 = f0();
    return Symbols.RELATIVE_THRUST.of(
        (oneOfTwoRows ? 2 : 1) * f0.value() * load.axialN() / statical.value(),
        oneOfTwoRows ? "2·f0·Fa/C0" : "f0·Fa/C0",
        "ISO 281",
        f0,
        load.axial(),
        statical);
  }
}
