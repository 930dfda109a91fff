package org.initio.plugin.names;

import java.util.Optional;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Structure;
import uk.ac.cam.ch.wwmm.opsin.NameToStructure;
import uk.ac.cam.ch.wwmm.opsin.NameToStructureConfig;
import uk.ac.cam.ch.wwmm.opsin.OpsinResult;
import uk.ac.cam.ch.wwmm.opsin.SmilesOptions;

/**
 * Reads systematic names with OPSIN (Lowe, Corbett, Murray-Rust and Glen 2011). Its grammar takes a
 * second or two to load, so only this class mentions it.
 */
final class SystematicNames {
  private static final Pattern RADICAL = Pattern.compile("(?i) radical$");
  private static final Pattern STEREODESCRIPTOR =
      Pattern.compile(
          "(?i)(?<![a-z])(?:\\d*[a-h]?'*[RSEZ]{1,2}\\*?[,)]|[RSEZDL]-|cis|trans|endo|exo|alpha|beta|[αβ])");

  private SystematicNames() {}

  /**
   * Empty if the text is no name.
   *
   * @throws BadInputException if it is a name, but of no molecule that can be calculated
   */
  static Optional<Reading> read(String name) {
    OpsinResult result = parse(name);
    String smiles = result.getSmiles(SmilesOptions.CXSMILES_ENHANCED_STEREO);
    if (smiles == null) {
      return Optional.empty();
    }
    Structure structure = OpenStereo.noted(SmilesReader.parse(smiles).withName(name));
    Reading reading = new Reading(structure, "a systematic name");
    if (result.nameAppearsToBeAmbiguous()) {
      reading =
          reading.withDoubt(
              "\"%s\" is ambiguous, and was taken as %s. Add locants, as in 2-chloropropane."
                  .formatted(name, smiles));
    }
    if (result.stereochemistryIgnored()) {
      return Optional.of(
          reading.withDoubt(
              "A stereodescriptor of \"%s\", such as (+) or (-), could not be used. Give R or S."
                  .formatted(name)));
    }
    boolean implied = smiles.contains("@") && !STEREODESCRIPTOR.matcher(name).find();
    return Optional.of(
        implied
            ? reading.withDoubt(
                "\"%s\" states no configuration, so the usual one was taken: %s."
                    .formatted(name, smiles))
            : reading);
  }

  /** OPSIN's account of a name whose parts it knows but cannot join, such as 5-chloropropane. */
  static Optional<String> fault(String name) {
    return Optional.of(parse(name).getMessage().strip())
        .filter(it -> !it.isEmpty() && !it.matches("(?s).*(?:unparsable|uninterpretable).*"));
  }

  /** "Ethyl" alone is more often half a name than a radical. */
  private static OpsinResult parse(String name) {
    NameToStructureConfig config = new NameToStructureConfig();
    config.setAllowRadicals(RADICAL.matcher(name).find());
    return NameToStructure.getInstance()
        .parseChemicalName(RADICAL.matcher(name).replaceFirst(""), config);
  }
}
