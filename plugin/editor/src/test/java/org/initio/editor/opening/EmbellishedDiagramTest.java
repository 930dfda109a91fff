package org.initio.editor.opening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.model.Source;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.structure.Structure;
import org.junit.jupiter.api.Test;

/** Jmol 16 adds hydrogens to a 2D diagram, and the result is still no geometry to calculate. */
class EmbellishedDiagramTest {
  private static final Structure METHANOL =
      StructureFiles.parse(
              Path.of("flat.mol"),
              """
              methanol
                program           2D

                2  1  0  0  0  0  0  0  0  0999 V2000
                  0.0000    0.0000    0.0000 C   0  0  0  0  0  0
                  0.8250    0.0000    0.0000 O   0  0  0  0  0  0
                1  2  1  0
              M  END
              """)
          .get(0);

  @Test
  void onlyAddedHydrogensOrBendingCount() {
    assertThat(FrameComparison.isEmbellishedDiagram(row(0, 6, 8, 1, 1, 1, 1), METHANOL)).isTrue();
    assertThat(FrameComparison.isEmbellishedDiagram(row(0.5, 6, 8), METHANOL)).isTrue();
    assertThat(FrameComparison.isEmbellishedDiagram(row(0, 6, 8), METHANOL)).isFalse();
    assertThat(FrameComparison.isEmbellishedDiagram(row(0, 6, 8, 6), METHANOL)).isFalse();
    assertThat(FrameComparison.isEmbellishedDiagram(row(0, 6, 7, 1), METHANOL)).isFalse();
    assertThat(FrameComparison.isEmbellishedDiagram(row(0.5, 6), METHANOL)).isFalse();
  }

  @Test
  void theFilesMoleculeIsBuiltUnlessTheDiagramHasBeenEdited() {
    Drawing shown = row(0.5, 6, 8, 1, 1, 1, 1);
    Source source = new Source.Embellished(shown, METHANOL);

    assertThat(source.replacement(shown)).containsSame(METHANOL);
    assertThatThrownBy(() -> source.replacement(row(0.5, 6, 16, 1, 1, 1, 1)))
        .hasMessage(Source.EDITED_DIAGRAM);
  }

  private static Drawing row(double z, int... elements) {
    List<DrawnAtom> atoms = new ArrayList<>();
    for (int i = 0; i < elements.length; i++) {
      atoms.add(new DrawnAtom(i, elements[i], 0, 0, new Vector3(i, 0, z * i)));
    }
    return new Drawing("", "", atoms, List.of());
  }
}
