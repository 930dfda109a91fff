package org.initio.editor.sketching;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.model.Structures;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.export.PerceivedBonds;
import org.initio.plugin.structure.LewisStructure;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.PeriodicTable;

/** The Lewis structure to sketch for a model: its own, unless it has none, as from an XYZ file. */
record ModelBonds(Molecule molecule, LewisStructure lewis) {
  static ModelBonds of(Drawing model) {
    Molecule molecule =
        Molecules.of(Structures.of(model), OptionalInt.empty(), OptionalInt.empty(), it -> {});
    List<Integer> radicals = model.remarks().radicals();
    ModelBonds own =
        new ModelBonds(
            molecule,
            new LewisStructure(
                model.bonds().stream()
                    .map(it -> new LewisStructure.Bond(it.first(), it.second(), it.order()))
                    .toList(),
                model.atoms().stream().map(DrawnAtom::formalCharge).toList(),
                IntStream.range(0, molecule.size())
                    .mapToObj(atom -> Collections.frequency(radicals, atom))
                    .toList()));
    return own.isWhole() ? own : new ModelBonds(molecule, PerceivedBonds.of(molecule));
  }

  /** A bond to a metal from an atom whose valence is full without it, as in an ammine. */
  boolean isDative(LewisStructure.Bond bond) {
    int donor = isMetal(bond.first()) ? bond.second() : bond.first();
    return bond.order() == 1
        && isMetal(bond.first()) != isMetal(bond.second())
        && lewis.bonds().stream().filter(it -> joinsMetalTo(donor, it)).count() == 1
        && open(donor, valence(donor) - 1) == 0;
  }

  private boolean joinsMetalTo(int atom, LewisStructure.Bond bond) {
    return (bond.first() == atom && isMetal(bond.second()))
        || (bond.second() == atom && isMetal(bond.first()));
  }

  /** An open valence at the end of a bond, as in a nitro group, means that orders are missing. */
  private boolean isWhole() {
    boolean bare =
        lewis.bonds().stream().allMatch(bond -> bond.order() <= 1)
            && lewis.formalCharges().stream().allMatch(charge -> charge == 0)
            && lewis.unpairedElectrons().stream().allMatch(count -> count == 0);
    return lewis.formalCharges().stream().mapToInt(Integer::intValue).sum() == molecule.charge()
        && lewis.bonds().stream().noneMatch(it -> isOpen(it.first()) && isOpen(it.second()))
        && (!bare
            || IntStream.range(0, molecule.size()).noneMatch(it -> valence(it) <= 1 && isOpen(it)));
  }

  private boolean isOpen(int atom) {
    boolean donor =
        lewis.bonds().stream().anyMatch(bond -> joinsMetalTo(atom, bond) && isDative(bond));
    return !isMetal(atom) && !donor && open(atom, valence(atom)) > 0;
  }

  /** The bonds that an atom with so many lacks for its usual valence. */
  private int open(int atom, int bonds) {
    int used = bonds + lewis.unpairedElectrons().get(atom);
    int electrons =
        PeriodicTable.valenceElectrons(molecule.element(atom)) - lewis.formalCharges().get(atom);
    return PeriodicTable.usualValence(molecule.element(atom), electrons, used) - used;
  }

  private int valence(int atom) {
    return lewis.bonds().stream()
        .filter(bond -> bond.first() == atom || bond.second() == atom)
        .mapToInt(bond -> Math.max(1, bond.order()))
        .sum();
  }

  private boolean isMetal(int atom) {
    return PeriodicTable.isMetal(molecule.element(atom));
  }
}
