package org.initio.engine.correlation;

import java.util.OptionalDouble;
import org.initio.engine.result.Correlation;

/** The corrections are those of Langhoff and Davidson 1974, and of Siegbahn 1978. */
public record Summary(int frozenOrbitals, double energy, OptionalDouble referenceWeight)
    implements Correlation {
  @Override
  public OptionalDouble davidsonCorrection() {
    return referenceWeight.stream().map(weight -> energy * (1 - weight)).findFirst();
  }

  @Override
  public OptionalDouble renormalisedDavidsonCorrection() {
    return referenceWeight.stream().map(weight -> energy * (1 - weight) / weight).findFirst();
  }
}
