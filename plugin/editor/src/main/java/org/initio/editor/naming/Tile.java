package org.initio.editor.naming;

import java.util.ArrayList;
import java.util.List;
import org.initio.plugin.names.CommonMolecule;
import org.initio.plugin.names.CommonMolecules;
import org.initio.plugin.names.Names;

/**
 * A molecule on offer.
 *
 * @param text builds it, when typed
 */
record Tile(String text, String title, String tip, String smiles) {
  static Tile of(CommonMolecule molecule) {
    return new Tile(
        molecule.name(),
        molecule.name(),
        molecule.name() + ", " + molecule.formula(),
        molecule.smiles());
  }

  /** What Enter would build comes first. A text that is a SMILES too is offered as that as well. */
  static List<Tile> suggestedBy(String text) {
    List<Tile> tiles =
        new ArrayList<>(CommonMolecules.suggestions(text).stream().map(Tile::of).toList());
    if (Names.asSmiles(text).isPresent()) {
      Tile smiles = new Tile(Names.forSmiles(text), "SMILES " + text, "The text as a SMILES", text);
      tiles.add(Names.isListed(text) ? 1 : 0, smiles);
    }
    return tiles;
  }
}
