package org.initio.plugin.names;

import org.initio.plugin.structure.Structure;

/**
 * What a typed text was taken for.
 *
 * @param structure has a notice for each choice that the text left open
 * @param meaning such as "the formula of carbon monoxide" or "a SMILES"
 */
public record Reading(Structure structure, String meaning) {
  /** The code of the notice that the text also fits another molecule. */
  public static final String AMBIGUOUS = "name-ambiguous";

  Reading withDoubt(String sentence) {
    return new Reading(structure.withWarning(AMBIGUOUS, sentence), meaning);
  }
}
