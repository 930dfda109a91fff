package org.initio.engine.request;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.initio.engine.basis.BasisSet;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;

/**
 * Asks for the core potential with which the ROHF states of an atom and its ions best meet their
 * energies. Immutable.
 */
public final class PotentialFit {
  private final BasisSet start;
  private final Element element;
  private final List<State> states;
  private final Optional<BasisSet> reference;
  private final boolean fixedExponents;

  /**
   * A state and the energy that it should have.
   *
   * @param occupation empty for the lowest state of this charge and multiplicity
   * @param energy from any zero, since only the difference from the first state counts; empty if
   *     the fit has a reference
   * @param weight of its squared error
   */
  public record State(
      int charge,
      int multiplicity,
      Optional<Occupation> occupation,
      OptionalDouble energy,
      double weight) {
    public State {
      if (!Double.isFinite(energy.orElse(0) + weight) || weight < 0) {
        throw new BadInputException(
            "A state needs a finite energy and a weight of zero or more. Correct them.");
      }
    }
  }

  private PotentialFit(
      BasisSet start,
      Element element,
      List<State> states,
      Optional<BasisSet> reference,
      boolean fixedExponents) {
    this.start = start;
    this.element = element;
    this.states = List.copyOf(states);
    this.reference = reference;
    this.fixedExponents = fixedExponents;
  }

  /** Varies every coefficient and exponent of the potential that an element has in a set. */
  public static PotentialFit of(BasisSet start, Element element, List<State> states) {
    return new PotentialFit(start, element, states, Optional.empty(), false);
  }

  /** Computes the energies to be met in another set, usually one for all electrons. */
  public PotentialFit withReference(BasisSet set) {
    return new PotentialFit(start, element, states, Optional.of(set), fixedExponents);
  }

  /** If true, only the coefficients vary. */
  public PotentialFit withFixedExponents(boolean fixed) {
    return new PotentialFit(start, element, states, reference, fixed);
  }

  public BasisSet start() {
    return start;
  }

  public Element element() {
    return element;
  }

  public List<State> states() {
    return states;
  }

  public Optional<BasisSet> reference() {
    return reference;
  }

  public boolean fixedExponents() {
    return fixedExponents;
  }
}
