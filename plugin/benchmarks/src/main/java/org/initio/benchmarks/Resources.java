package org.initio.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.initio.engine.request.Task;
import org.initio.plugin.write.XyzText;

/** The measures that set Initio against itself: cores, memory, vector width and optimisation. */
record Resources(Options options, Processes processes, Initio initio, Trials trials) {
  private static final double SPEED_UP_TARGET = 1.7;
  private static final double RESIDENT_MEGABYTES_TARGET = 1024;
  private static final double SLOW_DOWN_TARGET = 1.3;
  private static final double GRADIENTS_TARGET = 8;
  private static final String RESIDENT = "Peak resident size (MB)";

  /**
   * The speed of a shared machine varies with time, so the runs on one and two threads alternate.
   */
  private static final int ROUNDS = 3;

  private record Round(double one, double two) {
    double speedUp() {
      return one / two;
    }
  }

  void threads() {
    Table.start(
        "Two threads against one, warm",
        "Job | One thread (s) | Two (s) | Speed-up | Range over the rounds");
    Job job = options.job(Target.THREADED);
    List<Round> rounds =
        Stream.generate(() -> new Round(warmSeconds(job, 1), warmSeconds(job, 2)))
            .limit(ROUNDS)
            .sorted(Comparator.comparingDouble(Round::speedUp))
            .toList();
    Round median = rounds.get(ROUNDS / 2);
    Table.row(
        job.title(),
        Table.number(median.one, 2),
        Table.number(median.two, 2),
        Table.atLeast(median.speedUp(), SPEED_UP_TARGET),
        Table.number(rounds.get(0).speedUp(), 2)
            + " to "
            + Table.number(rounds.get(ROUNDS - 1).speedUp(), 2));
  }

  private double warmSeconds(Job job, int threads) {
    return initio.run(trials.repeated(job, threads)).warm().seconds();
  }

  /** The target for these jobs is that they finish. */
  void memory() {
    Table.start("Cholesterol under --memory", "Job | Energy (Eh) | Seconds | " + RESIDENT);
    Job small = options.job(Target.LARGE).within(512);
    memoryRow(small, RESIDENT_MEGABYTES_TARGET);
    // Beside its heap, the JVM takes less than half a gigabyte.
    memoryRow(Job.standard(small.file(), Task.GRADIENT).within(2048), 2048 + 512);
  }

  private void memoryRow(Job job, double residentTarget) {
    Initio.Run run = trials.cold(job);
    Table.row(
        job.title(),
        Table.number(run.last().timing().energy(), 6),
        Table.number(run.seconds(), 1),
        Table.atMost(run.peakMegabytes(), 0, residentTarget));
  }

  void laptop() {
    Table.start(
        "Triple zeta under --memory 3g, whole process",
        "Job | Difference | Seconds | By default | Ratio | " + RESIDENT + " | By default");
    for (Target target : options.chosenTargets()) {
      if (target.basis().equals(Target.TRIPLE_ZETA)) {
        Job job = options.job(target);
        Initio.Run free = trials.cold(job);
        Initio.Run bounded = trials.cold(job.within(3072));
        Table.row(
            job.title(),
            Table.small(bounded.last().timing().energy() - free.last().timing().energy()),
            Table.number(bounded.seconds(), 1),
            Table.number(free.seconds(), 1),
            Table.atMost(bounded.seconds() / free.seconds(), 2, SLOW_DOWN_TARGET),
            Table.number(bounded.peakMegabytes(), 0),
            Table.number(free.peakMegabytes(), 0));
      }
    }
  }

  /** The optimisation includes building from the SMILES, and the single gradient does not. */
  void optimisation() {
    Table.start(
        "A whole optimisation from SMILES, against one cold gradient",
        "Job | Gradients | Seconds | One gradient | Ratio");
    Job job = Job.standard(options.file("aspirin.smi"), Task.OPTIMISE);
    String start = XyzText.of(job.request().molecule());
    Initio.Run one =
        trials.cold(Job.standard(processes.write("aspirin.xyz", start), Task.GRADIENT));
    Initio.Run all = trials.cold(job);
    Table.row(
        job.title(),
        Table.number(all.last().get("gradient_evaluations"), 0),
        Table.number(all.seconds(), 1),
        Table.number(one.seconds(), 1),
        Table.atMost(all.seconds() / one.seconds(), 2, GRADIENTS_TARGET));
  }

  void narrowVectors() {
    Table.start(
        "Narrow vectors: seconds on the default path, and times faster than the scalar one",
        "Job | JVM option | Difference | First job | Ratio | Second job | Ratio");
    Job functional =
        new Job(options.file("thiophenol.xyz"), Task.GRADIENT, Method.B3LYP, Target.DOUBLE_ZETA);
    for (Job job : List.of(options.job(Target.SMALL), functional)) {
      for (String option : List.of("-XX:UseAVX=2", "-XX:MaxVectorSize=16")) {
        List<Timing> auto = twice(job, option, "auto");
        List<Timing> scalar = twice(job, option, "scalar");
        Table.row(
            job.title(),
            option,
            Table.small(auto.get(1).energy() - scalar.get(1).energy()),
            Table.number(auto.get(0).seconds(), 2),
            Table.atLeast(scalar.get(0).seconds() / auto.get(0).seconds(), 1),
            Table.number(auto.get(1).seconds(), 2),
            Table.atLeast(scalar.get(1).seconds() / auto.get(1).seconds(), 1));
      }
    }
  }

  private List<Timing> twice(Job job, String jvmOption, String kernels) {
    List<String> arguments = new ArrayList<>(Initio.arguments(List.of(job), job, options.cores));
    arguments.addAll(List.of("--kernels", kernels));
    return initio.run(jvmOption, arguments).answers().stream().map(Initio.Answer::timing).toList();
  }
}
