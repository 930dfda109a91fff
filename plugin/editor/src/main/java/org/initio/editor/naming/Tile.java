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
 * @param shortTitle for where the title does not fit
 */
record Tile(String text, String title, String shortTitle, String smiles) {
  static Tile of(CommonMolecule molecule) {
    String name = molecule.name();
    String formula = molecule.formula();
    boolean formulaSaysIt = !formula.matches("C\\d.*") && Names.isListed(formula);
    return new Tile(name, name, formulaSaysIt ? formula : name, molecule.smiles());
  }

  /** What Enter would build comes first. A text that is a SMILES too is offered as that as well. */
  static List<Tile> suggestedBy(String text) {
    List<Tile> tiles =
        new ArrayList<>(CommonMolecules.suggestions(text).stream().map(Tile::of).toList());
    if (Names.asSmiles(text).isPresent()) {
      Tile smiles = new Tile(Names.forSmiles(text), "SMILES " + text, text, text);
      tiles.add(Names.isListed(text) ? 1 : 0, smiles);
    }
    return tiles;
  }
}
