package org.initio.engine.optimise;

import java.util.List;
import org.initio.engine.result.Optimisation;
import org.initio.engine.surface.SurfacePoint;

/**
 * A converged geometry. The surface may since have been asked about other geometries.
 *
 * @param warnings sentences for the user, such as that a bond has broken
 */
public record Optimised(SurfacePoint point, Optimisation summary, List<String> warnings) {
  public Optimised {
    warnings = List.copyOf(warnings);
  }
}
