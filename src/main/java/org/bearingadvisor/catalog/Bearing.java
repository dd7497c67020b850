package org.bearingadvisor.catalog;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One catalog row, in mm, N, r/min and kg. A null is a cell that the maker left empty.
 *
 * @param series the dimension series that the size belongs to; null for a non-standard size
 */
public record Bearing(
    String maker,
    String designation,
    BearingType type,
    Size size,
    Ratings ratings,
    Speeds speeds,
    Factors factors,
    Design design,
    Abutments abutments,
    InnerGeometry innerGeometry,
    @Nullable Double massKg,
    @Nullable Series series,
    Provenance provenance) {

  /**
   * Boundary and raceway sizes.
   *
   * @param sleeveBoreMm the shaft diameter, where it is not the bearing's bore
   */
  public record Size(
      @Nullable Double boreMm,
      @Nullable Double outerDiameterMm,
      @Nullable Double widthMm,
      @Nullable Double sleeveBoreMm,
      @Nullable Double underRollersMm,
      @Nullable Double overRollersMm,
      @Nullable Double outerRingWidthMm) {}

  /** Load ratings: axial for thrust types, else radial; a combined bearing has both. */
  public record Ratings(
      @Nullable Double dynamicN,
      @Nullable Double staticN,
      @Nullable Double fatigueLimitN,
      @Nullable Double axialDynamicN,
      @Nullable Double axialStaticN) {}

  /**
   * The limiting speed, the limit with grease where it is printed apart, and the thermal reference
   * speed.
   */
  public record Speeds(
      @Nullable Double limitingRpm, @Nullable Double greaseRpm, @Nullable Double thermalRpm) {}

  /** The maker's calculation factors: y1 holds up to e, y2 above it. */
  public record Factors(
      @Nullable Double f0,
      @Nullable Double contactAngleDeg,
      @Nullable Double e,
      @Nullable Double y1,
      @Nullable Double y2,
      @Nullable Double y0,
      @Nullable Double loadCentreMm,
      @Nullable Double minLoadFactor,
      @Nullable Double tiltDeg) {}

  /** How the bearing is built; {@code rows} counts the rows of a whole pair or set. */
  public record Design(
      int rows,
      Pairing pairing,
      Sealing sealing,
      @Nullable Seal seal,
      @Nullable Ribs ribs,
      BoreForm boreForm,
      Rings rings,
      @Nullable Cage cage,
      @Nullable Locking locking,
      @Nullable SlidingPair slidingPair,
      Set<Feature> features) {

    /** Whether two rows face each other, as in a double row or a DB or DF pair. */
    public boolean opposedRows() {
      return pairing == Pairing.BACK_TO_BACK
          || pairing == Pairing.FACE_TO_FACE
          || (pairing == Pairing.SINGLE && rows > 1);
    }
  }

  /** The chamfer, and the printed limits on the parts around the bearing. */
  public record Abutments(
      @Nullable Double chamferMm,
      @Nullable Double shaftMinMm,
      @Nullable Double housingMaxMm,
      @Nullable Double filletMaxMm) {}

  /** The rolling elements of one row, from which missing ratings can be calculated. */
  public record InnerGeometry(
      @Nullable Double elementDiameterMm,
      @Nullable Integer elementCount,
      @Nullable Double pitchDiameterMm,
      @Nullable Double rollerLengthMm) {}

  /** An ISO dimension series: a 6210 has width series 0 and diameter series 2. */
  public record Series(int width, int diameter) {
    /** The two digits, such as 02. */
    public String code() {
      return "" + width + diameter;
    }
  }

  /**
   * Where the row comes from.
   *
   * @param untrusted why the row cannot be trusted, or null where it can
   */
  public record Provenance(
      String source,
      @Nullable String untrusted,
      List<Correction> corrections,
      @Nullable String analogue,
      @Nullable String analogueMaker) {}

  /** A cell that differs from the printed one; {@code column} is its header in the catalog file. */
  public record Correction(String column, String printed, String used, String evidence) {}

  /**
   * The shaft that the bearing takes: a sleeve's bore, the bore, or the diameter under the rollers.
   */
  public @Nullable Double shaftDiameterMm() {
    if (size.sleeveBoreMm() != null) {
      return size.sleeveBoreMm();
    }
    return size.boreMm() != null ? size.boreMm() : size.underRollersMm();
  }

  /** How many bearings the unit holds: two for a pair, more for a set. */
  public int unitCount() {
    return switch (design.pairing()) {
      case SINGLE -> 1;
      case SET -> design.rows();
      default -> 2;
    };
  }

  public boolean has(Feature feature) {
    return design.features().contains(feature);
  }

  public boolean trusted() {
    return provenance.untrusted() == null;
  }

  /** Maker and designation, which together name one row. */
  public String fullName() {
    return maker + " " + designation;
  }
}
