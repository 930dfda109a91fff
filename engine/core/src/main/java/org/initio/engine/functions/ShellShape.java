package org.initio.engine.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The angular make-up of a shell, such as s, sp or five d. Shells of one shape share their code
 * paths.
 */
public final class ShellShape {
  private final List<Integer> momenta;
  private final boolean spherical;
  private final int highestMomentum;
  private final List<List<Monomial>> polynomials = new ArrayList<>();
  private final List<Integer> contractions = new ArrayList<>();

  /** Takes the angular momentum of each contraction. */
  public ShellShape(List<Integer> momenta, boolean spherical) {
    this.momenta = List.copyOf(momenta);
    this.highestMomentum = Collections.max(momenta);
    this.spherical = spherical && highestMomentum > 1;
    for (int contraction = 0; contraction < momenta.size(); contraction++) {
      for (List<Monomial> polynomial : AngularParts.of(momenta.get(contraction), spherical)) {
        polynomials.add(polynomial);
        contractions.add(contraction);
      }
    }
  }

  /** The number of basis functions. */
  public int size() {
    return polynomials.size();
  }

  public List<Integer> momenta() {
    return momenta;
  }

  public int highestMomentum() {
    return highestMomentum;
  }

  public boolean spherical() {
    return spherical;
  }

  public List<Monomial> polynomial(int function) {
    return polynomials.get(function);
  }

  public int contractionOf(int function) {
    return contractions.get(function);
  }

  public int firstFunctionOf(int contraction) {
    return contractions.indexOf(contraction);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ShellShape shape
        && momenta.equals(shape.momenta)
        && spherical == shape.spherical;
  }

  @Override
  public int hashCode() {
    return 2 * momenta.hashCode() + (spherical ? 1 : 0);
  }
}
