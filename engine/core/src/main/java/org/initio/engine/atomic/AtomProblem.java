package org.initio.engine.atomic;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;

/**
 * An atom or ion in one state, whose energy is to be minimised. The state's electrons set the
 * charge. Immutable.
 */
public final class AtomProblem {
  private final Element element;
  private final AtomicState state;
  private boolean doubleZeta;
  private boolean exchange;
  private Optional<LigandField> field = Optional.empty();
  private Optional<Subshell> orthogonalTo = Optional.empty();
  private Map<Parameter, Double> held = Map.of();

  private AtomProblem(Element element, AtomicState state) {
    this.element = element;
    this.state = state;
  }

  /** The free atom with a single-zeta 3d. */
  public static AtomProblem of(Element element, AtomicState state) {
    valenceElectrons(element);
    return new AtomProblem(element, state);
  }

  public static boolean covers(Element element) {
    return CoreExponents.cover(element);
  }

  /** Those of the neutral atom outside its neon core. Refuses an element that is not covered. */
  public static int valenceElectrons(Element element) {
    if (!covers(element)) {
      throw new BadInputException(
          "The d-orbital model covers Si, P, S and Cl, not " + element.symbol() + ".");
    }
    return element.atomicNumber() - CoreExponents.CORE_ELECTRONS;
  }

  /** If true, 3d is a sum of two Slater functions. */
  public AtomProblem withDoubleZeta(boolean twoFunctions) {
    return changed(copy -> copy.doubleZeta = twoFunctions);
  }

  /** For a valence state or a configuration's average. */
  public AtomProblem withField(LigandField ligands) {
    return changed(copy -> copy.field = Optional.of(ligands));
  }

  /**
   * Adds the exchange of 3d with the fluorines of a valence state's own field, and then varies the
   * 3d exponent once more, alone.
   */
  public AtomProblem withExchange() {
    return changed(copy -> copy.exchange = true);
  }

  /** Mixes a double-zeta 3d so that it is orthogonal to the 1s or 2s of the field's fluorines. */
  public AtomProblem withOrthogonality(Subshell ofFluorine) {
    return changed(copy -> copy.orthogonalTo = Optional.of(ofFluorine));
  }

  /** Keeps some parameters at given values. With all of them held, solving only evaluates. */
  public AtomProblem holding(Map<Parameter, Double> values) {
    return changed(copy -> copy.held = Map.copyOf(values));
  }

  /**
   * Finds the lowest minimum from diffuse and compact starting orbitals.
   *
   * @throws org.initio.engine.context.CalculationException if the options do not fit together, an
   *     electron is not bound, or no search converges
   */
  public AtomSolution solve(Context context) {
    ProblemChecks.require(this);
    Term ground = Configuration.ground(valenceElectrons(element)).terms().get(0);
    return new Solver(this, context).solve(new Solver(of(element, ground), context).lowestEnergy());
  }

  public Element element() {
    return element;
  }

  public AtomicState state() {
    return state;
  }

  public int charge() {
    return valenceElectrons(element) - state.electrons();
  }

  /** False if the state has no 3d electron. */
  public boolean isDoubleZeta() {
    return doubleZeta && state.occupation(Subshell.D3) > 0;
  }

  public Optional<LigandField> field() {
    return field;
  }

  public boolean hasExchange() {
    return exchange;
  }

  public Optional<Subshell> orthogonalTo() {
    return orthogonalTo;
  }

  public Map<Parameter, Double> held() {
    return held;
  }

  /** Another state of the free atom, in the same kind of orbitals. */
  AtomProblem freeIn(AtomicState other) {
    return of(element, other).withDoubleZeta(doubleZeta);
  }

  private AtomProblem changed(Consumer<AtomProblem> change) {
    AtomProblem copy = new AtomProblem(element, state);
    copy.doubleZeta = doubleZeta;
    copy.exchange = exchange;
    copy.field = field;
    copy.orthogonalTo = orthogonalTo;
    copy.held = held;
    change.accept(copy);
    return copy;
  }
}
