package org.initio.engine.repulsion;

import java.util.List;
import java.util.stream.Stream;
import org.initio.engine.compute.Workspace;
import org.initio.engine.integrals.PairDerivative;
import org.initio.engine.linear.Matrix;

/** Derivatives of the two-electron terms by the positions of the atoms, at fixed densities. */
public final class EriDerivatives {
  /**
   * Forces are needed to fewer digits than the Fock matrix, and their errors do not pile up over
   * cycles.
   */
  private static final double LOOSENING = 10;

  private EriDerivatives() {}

  /**
   * A skeleton if the pair list has symmetry. By translational invariance the forces sum to zero.
   * That gives the force on the costliest atom, whose one-centre pairs then need no derivatives.
   */
  public static double[] gradient(TwoParticleDensity density) {
    ShellPairs list = density.list();
    int anchor = costliestUniqueAtom(list);
    List<KetBatch> batches =
        KetBatch.without(
            list.batches, pair -> pair.first().atom() == anchor && pair.second().atom() == anchor);
    List<DerivativeWorker> workers =
        list.compute.forEach(
            batches.size(),
            workspace -> new DerivativeWorker(density, LOOSENING * list.threshold, 1, workspace),
            (worker, batch) ->
                worker.differentiateKet(batches.get(batch), PairDerivative.GRADIENT));
    double[] gradient = Matrix.sum(workers, worker -> worker.sum).data();
    if (anchor >= 0) {
      double[] total = new double[3];
      for (int x = 0; x < gradient.length; x++) {
        total[x % 3] += gradient[x];
      }
      for (int axis = 0; axis < 3; axis++) {
        gradient[3 * anchor + axis] -= total[axis];
      }
    }
    return gradient;
  }

  /** Among the atoms that have no equivalent; -1 if there is none. */
  private static int costliestUniqueAtom(ShellPairs list) {
    double[] costs = new double[list.basis.molecule().size()];
    int costliest = -1;
    for (KetBatch batch : list.batches) {
      for (int lane = 0; lane < batch.lanes().size(); lane++) {
        ShellPair pair = batch.lanes().get(lane);
        int atom = pair.first().atom();
        if (atom == pair.second().atom() && batch.orbitSizes()[lane] == 1) {
          costs[atom] += pair.primitives().size() * batch.group().functionPairs;
          costliest = costliest < 0 || costs[atom] > costs[costliest] ? atom : costliest;
        }
      }
    }
    return costliest;
  }

  /** A skeleton if the pair list has symmetry. */
  public static Matrix hessian(TwoParticleDensity density) {
    ShellPairs list = density.list();
    List<PairClass> differentiated =
        list.groups.stream()
            .map(group -> list.differentiated(group, PairDerivative.GRADIENT))
            .toList();
    List<DerivativeWorker> workers =
        list.compute.forEach(
            list.batches.size(),
            workspace ->
                new DerivativeWorker(
                    density, list.threshold, 3 * list.basis.molecule().size(), workspace),
            (worker, batch) -> {
              worker.differentiateKet(list.batches.get(batch), PairDerivative.HESSIAN);
              worker.differentiateBoth(list.batches.get(batch), differentiated);
            });
    return Matrix.sum(workers, worker -> worker.sum).plusTranspose();
  }

  /**
   * J and K differentiated by one atom's position, by axis and then density; for a list without
   * symmetry.
   */
  public static List<CoulombAndExchange> coulombAndExchange(
      ShellPairs list, List<Matrix> densities, int atom) {
    List<KetBatch> batches = list.movingWith(atom);
    SchwarzScreen screen = new SchwarzScreen(list, densities);
    List<PackedDensity> packed =
        densities.stream().map(density -> PackedDensity.of(density, list)).toList();
    List<PackedDensity> byAxis = Stream.of(packed, packed, packed).flatMap(List::stream).toList();
    List<FieldWorker> workers =
        list.compute.forEach(
            batches.size(),
            workspace ->
                new FieldWorker(
                    list,
                    new JkAccumulator(list, byAxis, workspace),
                    new BraSelection(list),
                    workspace),
            (worker, batch) -> worker.run(batches.get(batch), screen, densities.size()));
    return JkAccumulator.combine(workers.stream().map(FieldWorker::accumulator).toList());
  }

  private record FieldWorker(
      ShellPairs list, JkAccumulator accumulator, BraSelection selection, Workspace workspace) {
    void run(KetBatch batch, SchwarzScreen screen, int densities) {
      int mark = workspace.mark();
      accumulator.startBatch(batch);
      LoadedKet ket = new LoadedKet(batch, list, workspace);
      SchwarzScreen.ForKet weights = screen.against(batch);
      double threshold = LOOSENING * list.threshold;
      for (PairClass bra : list.groups) {
        selection.count = 0;
        for (int pair = 0; pair < bra.size(); pair++) {
          double weight = weights.inFock(bra, pair);
          if (bra.bounds[pair] * batch.bound() * weight >= threshold) {
            selection.add(pair, threshold * FockWorker.PRIMITIVE_MARGIN / weight);
          }
        }
        int scratch = workspace.mark();
        ShellQuartets chunk =
            new ShellQuartets(ket, batch.group().expansion.order(), bra, selection, 1);
        while (chunk.next()) {
          chunk.computeIntegrals();
          for (int target = 0; target < 3 * densities; target++) {
            accumulator.contract(target, chunk, target / densities * batch.group().functionPairs);
          }
        }
        workspace.release(scratch);
      }
      accumulator.finishBatch();
      workspace.release(mark);
    }
  }
}
