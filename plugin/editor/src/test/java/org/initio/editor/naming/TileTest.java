package org.initio.editor.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.initio.plugin.names.CommonMolecule;
import org.initio.plugin.names.CommonMolecules;
import org.junit.jupiter.api.Test;

class TileTest {
  @Test
  void aTextThatIsAFormulaAndASmilesIsOfferedAsBoth() {
    assertThat(Tile.suggestedBy("CO"))
        .extracting(Tile::text)
        .startsWith("carbon monoxide", "smiles:CO");
    assertThat(Tile.suggestedBy("CCO")).extracting(Tile::text).startsWith("smiles:CCO");
  }

  @Test
  void everyMoleculeOfTheListHasAPicture() {
    for (CommonMolecule molecule : CommonMolecules.all()) {
      BufferedImage image =
          Depictions.draw(molecule.smiles(), new Dimension(100, 66)).orElseThrow();

      assertThat(Arrays.stream(image.getRGB(0, 0, 100, 66, null, 0, 100)))
          .as(molecule.name())
          .anyMatch(colour -> colour != Color.WHITE.getRGB());
    }
  }
}
