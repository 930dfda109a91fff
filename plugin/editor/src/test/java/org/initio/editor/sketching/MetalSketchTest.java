package org.initio.editor.sketching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.structure.Geometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes and spins of complexes, which a sketch shows only in part. */
class MetalSketchTest extends SketchSteps {
  @ParameterizedTest
  @ValueSource(strings = {CISPLATIN, "[NH3][Pt@SP2]([NH3])(Cl)Cl"})
  void aSquarePlaneIsSketchedAsItIsAndKeepsItsIsomerThroughANewLigand(String smiles) {
    Sketched complex = sketched(smiles);
    double angle = measure(complex, 0, 1, 2);
    Sketched fresh = Revision.build(Sketched.nothing(), copy(complex), context()).sketched();
    Sketched bromide = change(complex, sketch -> sketch.changeAtom(4, 35, 0, -1, 0)).sketched();
    Sketched bare = change(complex, sketch -> sketch.deleteAtom(4)).sketched();
    Sketched iodide =
        change(
                bare,
                sketch -> {
                  StereoMolecule old = complex.layout();
                  int atom = sketch.addAtom(old.getAtomX(4), old.getAtomY(4));
                  sketch.setAtomicNo(atom, 53);
                  sketch.addBond(1, atom);
                })
            .sketched();

    assertThat(List.of(fresh, bromide, iodide))
        .allSatisfy(it -> assertThat(measure(it, 0, 1, 2)).isCloseTo(angle, within(5.0)));
    assertThat(described(bromide)).isEqualTo("PtN2H6BrCl, neutral singlet");
    assertThat(unmoved(complex, bromide)).isEqualTo(10);
    assertThat(unmoved(complex, bare)).isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 180})
  void aSquarePlaneDrawnStrokeByStrokeIsTheIsomerThatWasDrawn(int degrees) {
    Sketched complex = change(Sketched.nothing(), it -> it.addAtom(78)).sketched();
    for (int angle : new int[] {0, degrees, 270 - degrees, 270}) {
      boolean chloride = angle == 0 || angle == degrees;
      double turn = Math.toRadians(angle);
      Consumer<PadMolecule> stroke =
          sketch -> {
            int atom = sketch.addAtom(36 * Math.cos(turn), 36 * Math.sin(turn));
            sketch.setAtomicNo(atom, chloride ? 17 : 7);
            sketch.use(chloride ? Tool.SINGLE : Tool.DATIVE);
            sketch.addOrChangeBond(0, atom, Molecule.cBondTypeMetalLigand);
          };
      complex = change(complex, stroke).sketched();
    }

    List<Vector3> at = complex.model().positions();
    assertThat(described(complex)).isEqualTo("PtN2H6Cl2, neutral singlet");
    assertThat(Geometry.measure(List.of(at.get(1), at.get(0), at.get(2))))
        .isCloseTo(degrees, within(5.0));
  }

  @Test
  void anOctahedronKeepsItsIsomer() {
    Sketched trans = sketched("Cl[Co@OH1]([NH3])([NH3])([NH3])([NH3])Cl");
    Sketched changed = change(trans, sketch -> sketch.changeAtom(6, 9, 0, -1, 0)).sketched();

    assertThat(measure(changed, 0, 1, 6)).isGreaterThan(170);
    assertThat(unmoved(trans, changed)).isEqualTo(18);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ferroceneKeepsItsSandwichWithOrWithoutBondsToTheIron(boolean bonded) {
    Drawing ions = model("[cH-]1cccc1.[cH-]1cccc1.[Fe+2]");
    List<DrawnBond> bonds = new ArrayList<>(ions.bonds());
    IntStream.range(0, 10).forEach(carbon -> bonds.add(new DrawnBond(carbon, 10, 1)));
    Sketched ferrocene = Flattening.of(bonded ? bare(ions, bonds) : ions, 1);

    Sketched methyl = change(ferrocene, sketch -> attach(sketch, 2, 6)).sketched();

    assertThat(described(methyl)).isEqualTo("C11H12Fe, neutral singlet");
    assertThat(unmoved(ferrocene, methyl)).isEqualTo(20);
    List<Vector3> at = methyl.model().positions();
    assertThat(Math.abs(Geometry.measure(List.of(at.get(0), at.get(1), at.get(2), at.get(20)))))
        .isGreaterThan(160);
  }

  @Test
  void aSpinThatNoSketchShowsLastsWithItsMetal() {
    Drawing plain = model("Cl[Fe-](Cl)(Cl)Cl");
    Sketched sextet = Flattening.of(plain.with(Drawing.Remarks.of("multiplicity=6")), 1);

    assertThat(described(change(sextet, it -> it.changeAtom(0, 35, 0, -1, 0)).sketched()))
        .isEqualTo("FeBrCl3, charge -1, sextet");
    assertThat(described(change(sextet, it -> it.changeAtom(1, 31, 0, -1, 0)).sketched()))
        .isEqualTo("GaCl4, neutral doublet");
  }
}
