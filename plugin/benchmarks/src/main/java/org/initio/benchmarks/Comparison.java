package org.initio.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.initio.benchmarks.Options.Part;
import org.initio.engine.request.Task;

/** The timings that are given as ratios to the faster peer. */
record Comparison(
    Options options, Initio initio, Trials trials, PeerRace peers, List<String> faults) {
  private static final double CLICK_TARGET = 3;

  /** Two optimisers stop at slightly different points. */
  private static final double MINIMUM_TOLERANCE = 1e-5;

  /** A peer is stopped a little after the time that meets a target. */
  private static final double MARGIN = 1.05;

  void jobs() {
    Table.start(
        "Seconds, and times faster than the faster peer",
        "Job | Energy (Eh) | Difference | Peers | Whole process | Ratio | Warm | Ratio");
    for (Target target : options.chosenTargets()) {
      Benchmarks.attempt(() -> row(target), faults);
    }
  }

  private void row(Target target) {
    Job job = options.job(target);
    Initio.Run cold = trials.cold(job);
    Timing warm = options.wants(Part.WARM) ? trials.warm(job) : Timing.NOT_RUN;
    double limit =
        largest(
            cold.seconds() * options.enough,
            cold.seconds() * target.whole() * MARGIN,
            warm.seconds() * target.warm() * MARGIN);
    PeerRace.Outcome peer = peers.of(job, limit);
    double energy = cold.last().timing().energy();
    double theirs = comparableEnergy(job, peer, cold.last());
    Table.row(
        job.title(),
        Table.number(energy, 6),
        difference(job, job.method().tolerance(), energy, warm.energy(), theirs),
        peer.account(),
        Table.number(cold.seconds(), 2),
        peer.ratio(cold.seconds(), target.whole()),
        Table.number(warm.seconds(), 2),
        peer.ratio(warm.seconds(), target.warm()));
  }

  /** Only the jobs with exact integrals are measured without the vector module. */
  void scalar() {
    Table.start("Without the vector module", "Job | Difference | Peers | Warm | Ratio");
    for (Target target : options.chosenTargets()) {
      if (target.method().isExact()) {
        Job job = options.job(target);
        Timing warm = initio.runWithoutVectors(trials.repeated(job, options.cores)).warm();
        PeerRace.Outcome peer = peers.of(job, warm.seconds() * options.enough * MARGIN);
        double usual = trials.cold(job).last().timing().energy();
        Table.row(
            job.title(),
            difference(job, job.method().tolerance(), warm.energy(), usual),
            peer.account(),
            Table.number(warm.seconds(), 2),
            peer.ratio(warm.seconds(), 1));
      }
    }
  }

  void firstClick() {
    Job job =
        new Job(
            options.root.resolve("test-data/editor/distorted-GeH3Br.xyz"),
            Task.OPTIMISE,
            Method.HF,
            "3-21G(*)");
    Table.start(
        "The first click in an editor that has been open for 10 s",
        "Job | Difference | Peers | Whole process | Click to result | Ratio");
    PeerRace.Outcome peer = peers.of(job, Double.POSITIVE_INFINITY);
    Initio.Run whole = trials.cold(job);
    double click = initio.firstClickSeconds(job.file());
    Table.row(
        job.title(),
        difference(job, MINIMUM_TOLERANCE, whole.last().timing().energy(), peer.timing().energy()),
        peer.account(),
        Table.number(whole.seconds(), 2),
        Table.number(click, 2),
        peer.ratio(click, CLICK_TARGET));
  }

  private static double comparableEnergy(Job job, PeerRace.Outcome peer, Initio.Answer ours) {
    double energy = peer.timing().energy();
    Peer winner = peer.winner().orElse(null);
    if (winner instanceof Psi4 && job.method() == Method.B3LYP_D3BJ) {
      return energy + ours.get("dispersion");
    }
    boolean differs = Math.abs(energy - ours.timing().energy()) > job.method().tolerance();
    return differs && job.method().isExact() && winner instanceof Nwchem nwchem
        ? nwchem.preciseEnergy(job)
        : energy;
  }

  /** The spread of those energies that were measured. */
  private String difference(Job job, double tolerance, double... energies) {
    DoubleSummaryStatistics known = measured(energies);
    double spread = known.getCount() < 2 ? Double.NaN : known.getMax() - known.getMin();
    if (spread > tolerance) {
      faults.add(job.title() + ": the energies differ by " + Table.small(spread) + " Eh");
    }
    return Table.small(spread);
  }

  private static double largest(double... values) {
    return measured(values).getMax();
  }

  private static DoubleSummaryStatistics measured(double... values) {
    return DoubleStream.of(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
  }
}
