package org.initio.engine.driver;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.StabilityCheck;
import org.initio.engine.scf.Determinant;
import org.initio.engine.scf.GroundConfiguration;
import org.initio.engine.scf.Reference;
import org.initio.engine.scf.ScfOptions;
import org.initio.engine.scf.ScfSolver;

/** Warns when nobody chose the spin, the lowest was taken, and a higher one lies below it. */
final class AssumedSpin {
  private static final List<String> NAMES = List.of("singlet", "doublet", "triplet", "quartet");
  private static final double ACCURACY = 1e-4;

  private AssumedSpin() {}

  /** Solves for the next spin only if there is cause. That frees the determinant's integrals. */
  static Optional<String> warning(Determinant lowSpin) {
    Molecule molecule = lowSpin.hamiltonian().basis().molecule();
    int assumed = molecule.multiplicity();
    if (assumed > 2) {
      return Optional.empty();
    }
    String name = NAMES.get(assumed - 1);
    int ground = GroundConfiguration.multiplicity(molecule.element(0));
    if (molecule.size() == 1 && molecule.charge() == 0 && ground > assumed + 2) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "A %s was assumed, but the ground state of the %s atom has multiplicity %d. Set that, or %d to confirm the %1$s.",
              name,
              molecule.element(0).symbol(),
              ground,
              assumed));
    }
    boolean cause =
        assumed == 1 ? lowSpin.check().hasLowTriplet() : lowSpin.check().mayHaveLowQuartet();
    return cause ? compare(lowSpin, name, NAMES.get(assumed + 1)) : Optional.empty();
  }

  private static Optional<String> compare(Determinant lowSpin, String low, String high) {
    lowSpin.field().close();
    MolecularBasis basis = lowSpin.hamiltonian().basis();
    int assumed = basis.molecule().multiplicity();
    StabilityCheck search = lowSpin.check().isSmall() ? StabilityCheck.AUTO : StabilityCheck.OFF;
    ScfOptions options = new ScfOptions(Reference.UHF, ACCURACY, Optional.empty(), search);
    double below;
    try {
      Molecule highSpin =
          new Molecule(basis.molecule().atoms(), basis.molecule().charge(), assumed + 2);
      below =
          lowSpin.energy()
              - new ScfSolver(lowSpin.hamiltonian().tools(), options)
                  .solve(new MolecularBasis(highSpin, basis::set), List.of())
                  .energy();
    } catch (NotConvergedException | BadInputException noAnswer) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "A %s was assumed, but a %s seems to lie close. Compare with multiplicity %d.",
              low,
              high,
              assumed + 2));
    }
    return below < StateWarnings.NOTICEABLE
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "A %s was assumed, but at this geometry the UHF %s is %.1f kcal/mol lower (Hartree-Fock does favour high spin). Set the multiplicity to %d for the %2$s, or to %d to confirm the %1$s.",
                low,
                high,
                below * Units.KCAL_MOL_PER_HARTREE,
                assumed + 2,
                assumed));
  }
}
