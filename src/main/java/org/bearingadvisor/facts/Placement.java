package org.bearingadvisor.facts;

import org.bearingadvisor.catalog.Bearing;
import org.bearingadvisor.catalog.BearingType;
import org.bearingadvisor.catalog.Pairing;
import org.bearingadvisor.catalog.Ribs;
import org.jspecify.annotations.Nullable;

/** A kind of bearing in a role. All bearings of one kind share the rules' answer. */
@Fact(value = "A kind of bearing, proposed for one job on a shaft.", from = Stage.ARRANGE)
public record Placement(
    @Fact("The job.") Role role,
    @Fact("EPK, NSK, SKF or a maker of your own catalog.") String maker,
    @Fact("Bearing type.") BearingType type,
    @Fact("Two of its rows face each other, as in a double row or a DB or DF pair.")
        boolean opposedRows,
    @Fact("Single, or how the bearings of a pair or set stand.") Pairing pairing,
    @Fact("Rib design of a cylindrical roller bearing.") @Nullable Ribs ribs) {

  public static Placement of(Bearing bearing, Role role) {
    Bearing.Design design = bearing.design();
    return new Placement(
        role,
        bearing.maker(),
        bearing.type(),
        design.opposedRows(),
        design.pairing(),
        design.ribs());
  }

  @Fact("A thrust type.")
  public boolean thrust() {
    return type.thrust();
  }
}
