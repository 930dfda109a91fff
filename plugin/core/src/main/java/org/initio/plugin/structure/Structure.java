package org.initio.plugin.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/**
 * A molecule as the user gave it. Nobody changes the container once a structure holds it.
 *
 * @param container atoms with their 3D points in angstrom, formal charges, mass numbers and single
 *     electrons; an unset count of implicit hydrogens means none
 * @param statedCharge the total charge, if the source states one; it overrules formal charges
 * @param statedMultiplicity the multiplicity, if the source states one; it overrules radicals
 * @param warnings sentences for the user about how the source was understood
 */
public record Structure(
    String name,
    IAtomContainer container,
    OptionalInt statedCharge,
    OptionalInt statedMultiplicity,
    List<String> warnings) {
  public Structure {
    warnings = List.copyOf(warnings);
  }

  /** A structure whose charge and spin follow from its formal charges and radicals. */
  public static Structure of(String name, IAtomContainer container) {
    return new Structure(name, container, OptionalInt.empty(), OptionalInt.empty(), List.of());
  }

  public Structure withName(String newName) {
    return new Structure(newName, container, statedCharge, statedMultiplicity, warnings);
  }

  public Structure withContainer(IAtomContainer newContainer) {
    return new Structure(name, newContainer, statedCharge, statedMultiplicity, warnings);
  }

  public Structure withStated(OptionalInt charge, OptionalInt multiplicity) {
    return new Structure(name, container, charge, multiplicity, warnings);
  }

  public Structure withWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Structure(name, container, statedCharge, statedMultiplicity, all);
  }

  /** The stated charge, or else the sum of the formal charges. */
  public int charge() {
    if (statedCharge.isPresent()) {
      return statedCharge.getAsInt();
    }
    int sum = 0;
    for (IAtom atom : container.atoms()) {
      sum += Atoms.formalCharge(atom);
    }
    return sum;
  }
}
