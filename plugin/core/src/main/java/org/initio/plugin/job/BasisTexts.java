package org.initio.plugin.job;

import org.initio.engine.basis.BasisChoice;
import org.initio.engine.context.BadInputException;

/** Turns what the user typed for a basis into the engine's choice. */
public final class BasisTexts {
  private BasisTexts() {}

  /** Refuses, with a {@link BadInputException}, a text that names no basis. */
  public static BasisChoice resolve(JobSettings settings) {
    if (!settings.basis().isEmpty() || settings.spherical().isPresent()) {
      throw new BadInputException("Only the default basis is available. Leave the basis unset.");
    }
    return BasisChoice.automatic();
  }
}
