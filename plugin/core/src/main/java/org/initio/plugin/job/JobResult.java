package org.initio.plugin.job;

import java.util.List;
import java.util.Optional;
import org.initio.engine.result.Result;
import org.initio.engine.result.Thermochemistry;

/**
 * A finished job.
 *
 * @param thermochemistry at the settings' temperature and pressure, if there are frequencies
 * @param warnings all that the user should read: the structure's first, then the engine's
 * @param seconds the time on the clock
 */
public record JobResult(
    String name,
    Result result,
    Optional<Thermochemistry> thermochemistry,
    List<String> warnings,
    double seconds) {
  public JobResult {
    warnings = List.copyOf(warnings);
  }
}
