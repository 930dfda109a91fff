package org.initio.benchmarks;

import java.util.Optional;

/** Another program, run with the fastest settings known for it. */
sealed interface Peer permits Nwchem, Psi4 {
  enum Name {
    NWCHEM,
    PSI4
  }

  String title();

  /** Empty if the program was stopped at the limit. */
  Optional<Timing> run(Job job, double limitSeconds);
}
