package org.initio.engine.atomic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.initio.engine.atomic.numerics.Frame;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;

/**
 * A combination of one atom's orbitals.
 *
 * @param electrons 1 for a bond, 2 for a lone pair
 */
public record Hybrid(Map<Orbital, Double> coefficients, int electrons) {
  public Hybrid {
    if (electrons != 1 && electrons != 2) {
      throw new BadInputException("A hybrid holds 1 or 2 electrons, not " + electrons + ".");
    }
    coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
  }

  static Hybrid of(Orbital orbital, int electrons) {
    return new Hybrid(Map.of(orbital, 1.0), electrons);
  }

  /** The share of a subshell in this hybrid. */
  public double weight(Subshell shell) {
    return Orbital.allOf(shell).stream().mapToDouble(o -> coefficient(o) * coefficient(o)).sum();
  }

  /** Where its 3p part points; empty if it has none. */
  public Optional<Vector3> direction() {
    Vector3 p =
        new Vector3(
            coefficient(new Orbital(Subshell.P3, 1)),
            coefficient(new Orbital(Subshell.P3, -1)),
            coefficient(new Orbital(Subshell.P3, 0)));
    return p.length() < 1e-6 ? Optional.empty() : Optional.of(p.normalised());
  }

  double coefficient(Orbital orbital) {
    return coefficients.getOrDefault(orbital, 0.0);
  }

  double overlap(Hybrid other) {
    return coefficients.keySet().stream()
        .mapToDouble(o -> coefficient(o) * other.coefficient(o))
        .sum();
  }

  /** The same function, in the orbitals of other axes. */
  Hybrid in(Frame frame) {
    Map<Orbital, Double> local = new LinkedHashMap<>();
    coefficients.forEach(
        (orbital, coefficient) -> {
          for (Orbital turned : Orbital.allOf(orbital.shell())) {
            double share = coefficient * frame.overlap(orbital.harmonic(), turned.harmonic());
            if (share != 0) {
              local.merge(turned, share, Double::sum);
            }
          }
        });
    return new Hybrid(local, electrons);
  }
}
