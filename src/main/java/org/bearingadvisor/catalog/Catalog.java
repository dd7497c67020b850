package org.bearingadvisor.catalog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.bearingadvisor.catalog.designation.Finder;
import org.bearingadvisor.input.Home;
import org.bearingadvisor.input.InputException;
import org.bearingadvisor.input.Names;
import org.jspecify.annotations.Nullable;

/** The bearings that can be chosen from: the shipped ones, and a user's own. Immutable. */
public final class Catalog {
  private final List<Listing> listings;
  private final List<Bearing> bearings;
  private final double[] shaftDiametersMm;
  private final Map<BearingType, List<Bearing>> byType = new EnumMap<>(BearingType.class);
  private final List<String> makers;
  private final StandardSizes standardSizes;
  private final Remarks remarks;
  private final List<String> notes;
  private @Nullable Finder finder;

  /** The lines of corrections.csv and accepted.csv. */
  public record Remarks(List<Remark> corrections, List<Remark> oddities) {}

  Catalog(
      List<Listing> listings, StandardSizes standardSizes, Remarks remarks, List<String> notes) {
    this.listings = listings;
    this.bearings = listings.stream().map(Listing::bearing).toList();
    this.shaftDiametersMm =
        bearings.stream()
            .mapToDouble(row -> Objects.requireNonNullElse(row.shaftDiameterMm(), Double.NaN))
            .toArray();
    for (Bearing bearing : bearings) {
      byType.computeIfAbsent(bearing.type(), type -> new ArrayList<>()).add(bearing);
    }
    this.makers = bearings.stream().map(Bearing::maker).distinct().sorted().toList();
    this.standardSizes = standardSizes;
    this.remarks = remarks;
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads the shipped folder, and then a user's own files or folders. A user's row with the maker
   * and designation of a shipped one replaces it.
   */
  public static Catalog load(Path shipped, List<Path> own) {
    if (!Files.isDirectory(shipped)) {
      throw new InputException(
          "the shipped catalog is not at "
              + shipped
              + "; start the advisor with its launcher, or set -Dadvisor.home to the folder that holds catalog-data");
    }
    Supplier<Catalog> reader = () -> CatalogLoader.shipped(shipped);
    Optional<Path> cache = shipped.equals(Home.catalog()) ? Home.cache() : Optional.empty();
    Catalog catalog =
        cache.isPresent() ? ShippedCache.load(shipped, cache.get(), reader) : reader.get();
    return own.isEmpty() ? catalog : CatalogLoader.withOwn(catalog, own);
  }

  /** Just these bearings, as they are. */
  public static Catalog of(List<Bearing> bearings) {
    return new Catalog(
        bearings.stream().map(bearing -> new Listing(bearing, null, true)).toList(),
        new StandardSizes(List.of()),
        new Remarks(List.of(), List.of()),
        List.of());
  }

  public List<Bearing> bearings() {
    return bearings;
  }

  /** The bearings of one type, in the same order. */
  public List<Bearing> ofType(BearingType type) {
    return Collections.unmodifiableList(byType.getOrDefault(type, List.of()));
  }

  /** The bearings whose shaft diameter is within half a millimetre of this, in the same order. */
  public List<Bearing> nearShaft(double diameterMm) {
    List<Bearing> near = new ArrayList<>();
    for (int i = 0; i < shaftDiametersMm.length; i++) {
      if (Math.abs(shaftDiametersMm[i] - diameterMm) <= 0.5) {
        near.add(bearings.get(i));
      }
    }
    return near;
  }

  public List<Listing> listings() {
    return listings;
  }

  /** The makers, in alphabetical order. */
  public List<String> makers() {
    return makers;
  }

  public StandardSizes standardSizes() {
    return standardSizes;
  }

  public Remarks remarks() {
    return remarks;
  }

  /** What a user should know of the loading: columns that are not read, rows that are replaced. */
  public List<String> notes() {
    return notes;
  }

  /** The maker as the catalog spells it; a fault names {@code field}. */
  public String maker(String field, String typed) {
    String folded = Spelling.fold(typed);
    return makers.stream()
        .filter(
            maker ->
                Spelling.fold(maker).equals(folded)
                    || (maker.equals("EPK") && folded.equals(Spelling.fold("ЕПК"))))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.in(
                    field,
                    "the catalog has no maker "
                        + Names.quote(typed)
                        + "; "
                        + Names.hint(typed, makers)));
  }

  /**
   * The bearing with this name, however it is typed: in any case and spacing, in Latin or Cyrillic
   * look-alikes, with a GOST prefix such as 76- or a suffix such as C3, or after its maker's name.
   *
   * @throws InputException where no bearing has the name, or those of several makers do
   */
  public Named find(String typed, @Nullable String maker) {
    return finder().find(typed, maker);
  }

  /** The index of names, which is built when it is first needed. */
  public synchronized Finder finder() {
    if (finder == null) {
      finder = new Finder(this);
    }
    return finder;
  }
}
