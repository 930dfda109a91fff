package org.initio.engine.basis;

import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;

/**
 * The core-polarisation potential -polarisability f^2 / 2 (Kaupp et al. 1991, equations 3 and 4),
 * where f is the field at a core of the valence electrons and the other cores, that of each
 * multiplied by 1 - exp(-cutoff r^2).
 *
 * @param polarisability of the core, in cubic bohr
 * @param cutoff in inverse square bohr
 */
public record CorePolarisation(double polarisability, double cutoff) {
  public CorePolarisation {
    if (!(polarisability > 0 && cutoff > 0 && Double.isFinite(polarisability + cutoff))) {
      throw new BadInputException(
          "A core's polarisability and cutoff must both be greater than zero. Correct them.");
    }
  }

  /**
   * For Ca, Sr and Ba with the 2-electron potentials of Fuentealba et al. 1985. These are not the
   * published values: they are fitted to the lowest s, p and d levels of the singly charged ions.
   */
  static Optional<CorePolarisation> reconstructed(Element element) {
    return switch (element) {
      case CA -> Optional.of(new CorePolarisation(3.05, 0.431));
      case SR -> Optional.of(new CorePolarisation(5.53, 0.314));
      case BA -> Optional.of(new CorePolarisation(10.16, 0.235));
      default -> Optional.empty();
    };
  }
}
