package org.initio.plugin.edit;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.PeriodicTable;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** A metal with a hydride on each site of a shape, for ligands to replace. */
public record MetalCentre(Element metal, int oxidationState, Shape shape) {
  /** Each oxidation state as chemists write it, from zero. */
  public static final List<String> NUMERALS =
      List.of("0", "I", "II", "III", "IV", "V", "VI", "VII", "VIII");

  /** A ring of sites at one angle from the z axis, and up to two more on that axis. */
  public enum Shape {
    LINEAR(2, 90, 0),
    TRIGONAL_PLANAR(3, 90, 0),
    TETRAHEDRAL(3, 109.4712, 1),
    SQUARE_PLANAR(4, 90, 0),
    TRIGONAL_BIPYRAMIDAL(3, 90, 2),
    SQUARE_PYRAMIDAL(4, 100, 1),
    OCTAHEDRAL(4, 90, 2);

    private final int ring;
    private final double polarDegrees;
    private final int poles;

    Shape(int ring, double polarDegrees, int poles) {
      this.ring = ring;
      this.polarDegrees = polarDegrees;
      this.poles = poles;
    }

    /** Such as "square-planar". */
    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private List<Vector3> sites() {
      double polar = Math.toRadians(polarDegrees);
      return Stream.concat(
              IntStream.range(0, ring)
                  .mapToDouble(site -> 2 * Math.PI * site / ring)
                  .mapToObj(
                      turn ->
                          new Vector3(
                              Math.sin(polar) * Math.cos(turn),
                              Math.sin(polar) * Math.sin(turn),
                              Math.cos(polar))),
              Stream.of(new Vector3(0, 0, 1), new Vector3(0, 0, -1)).limit(poles))
          .toList();
    }
  }

  public MetalCentre {
    if (!PeriodicTable.isMetal(metal)) {
      throw Refusals.of(
          "not-a-metal", "%s is not a metal. Choose one such as Fe, Co or Pt.", metal.symbol());
    }
    if (oxidationState < 0 || oxidationState > highestOxidationState(metal)) {
      throw Refusals.of(
          "no-such-oxidation-state",
          "Give %s an oxidation state from 0 to %s.",
          metal.symbol(),
          highestOxidationState(metal));
    }
  }

  /** At most its valence electrons; cerium and some other lanthanides give an f electron too. */
  public static int highestOxidationState(Element metal) {
    boolean lanthanide = metal.period() == 6 && PeriodicTable.group(metal) == 3;
    return lanthanide ? 4 : Math.min(NUMERALS.size() - 1, PeriodicTable.valenceElectrons(metal));
  }

  /** The one that is most often met in the metal's complexes. */
  public static int usualOxidationState(Element metal) {
    return switch (metal) {
      case AG, AU, TL -> 1;
      case AL, GA, IN, BI, CR, CO, RH, IR -> 3;
      case SN -> 4;
      case TC, RE -> 5;
      case MO, W -> 6;
      default -> PeriodicTable.group(metal) <= 5 ? PeriodicTable.group(metal) : 2;
    };
  }

  /** Such as "square-planar Pt(II)". */
  public String name() {
    return shape.keyword() + " " + metal.symbol() + "(" + NUMERALS.get(oxidationState) + ")";
  }

  /** The metal is the first atom. Then come the hydrides of the ring, in turn, and of the axis. */
  public Structure structure() {
    IAtomContainer container = Atoms.newContainer();
    IAtom centre = Atoms.add(container, metal, 0, 0, 0);
    centre.setFormalCharge(oxidationState - shape.sites().size());
    for (Vector3 site : shape.sites()) {
      IAtom hydride = Atoms.add(container, Element.H);
      container.addBond(0, hydride.getIndex(), IBond.Order.SINGLE);
      EditedMolecule.placeTowards(hydride, centre, site);
    }
    return Structure.of(name(), container);
  }
}
