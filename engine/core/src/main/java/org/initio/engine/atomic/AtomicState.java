package org.initio.engine.atomic;

/** A state of the electrons. A bare {@link Configuration} stands for its average. */
public sealed interface AtomicState permits Configuration, Term, Interaction, ValenceState {
  /** The nominal number of electrons in a subshell. */
  double occupation(Subshell shell);

  /** The electrons outside the neon core. */
  default int electrons() {
    return (int)
        Math.round(
            Subshell.ALL.stream().filter(s -> !s.isCore()).mapToDouble(this::occupation).sum());
  }
}
