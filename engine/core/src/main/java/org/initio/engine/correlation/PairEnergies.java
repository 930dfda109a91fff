package org.initio.engine.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.initio.engine.compute.Compute;
import org.initio.engine.context.Progress;
import org.initio.engine.correlation.FittedOrbitals.Orbital;
import org.initio.engine.linear.Products;

/** The fitted MP2 energy alone: one matrix product for each unordered pair of occupied orbitals. */
final class PairEnergies {
  /** The pairs that each thread takes between two reports of progress. */
  private static final int PAIRS_PER_REPORT = 48;

  /** Of the orbitals that the memory holds, the share that is computed again and again. */
  private static final int VISITING_SHARE = 4;

  private final FittedOrbitals orbitals;
  private final Compute compute;
  private final double occupation;
  private int done;

  private record Pair(Orbital i, Orbital j, int orders) {}

  private record Worker(Products products, double[] eris) {}

  PairEnergies(FittedOrbitals orbitals, Compute compute) {
    this.orbitals = orbitals;
    this.compute = compute;
    occupation = 2.0 / orbitals.spins().size();
  }

  /** Holds the factors of so many orbitals at a time. */
  double sum(int held) {
    int count = orbitals.count();
    int visiting = held >= count ? 0 : Math.max(1, held / VISITING_SHARE);
    int staying = Math.max(1, held - visiting);
    double energy = 0;
    report();
    for (int first = 0; first < count; first += staying) {
      energy += withLater(first, Math.min(count, first + staying), visiting);
    }
    return energy;
  }

  /** Of the pairs within a range of orbitals, and between it and all later ones. */
  private double withLater(int from, int to, int visiting) {
    List<Orbital> staying = orbitals.range(from, to);
    double energy = between(staying, staying, true);
    for (int first = to; first < orbitals.count(); first += visiting) {
      energy += between(staying, orbitals.range(first, first + visiting), false);
    }
    return energy;
  }

  private double between(List<Orbital> some, List<Orbital> others, boolean same) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < some.size(); i++) {
      for (int j = 0; j < (same ? i + 1 : others.size()); j++) {
        pairs.add(new Pair(some.get(i), others.get(j), same && i == j ? 1 : 2));
      }
    }
    int atOnce = PAIRS_PER_REPORT * compute.context().threads();
    double energy = 0;
    for (int first = 0; first < pairs.size(); first += atOnce) {
      energy += of(pairs.subList(first, Math.min(pairs.size(), first + atOnce)));
    }
    return energy;
  }

  private double of(List<Pair> pairs) {
    int size = orbitals.mostVirtual() * orbitals.mostVirtual();
    double[] energies = new double[pairs.size()];
    compute.forEach(
        pairs.size(),
        workspace -> new Worker(Products.serial(compute, workspace), new double[size]),
        (worker, index) -> energies[index] = of(pairs.get(index), worker));
    done += pairs.size();
    report();
    return Arrays.stream(energies).sum();
  }

  private double of(Pair pair, Worker worker) {
    pair.i.erisWith(pair.j, worker.eris, 0, worker.products);
    double sum =
        pair.i.spin() == pair.j.spin()
            ? withExchange(worker.eris, pair.i.gaps(), pair.j.gaps())
            : withoutExchange(worker.eris, pair.i.gaps(), pair.j.gaps());
    return -pair.orders * occupation / 2 * sum;
  }

  /** The terms (a, b) and (b, a) share their denominator. */
  private double withExchange(double[] eris, double[] fromI, double[] fromJ) {
    int size = fromI.length;
    double sum = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        double direct = eris[a * size + b];
        double exchange = eris[b * size + a];
        sum +=
            (occupation * (direct * direct + exchange * exchange) - 2 * direct * exchange)
                / (fromI[a] + fromJ[b]);
      }
      double diagonal = eris[a * size + a];
      sum += (occupation - 1) * diagonal * diagonal / (fromI[a] + fromJ[a]);
    }
    return sum;
  }

  private static double withoutExchange(double[] eris, double[] fromI, double[] fromJ) {
    double sum = 0;
    for (int a = 0; a < fromI.length; a++) {
      for (int b = 0; b < fromJ.length; b++) {
        double direct = eris[a * fromJ.length + b];
        sum += direct * direct / (fromI[a] + fromJ[b]);
      }
    }
    return sum;
  }

  private void report() {
    compute
        .context()
        .report(new Progress.Phase("MP2", done, orbitals.count() * (orbitals.count() + 1) / 2));
  }
}
