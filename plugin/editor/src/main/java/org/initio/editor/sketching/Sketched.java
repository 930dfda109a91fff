package org.initio.editor.sketching;

import com.actelion.research.chem.StereoMolecule;
import java.util.List;
import java.util.Map;
import org.initio.editor.host.Drawing;

/**
 * A sketch and the 3D model that it stands for.
 *
 * @param layout only ever copied, since even reading it fills its tables
 * @param sites the sketch's atoms by tag
 * @param places for each tag, the place of its atom in the model, and then those of its hydrogens
 */
record Sketched(
    StereoMolecule layout,
    Map<Integer, Site> sites,
    Drawing model,
    Map<Integer, List<Integer>> places) {

  static Sketched nothing() {
    return new Sketched(
        new StereoMolecule(), Map.of(), new Drawing("", "", List.of(), List.of()), Map.of());
  }

  /** For a model of the same atoms in the same order. */
  Sketched of(Drawing other) {
    return new Sketched(layout, sites, other.detached(), places);
  }

  /** Whether the other has the model's atoms, bonds and radicals, wherever they are. */
  boolean hasAtomsOf(Drawing other) {
    return model.isSameMolecule(other)
        && model.remarks().radicals().equals(other.remarks().radicals());
  }
}
