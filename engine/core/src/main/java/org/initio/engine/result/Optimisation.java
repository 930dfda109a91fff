package org.initio.engine.result;

import java.util.List;

/**
 * How an optimisation reached its stationary point.
 *
 * @param notes sentences on anything unusual that was done, such as leaving a saddle point
 */
public record Optimisation(int gradientEvaluations, List<String> notes) {
  public Optimisation {
    notes = List.copyOf(notes);
  }
}
