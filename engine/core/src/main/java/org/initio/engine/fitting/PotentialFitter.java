package org.initio.engine.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.basis.ElementBasis;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.NotConvergedException;
import org.initio.engine.context.Progress;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.SymmetricEigen;
import org.initio.engine.linear.Vectors;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Units;
import org.initio.engine.numerics.Arithmetic;
import org.initio.engine.potentials.CorePotentials;
import org.initio.engine.request.PotentialFit;
import org.initio.engine.result.MadeBasis;

/**
 * Fits an ECP to the energies of atomic states by the method of Levenberg and Marquardt. The
 * energies are variational, so their derivatives need only the densities.
 */
public final class PotentialFitter {
  private static final int MOST_STEPS = 150;
  private static final double LONGEST_STEP = 0.3;
  private static final double DIFFERENCE = 1e-4;

  /**
   * Doubling a parameter costs as much as an error of 1 meV. That decides among the many potentials
   * that fit equally well, for the one nearest to the start.
   */
  private static final double RESTRAINT = Math.pow(1e-3 / Units.EV_PER_HARTREE, 2);

  /** The fit ends when it expects to gain less than this, the square of 5 meV. */
  private static final double SETTLED = 25 * RESTRAINT;

  /** Or when so many steps have gained less than a twentieth. */
  private static final int PATIENCE = 10;

  private static final double GOOD_FIT_EV = 0.05;

  private final PotentialFit fit;
  private final Toolbox tools;
  private final ElementBasis start;
  private final PotentialParameters parameters;
  private final AtomicStates states;
  private final double[] targets;

  /** The errors include the root of the weight. */
  private record Point(double[] changes, AtomicStates.Solution states, double[] errors) {
    double cost() {
      return Vectors.dot(errors, errors) + RESTRAINT * Vectors.dot(changes, changes);
    }
  }

  private PotentialFitter(PotentialFit fit, Toolbox tools) {
    this.fit = fit;
    this.tools = tools;
    start = of(fit.start(), fit.element());
    if (start.potential().isEmpty()) {
      throw new BadInputException(
          "%s has no core potential for %s to start from. Choose a set that has, or add an ECP block to its file."
              .formatted(fit.start().name(), fit.element().symbol()));
    }
    if (fit.states().stream().skip(1).noneMatch(state -> state.weight() > 0)) {
      throw new BadInputException(
          "A fit needs at least two states, since the first sets the zero of energy. Add more.");
    }
    parameters = new PotentialParameters(start.potential().get(), fit.fixedExponents());
    states = new AtomicStates(fit, tools);
    targets = targets(fit, tools);
  }

  public static MadeBasis run(PotentialFit fit, Toolbox tools) {
    PotentialFitter fitter = new PotentialFitter(fit, tools);
    Point first = fitter.at(new double[fitter.parameters.count()]);
    return fitter.describe(first, fitter.descend(first));
  }

  private static ElementBasis of(BasisSet set, Element element) {
    return Objects.requireNonNull(set.restrictedTo(List.of(element)).elements().get(element));
  }

  private static double[] targets(PotentialFit fit, Toolbox tools) {
    Optional<BasisSet> reference = fit.reference();
    if (fit.states().stream().anyMatch(s -> s.energy().isPresent() == reference.isPresent())) {
      throw new BadInputException(
          "Give either an energy for every state, or none and a reference set in which to compute them.");
    }
    if (reference.isPresent()) {
      return new AtomicStates(fit, tools).solve(of(reference.get(), fit.element())).energies();
    }
    double zero = fit.states().get(0).energy().orElseThrow();
    return fit.states().stream().mapToDouble(s -> s.energy().orElseThrow() - zero).toArray();
  }

  private Point descend(Point first) {
    Point point = first;
    Matrix slopes = slopes(point);
    double damping = 1e-5 * slopes.dot(slopes);
    List<Double> costs = new ArrayList<>();
    for (int step = 0; step < MOST_STEPS; step++) {
      tools.compute().context().report(new Progress.Phase("Fitting the potential", step, 0));
      double[] downhill = downhill(slopes, point);
      double gain = Vectors.dot(downhill, solve(slopes, downhill, 0));
      costs.add(point.cost());
      boolean creeping = step >= PATIENCE && point.cost() > 0.95 * costs.get(step - PATIENCE);
      if (gain < 1e-3 * point.cost() + SETTLED || creeping) {
        return point;
      }
      Optional<Point> trial = stepFrom(point, slopes, damping);
      if (trial.isPresent() && trial.get().cost() >= point.cost()) {
        // The valleys are narrow and curved, and a second step returns to the floor.
        trial = stepFrom(trial.get(), slopes, damping);
      }
      if (trial.isPresent() && trial.get().cost() < point.cost()) {
        point = trial.get();
        slopes = slopes(point);
        damping /= 4;
      } else {
        damping = 4 * damping + RESTRAINT;
      }
    }
    throw new NotConvergedException(
        "The fit did not settle in "
            + MOST_STEPS
            + " steps. Check the states and their energies, or fix the exponents.");
  }

  /** Minus half the gradient of the cost. */
  private static double[] downhill(Matrix slopes, Point point) {
    return Arithmetic.plus(
        Arithmetic.times(-RESTRAINT, point.changes), -1, Arithmetic.times(slopes, point.errors));
  }

  private double[] solve(Matrix slopes, double[] downhill, double damping) {
    SymmetricEigen normal = SymmetricEigen.of(tools.products().gram(slopes));
    double[] move = new double[downhill.length];
    for (int k = 0; k < move.length; k++) {
      double[] direction = normal.vectors().row(k);
      double curvature = normal.values()[k] + RESTRAINT + damping;
      Vectors.addScaled(move, Vectors.dot(direction, downhill) / curvature, direction);
    }
    return move;
  }

  /** Empty if the step was so long that a state was lost. */
  private Optional<Point> stepFrom(Point point, Matrix slopes, double damping) {
    double[] move = solve(slopes, downhill(slopes, point), damping);
    double share = Math.min(1, LONGEST_STEP / Vectors.largestMagnitude(move));
    try {
      return Optional.of(at(Arithmetic.plus(point.changes, share, move)));
    } catch (NotConvergedException lost) {
      return Optional.empty();
    }
  }

  private Point at(double[] changes) {
    AtomicStates.Solution solution = states.solve(basis(changes));
    double[] errors = new double[targets.length];
    Arrays.setAll(errors, i -> rootWeight(i) * (solution.energies()[i] - targets[i]));
    return new Point(changes, solution, errors);
  }

  /** By parameter and state, the derivative of the error. */
  private Matrix slopes(Point point) {
    Matrix slopes = Matrix.zeros(parameters.count(), targets.length);
    for (int k = 0; k < slopes.rows(); k++) {
      Matrix change = matrix(point, k, DIFFERENCE).minus(matrix(point, k, -DIFFERENCE));
      double ofFirst = change.dot(point.states.densities().get(0));
      for (int i = 0; i < targets.length; i++) {
        slopes.set(
            k,
            i,
            rootWeight(i)
                * (change.dot(point.states.densities().get(i)) - ofFirst)
                / (2 * DIFFERENCE));
      }
    }
    return slopes;
  }

  private Matrix matrix(Point point, int parameter, double step) {
    double[] changes = point.changes.clone();
    changes[parameter] += step;
    MolecularBasis functions = states.functions(0, basis(changes));
    Matrix matrix = Matrix.zeros(functions.size(), functions.size());
    new CorePotentials(functions, tools.expansions(), tools.compute(), tools.products())
        .addMatrix(matrix);
    return matrix;
  }

  private MadeBasis describe(Point first, Point last) {
    List<MadeBasis.Figure> figures = new ArrayList<>();
    ObjDoubleConsumer<String> figure =
        (name, hartree) ->
            figures.add(
                new MadeBasis.Figure(fit.element(), name + "_ev", hartree * Units.EV_PER_HARTREE));
    int energies = 0;
    double worst = 0;
    for (int i = 1; i < targets.length; i++) {
      double error = last.states.energies()[i] - targets[i];
      figure.accept("state_" + (i + 1) + "_target", targets[i]);
      figure.accept(
          "state_" + (i + 1) + "_starting_error", first.states.energies()[i] - targets[i]);
      figure.accept("state_" + (i + 1) + "_error", error);
      if (rootWeight(i) > 0) {
        energies++;
        worst = Math.max(worst, Math.abs(error));
      }
    }
    figure.accept("largest_error", worst);
    Map<Element, ElementBasis> elements = new HashMap<>(fit.start().elements());
    elements.put(fit.element(), basis(last.changes));
    String name =
        fit.start().name() + ", with the potential of " + fit.element().symbol() + " refitted";
    return new MadeBasis(
        new BasisSet(name, fit.start().citation(), elements),
        figures,
        warnings(energies, worst * Units.EV_PER_HARTREE));
  }

  private List<String> warnings(int energies, double worst) {
    List<String> warnings = new ArrayList<>();
    if (energies < parameters.count()) {
      warnings.add(
          energies
              + " energies cannot fix "
              + parameters.count()
              + " parameters, so this is the best fit near the start. Test it on states or"
              + " molecules that were not fitted.");
    }
    if (worst > GOOD_FIT_EV) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The fit misses a state by %.3f eV. Check the table, or give the potential more terms or the basis more functions.",
              worst));
    }
    return List.copyOf(warnings);
  }

  private ElementBasis basis(double[] changes) {
    return start.withPotential(parameters.at(changes));
  }

  private double rootWeight(int state) {
    return Math.sqrt(fit.states().get(state).weight());
  }
}
