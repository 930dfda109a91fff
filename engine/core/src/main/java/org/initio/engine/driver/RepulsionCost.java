package org.initio.engine.driver;

/** Seconds of one core for the Coulomb and exchange matrices of all spins, at one geometry. */
sealed interface RepulsionCost permits ExactCost, FittedCost {
  /** All the builds of one SCF, with the ERIs that they need. */
  double scf();

  /** One more build. */
  double fockMatrix();

  double gradient();

  /** The memory that storing the ERIs would take. */
  double storeBytes();
}
