package org.initio.engine.driver;

import java.util.ArrayList;
import java.util.List;
import org.initio.engine.context.Context;
import org.initio.engine.context.Progress;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.TrajectoryStep;

/** Keeps the steps that an optimisation reports. */
final class TrajectoryRecorder {
  private final Molecule start;
  private final List<TrajectoryStep> steps = new ArrayList<>();

  TrajectoryRecorder(Molecule start) {
    this.start = start;
  }

  /** The same context, whose steps are also recorded here. */
  Context listeningTo(Context context) {
    return context.withListener(
        event -> {
          if (event instanceof Progress.GeometryStep step) {
            double[] coordinates = step.coordinates().stream().mapToDouble(x -> x).toArray();
            add(
                new TrajectoryStep(
                    start.withCoordinates(coordinates), step.energy(), step.largestForce()));
          }
          context.report(event);
        });
  }

  /** Without any trial steps after the final geometry, which led nowhere. */
  List<TrajectoryStep> endingAt(Molecule end) {
    int last = steps.stream().map(TrajectoryStep::molecule).toList().lastIndexOf(end);
    return List.copyOf(last < 0 ? steps : steps.subList(0, last + 1));
  }

  /** A converged geometry is reported again for each probe around it. */
  private void add(TrajectoryStep step) {
    if (steps.isEmpty() || !steps.get(steps.size() - 1).equals(step)) {
      steps.add(step);
    }
  }
}
