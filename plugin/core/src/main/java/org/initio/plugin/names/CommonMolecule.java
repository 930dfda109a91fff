package org.initio.plugin.names;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Structure;

/**
 * An entry of the list of {@link CommonMolecules}.
 *
 * @param formula with any charge after a space, as in "SO4 2-"
 * @param synonyms names of this molecule alone
 * @param looseNames names that also fit its isomers or its other spin states
 * @param multiplicity present where the lowest one is wrong, or is not the only one in use
 */
public record CommonMolecule(
    String name,
    String formula,
    String smiles,
    List<String> synonyms,
    List<String> looseNames,
    OptionalInt multiplicity) {

  public CommonMolecule {
    synonyms = List.copyOf(synonyms);
    looseNames = List.copyOf(looseNames);
  }

  /** A new structure, without coordinates. */
  public Structure structure() {
    return SmilesReader.parse(smiles).withName(name).withStated(OptionalInt.empty(), multiplicity);
  }

  /** Every name that finds it, its own first. */
  public List<String> names() {
    return Stream.of(List.of(name), looseNames, synonyms).flatMap(List::stream).toList();
  }
}
