package org.bearingadvisor.advice;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.catalog.BearingType;
import org.bearingadvisor.catalog.BoreForm;
import org.bearingadvisor.catalog.Catalog;
import org.bearingadvisor.catalog.Pairing;
import org.bearingadvisor.catalog.Rings;
import org.bearingadvisor.catalog.Sealing;
import org.bearingadvisor.duty.Duty;
import org.bearingadvisor.duty.Fields;
import org.bearingadvisor.duty.Space;
import org.bearingadvisor.facts.Candidate;
import org.bearingadvisor.facts.Finding;
import org.bearingadvisor.facts.SuitedType;
import org.jspecify.annotations.Nullable;

/**
 * The ratings that a bearing of one type would need. They are estimates, as they rest on cautious
 * load factors in place of a real bearing's.
 *
 * @param reason the rule that says that the type would suit; null for a type that the duty asks for
 * @param listed how many trusted bearings of the type the catalog has in the bore asked for; 0 is a
 *     hole in the catalog
 * @param nearestBoresMm for a hole, the listed bores next below and above
 */
public record Need(
    BearingType type,
    @Nullable Finding reason,
    @Nullable Double dynamicRatingN,
    @Nullable Double staticRatingN,
    int listed,
    List<Double> nearestBoresMm) {

  static List<Need> of(
      Requirements requirements, Catalog catalog, List<Bearing> ofTheBore, boolean anyPassed) {
    Duty duty = requirements.duty();
    List<BearingType> asked = duty.get(Fields.TYPES, List.of());
    Map<BearingType, @Nullable Finding> types = new EnumMap<>(BearingType.class);
    for (Finding finding : requirements.suitedTypes()) {
      BearingType type = SuitedType.of(finding).type();
      if (asked.isEmpty() || asked.contains(type)) {
        types.putIfAbsent(type, finding);
      }
    }
    List<Need> needs = new ArrayList<>();
    for (BearingType type : BearingType.values()) {
      if (types.containsKey(type) || asked.contains(type)) {
        int listed = (int) usable(ofTheBore, type, duty).count();
        if (listed == 0 || !anyPassed) {
          Finding reason = types.get(type);
          Double angle = reason == null ? null : SuitedType.of(reason).contactAngleDeg();
          Candidate blank = requirements.rate(blank(type, angle));
          needs.add(
              new Need(
                  type,
                  reason,
                  positive(blank.requiredDynamicRatingN()),
                  positive(blank.requiredStaticRatingN()),
                  listed,
                  listed == 0
                      ? nearestBores(duty, usable(catalog.ofType(type), type, duty))
                      : List.of()));
        }
      }
    }
    return List.copyOf(needs);
  }

  /** Whether the catalog lacks the type in this size, which says nothing against the duty. */
  public boolean hole() {
    return listed == 0;
  }

  private static Stream<Bearing> usable(List<Bearing> rows, BearingType type, Duty duty) {
    return rows.stream()
        .filter(row -> row.type() == type && row.trusted() && Space.makerWanted(duty, row));
  }

  private static @Nullable Double positive(@Nullable Double rating) {
    return rating != null && rating > 0 ? rating : null;
  }

  private static List<Double> nearestBores(Duty duty, Stream<Bearing> ofType) {
    double wanted =
        duty.get(Fields.BORE, duty.get(Fields.MIN_BORE, duty.get(Fields.MAX_BORE, 0.0)));
    TreeSet<Double> bores =
        ofType
            .map(Bearing::shaftDiameterMm)
            .filter(Objects::nonNull)
            .collect(Collectors.toCollection(TreeSet::new));
    return Stream.of(bores.lower(wanted), bores.higher(wanted)).filter(Objects::nonNull).toList();
  }

  /** A bearing of which only the type, and perhaps the contact angle, is known. */
  private static Bearing blank(BearingType type, @Nullable Double contactAngleDeg) {
    return new Bearing(
        "",
        "",
        type,
        new Bearing.Size(null, null, null, null, null, null, null),
        new Bearing.Ratings(null, null, null, null, null),
        new Bearing.Speeds(null, null, null),
        new Bearing.Factors(null, contactAngleDeg, null, null, null, null, null, null, null),
        new Bearing.Design(
            1,
            Pairing.SINGLE,
            Sealing.OPEN,
            null,
            null,
            BoreForm.CYLINDRICAL,
            Rings.BOTH,
            null,
            null,
            null,
            Set.of()),
        new Bearing.Abutments(null, null, null, null),
        new Bearing.InnerGeometry(null, null, null, null),
        null,
        null,
        new Bearing.Provenance("", null, List.of(), null, null));
  }
}
