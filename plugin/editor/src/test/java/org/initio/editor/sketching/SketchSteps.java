package org.initio.editor.sketching;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.editor.model.Structures;
import org.initio.editor.model.Wording;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.structure.Geometry;
import org.initio.plugin.structure.Molecules;

/** What the tests of sketches share. Atoms are numbered from 0, as in the SMILES. */
abstract class SketchSteps {
  static final String CISPLATIN = "[NH3][Pt@SP1]([NH3])(Cl)Cl";

  final AtomicInteger tags = new AtomicInteger(1000);

  static Context context() {
    return Context.defaults();
  }

  static Drawing model(String smiles) {
    return Structures.drawing(StartingGeometry.complete(SmilesReader.parse(smiles), context()));
  }

  /** As from an XYZ file: single bonds and no charges. */
  static Drawing bare(Drawing model, List<DrawnBond> bonds) {
    return new Drawing(
        "",
        "",
        model.atoms().stream()
            .map(it -> new DrawnAtom(it.index(), it.atomicNumber(), 0, 0, it.position()))
            .toList(),
        bonds.stream().map(it -> new DrawnBond(it.first(), it.second(), 1)).toList());
  }

  static Sketched sketched(String smiles) {
    return Flattening.of(model(smiles), 1);
  }

  StereoMolecule copy(Sketched sketched) {
    return new PadMolecule(sketched.layout()).tagged(tags::getAndIncrement);
  }

  Revision.Built change(Sketched before, Consumer<PadMolecule> edit) {
    PadMolecule pad = new PadMolecule(before.layout());
    pad.ensureHelperArrays(Molecule.cHelperParities);
    edit.accept(pad);
    return Revision.build(before, pad.tagged(tags::getAndIncrement), context());
  }

  static void turnWedge(StereoMolecule sketch, int centre) {
    int wedge = sketch.getStereoBond(centre);
    boolean up = sketch.getBondType(wedge) == Molecule.cBondTypeUp;
    sketch.setBondType(wedge, up ? Molecule.cBondTypeDown : Molecule.cBondTypeUp);
  }

  static void attach(StereoMolecule sketch, int to, int atomicNumber) {
    int atom = sketch.addAtom(sketch.getAtomX(to) + 0.3, sketch.getAtomY(to) + 0.9);
    sketch.setAtomicNo(atom, atomicNumber);
    sketch.addBond(to, atom);
  }

  static String described(Sketched sketched) {
    var molecule =
        Molecules.of(
            Structures.of(sketched.model()), OptionalInt.empty(), OptionalInt.empty(), it -> {});
    return Formula.customary(molecule) + ", " + Wording.state(molecule);
  }

  static long unmoved(Sketched before, Sketched after) {
    return after.model().positions().stream().filter(before.model().positions()::contains).count();
  }

  static Vector3 position(Sketched sketched, int atom) {
    return sketched.model().positions().get(sketched.places().get(atom + 1).get(0));
  }

  static double distance(Sketched sketched, int first, int second) {
    return position(sketched, first).distance(position(sketched, second));
  }

  /** An angle or a dihedral. */
  static double measure(Sketched sketched, int... atoms) {
    return Geometry.measure(Arrays.stream(atoms).mapToObj(it -> position(sketched, it)).toList());
  }
}
