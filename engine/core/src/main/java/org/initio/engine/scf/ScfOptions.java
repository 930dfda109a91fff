package org.initio.engine.scf;

import java.util.Optional;
import org.initio.engine.request.Occupation;
import org.initio.engine.request.Request;
import org.initio.engine.request.StabilityCheck;

/**
 * Which solution of the Hartree-Fock equations is wanted.
 *
 * @param accuracy the largest element of the orbital gradient that counts as converged
 * @param occupation empty for the lowest solution
 */
public record ScfOptions(
    Reference reference,
    double accuracy,
    Optional<Occupation> occupation,
    StabilityCheck stability) {
  /** The state that a request asks for. */
  public static ScfOptions of(Reference reference, double accuracy, Request request) {
    return new ScfOptions(reference, accuracy, request.occupation(), request.stabilityCheck());
  }

  /** The lowest solution. */
  public static ScfOptions of(Reference reference, double accuracy) {
    return new ScfOptions(reference, accuracy, Optional.empty(), StabilityCheck.AUTO);
  }

  public boolean followsInstabilities() {
    return occupation.isEmpty()
        && (stability == StabilityCheck.AUTO || stability == StabilityCheck.FOLLOW);
  }
}
