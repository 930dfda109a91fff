package org.initio.engine.molecule;

/**
 * A nucleus.
 *
 * @param position in bohr
 * @param mass in daltons
 */
public record Atom(Element element, Vector3 position, double mass) {
  /** An atom of the commonest isotope, at a position in bohr. */
  public static Atom of(Element element, Vector3 position) {
    return new Atom(element, position, element.commonestIsotopeMass());
  }

  /** An atom of the commonest isotope, at a position in angstrom. */
  public static Atom ofAngstrom(Element element, double x, double y, double z) {
    return of(element, new Vector3(x, y, z).times(1 / Units.ANGSTROM_PER_BOHR));
  }

  public Atom movedTo(Vector3 newPosition) {
    return new Atom(element, newPosition, mass);
  }
}
