package org.initio.plugin.write;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.initio.engine.basis.ResolvedBasis;
import org.initio.engine.molecule.Element;

/** Says in a line which cores a calculation replaced, for reports and views. */
public final class CoreTexts {
  private CoreTexts() {}

  /** Such as "I (28 electrons), Au (60 electrons)"; empty if all electrons were treated. */
  public static Optional<String> potentials(ResolvedBasis basis) {
    return listed(basis.potentials(), potential -> potential.coreElectrons() + " electrons");
  }

  public static Optional<String> polarisations(ResolvedBasis basis) {
    return listed(
        basis.polarisations(),
        core -> "alpha " + core.polarisability() + ", delta " + core.cutoff());
  }

  private static <T> Optional<String> listed(Map<Element, T> cores, Function<T, String> detail) {
    StringJoiner text = new StringJoiner(", ");
    cores.forEach((element, core) -> text.add(element.symbol() + " (" + detail.apply(core) + ")"));
    return cores.isEmpty() ? Optional.empty() : Optional.of(text.toString());
  }
}
