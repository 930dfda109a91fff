package org.initio.plugin.job;

import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.CorePolarisation;
import org.initio.engine.context.BadInputException;

/** Reads the setting core-polarisation: "built-in", or such as "Ba=10.16,0.235". */
final class PolarisationTexts {
  private PolarisationTexts() {}

  /** Refuses, with a {@link BadInputException}, any other text. */
  static BasisChoice apply(String text, BasisChoice choice) {
    if (text.equalsIgnoreCase("built-in")) {
      return choice.withCorePolarisation();
    }
    String[] parts = text.split("\\s*[=,]\\s*", -1);
    if (parts.length != 3 || !text.matches("[A-Za-z]+\\s*=[^=]*")) {
      throw new BadInputException(
          "Core polarisation is built-in, none, or an element with its polarisability and cutoff"
              + " in atomic units, as in Ba=10.16,0.235. It cannot be \""
              + text
              + "\".");
    }
    return choice.withCorePolarisation(
        BasisTexts.element(parts[0]),
        new CorePolarisation(
            Keywords.positive("polarisability", parts[1]), Keywords.positive("cutoff", parts[2])));
  }
}
