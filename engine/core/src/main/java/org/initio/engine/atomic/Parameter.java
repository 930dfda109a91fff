package org.initio.engine.atomic;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the energy is minimised over. The core's exponents follow a rule, unless they are held. */
public enum Parameter {
  ZETA_1S,
  ZETA_2S,
  ZETA_2P,
  ZETA_3S,
  ZETA_3P,
  ZETA_3D,
  ZETA_4S,
  ZETA_4P,
  /** The second exponent of a double-zeta 3d. */
  BETA_3D,
  /** A double-zeta 3d is sin(pi lambda) of the zeta function and cos(pi lambda) of the beta one. */
  LAMBDA_3D,
  /**
   * Stands for beta and lambda where the two exponents merge: it mixes, in the same way, the
   * normalised r^2 exp(-zeta r) and r^3 exp(-zeta r).
   */
  LIMIT_3D,
  /** Mixes s with d in the hybrids. */
  MIX_ALPHA,
  /** Mixes the two d orbitals of the T shape. */
  MIX_BETA,
  /** The angle between the lone pairs of the T shape. */
  THETA;

  private static final List<Parameter> ALL = List.of(values());

  public static Parameter exponentOf(Subshell shell) {
    return ALL.get(shell.place());
  }

  /** Reads a {@link #label()}. */
  public static Optional<Parameter> named(String label) {
    return ALL.stream().filter(each -> each.label().equalsIgnoreCase(label)).findFirst();
  }

  /** Such as "zeta_3d". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isExponent() {
    return compareTo(BETA_3D) <= 0;
  }

  double in(Map<Parameter, Double> values) {
    return Objects.requireNonNull(values.get(this));
  }
}
