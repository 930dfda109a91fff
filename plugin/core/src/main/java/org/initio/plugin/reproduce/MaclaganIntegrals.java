package org.initio.plugin.reproduce;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.atomic.FluorineBond;
import org.initio.engine.atomic.Hybrid;
import org.initio.engine.atomic.Orbital;
import org.initio.engine.atomic.Parameter;
import org.initio.engine.atomic.SlaterOrbitals;
import org.initio.engine.atomic.Subshell;
import org.initio.engine.atomic.ValenceState;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.atom.AtomOptions;

/** The integrals of the thesis, by the names that its table has, such as "J(3s,F 2p_sigma)". */
final class MaclaganIntegrals {
  private static final Pattern ORBITAL = Pattern.compile("\\d[spd](?:_(sigma|pi'|pi|delta))?");
  private static final List<String> ORDERS = List.of("pi'", "sigma", "pi", "delta");

  /** The places of some hybrids of the bipyramid. */
  private static final int AXIAL = 0;

  private static final int EQUATORIAL = 2;

  private final AtomSolution atom;
  private final MaclaganLine line;
  private final String name;
  private final List<Orbital> orbitals;

  MaclaganIntegrals(AtomSolution atom, MaclaganLine line) {
    this.atom = atom;
    this.line = line;
    name = line.quantity();
    orbitals =
        ORBITAL
            .matcher(name)
            .results()
            .map(
                found ->
                    new Orbital(
                        Subshell.named(found.group().substring(0, 2)),
                        found.group(1) == null ? 0 : ORDERS.indexOf(found.group(1)) - 1))
            .toList();
  }

  double value() {
    if (name.matches("(I|[FGR]\\d)\\(.*")) {
      return oneCentre();
    }
    FluorineBond bond =
        atom.orbitals().withFluorineAt(AtomOptions.usualBondLength(atom.problem().element()));
    Orbital first = orbitals.get(0);
    Orbital last = orbitals.get(orbitals.size() - 1);
    if (line.table().equals("3.8")) {
      return ofHybrids(bond, last);
    }
    return switch (name.substring(0, name.indexOf('('))) {
      case "S" -> bond.overlap(first, last);
      case "V_nuc" -> bond.nuclearAttraction(first);
      case "V_F" -> bond.potential(first);
      case "J" -> bond.coulomb(first, first, last, last);
      case "K" -> bond.exchange(first, orbitals.get(1), last);
      default -> bond.coulomb(first, orbitals.get(1), orbitals.get(2), last);
    };
  }

  private double oneCentre() {
    List<Subshell> shells = orbitals.stream().map(Orbital::shell).toList();
    SlaterOrbitals radial = atom.orbitals();
    Subshell a = shells.get(0);
    if (name.startsWith("I")) {
      return radial.oneElectron(a);
    }
    Subshell b = shells.get(1);
    int k = name.charAt(1) - '0';
    // The thesis takes 4s with the opposite sign.
    int phase = Collections.frequency(shells, Subshell.S4) % 2 == 0 ? 1 : -1;
    return switch (name.charAt(0)) {
      case 'F' -> radial.slaterIntegral(k, a, b, a, b);
      case 'G' -> radial.slaterIntegral(k, a, b, b, a);
      default -> phase * radial.slaterIntegral(k, a, b, shells.get(2), shells.get(3));
    };
  }

  private double ofHybrids(FluorineBond bond, Orbital target) {
    double alpha = Objects.requireNonNull(atom.parameters().get(Parameter.MIX_ALPHA));
    if (name.startsWith("mix_alpha_max")) {
      // The sum over the five bonds is A cos(pi alpha) + B sin(pi alpha) + C.
      DoubleUnaryOperator total =
          at ->
              2 * overlap(bond, at, AXIAL, AXIAL, target)
                  + 3 * overlap(bond, at, EQUATORIAL, EQUATORIAL, target);
      double constant = (total.applyAsDouble(0) + total.applyAsDouble(1)) / 2;
      return Math.atan2(total.applyAsDouble(0.5) - constant, total.applyAsDouble(0) - constant)
          / Math.PI;
    } else if (name.contains("/")) {
      return overlap(bond, alpha, AXIAL, AXIAL, target)
          / overlap(bond, alpha, EQUATORIAL, EQUATORIAL, target);
    }
    int hybrid = name.matches("S[_(](own |other )?axial.*") ? AXIAL : EQUATORIAL;
    int fluorine =
        name.contains(",axial") ? AXIAL : name.contains(",equatorial") ? EQUATORIAL : hybrid;
    return overlap(bond, alpha, name.contains("other") ? hybrid + 1 : hybrid, fluorine, target);
  }

  /** A pi overlap is with whichever pi orbital lies in the plane of the hybrid. */
  private double overlap(
      FluorineBond bond, double alpha, int hybrid, int fluorine, Orbital target) {
    List<Hybrid> hybrids =
        ((ValenceState) atom.problem().state()).hybrids(Map.of(Parameter.MIX_ALPHA, alpha));
    Vector3 direction = hybrids.get(fluorine).direction().orElseThrow();
    double overlap = bond.overlap(hybrids.get(hybrid), direction, target);
    return target.m() == 0
        ? overlap
        : Math.hypot(
            overlap,
            bond.overlap(hybrids.get(hybrid), direction, new Orbital(target.shell(), -target.m())));
  }
}
