package org.initio.engine.atomic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A solved {@link AtomProblem}. Only the engine implements this, and it may gain methods. */
public interface AtomSolution {
  AtomProblem problem();

  /** The exponents, the core's included, and the angles. */
  Map<Parameter, Double> parameters();

  SlaterOrbitals orbitals();

  AtomEnergies energies();

  /** The total energy above the neutral atom's ground term, with that in single zeta. */
  double promotion();

  /** Empty in a ligand field and for an {@link Interaction}. */
  Optional<Virial> virial();

  /** The size of the off-diagonal element of an {@link Interaction}. */
  OptionalDouble coupling();

  /** Sentences for the user about anything that limits trust in the numbers. */
  List<String> warnings();
}
