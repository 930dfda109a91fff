package org.initio.engine.driver;

import java.util.Locale;
import java.util.Optional;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.HermiteExpansions;
import org.initio.engine.methods.Methods;
import org.initio.engine.notice.MemoryShortfall;
import org.initio.engine.notice.Notice;
import org.initio.engine.repulsion.ShellPairMemory;
import org.initio.engine.request.Request;
import org.initio.engine.request.Task;
import org.initio.engine.scf.ScfSolver;
import org.initio.engine.theory.Theory;

/**
 * Whether a job is too large, judged before any time goes into its symmetry or its integrals.
 *
 * @param leastBytes what its SCF cannot do without
 */
record Admission(long leastBytes, Optional<Notice> refusal) {
  private static final int MOST_ATOMS = 1000;
  private static final int MOST_FUNCTIONS = 5000;

  static Admission of(
      Request request, MolecularBasis basis, HermiteExpansions expansions, Context context) {
    long matrices =
        ScfSolver.leastBytes(basis, Methods.theoryOf(request).reference().orElseThrow());
    int atoms = basis.molecule().size();
    if (atoms > MOST_ATOMS || basis.size() > MOST_FUNCTIONS) {
      return new Admission(
          matrices,
          Optional.of(
              Notice.of(
                  "too-large",
                  String.format(
                      Locale.ROOT,
                      "The job has %d atoms and %d basis functions, and the limits are %d and %d,"
                          + " whatever the memory. Cut out the part that matters, or choose a smaller"
                          + " basis set.",
                      atoms,
                      basis.size(),
                      MOST_ATOMS,
                      MOST_FUNCTIONS))));
    }
    // The pairs of one geometry are still held while those of the next are listed.
    int lists = request.task() == Task.ENERGY || request.task() == Task.GRADIENT ? 1 : 2;
    Theory theory = request.theory();
    long fit =
        theory.isFitted()
            ? PairCount.of(basis).fitSize(theory, basis).leastBytes(context.threads())
            : 0;
    return needing(
        matrices + fit + lists * ShellPairMemory.estimate(basis, expansions),
        basis,
        context.memoryBytes(),
        Optional.empty());
  }

  /** The same job with a later phase, which has the memory to itself. */
  Admission followedBy(String method, long bytes, MolecularBasis basis, long budget) {
    return refusal.isPresent() || bytes <= leastBytes
        ? new Admission(Math.max(bytes, leastBytes), refusal)
        : needing(bytes, basis, budget, Optional.of(method));
  }

  void require() {
    if (refusal.isPresent()) {
      throw new BadInputException(refusal.get());
    }
  }

  private static Admission needing(
      long bytes, MolecularBasis basis, long budget, Optional<String> method) {
    Notice shortfall = new MemoryShortfall(method, basis.size(), bytes, budget);
    return new Admission(bytes, bytes <= budget ? Optional.empty() : Optional.of(shortfall));
  }
}
