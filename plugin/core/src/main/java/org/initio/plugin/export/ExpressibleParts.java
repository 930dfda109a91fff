package org.initio.plugin.export;

import java.util.List;
import java.util.Set;
import org.initio.engine.context.BadInputException;
import org.initio.engine.theory.CorrelationMethod;
import org.initio.engine.theory.Dispersion;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Grid;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Reference;
import org.initio.engine.theory.TheoryPart;
import org.initio.plugin.notice.Refusals;

/**
 * The formats that can state each part of a theory. A part that is not listed is refused by every
 * format, so list a new one only for the writers that have been taught it.
 */
final class ExpressibleParts {
  private static final Set<TheoryPart> IN_EVERY_FORMAT =
      Set.of(
          Reference.RESTRICTED,
          Reference.UNRESTRICTED,
          Reference.RESTRICTED_OPEN,
          CorrelationMethod.MP2,
          CorrelationMethod.CISD,
          CorrelationMethod.CISD_Q,
          Dispersion.D3_BJ,
          Dispersion.D3_ZERO,
          Grid.COARSE,
          Grid.DEFAULT,
          Grid.FINE,
          Grid.REFERENCE,
          Integrals.EXACT,
          Integrals.FITTED);

  private ExpressibleParts() {}

  static void require(ExportFormat format, List<TheoryPart> parts) {
    for (TheoryPart part : parts) {
      if (!canState(format, part)) {
        throw refusal(format, part.description());
      }
    }
    // NWChem finds D3's parameters by the functional's name, and takes none from the input.
    if (format == ExportFormat.NWCHEM
        && parts.contains(Functional.B3LYP5)
        && parts.stream().anyMatch(Dispersion.class::isInstance)) {
      throw refusal(format, "the B3LYP5 functional with a D3 dispersion correction");
    }
  }

  private static boolean canState(ExportFormat format, TheoryPart part) {
    return part instanceof Functional functional
        ? FunctionalNames.of(functional).isKnownTo(format)
        : IN_EVERY_FORMAT.contains(part);
  }

  private static BadInputException refusal(ExportFormat format, String what) {
    return Refusals.of(
        "theory-not-expressible",
        "The format \"%s\" cannot express %s. Choose another format.",
        format.label(),
        what);
  }
}
