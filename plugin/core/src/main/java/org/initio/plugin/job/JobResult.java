package org.initio.plugin.job;

import java.util.List;
import org.initio.engine.result.Result;

/**
 * A finished job.
 *
 * @param warnings all that the user should read: the structure's first, then the engine's
 * @param seconds the time on the clock
 */
public record JobResult(String name, Result result, List<String> warnings, double seconds) {
  public JobResult {
    warnings = List.copyOf(warnings);
  }
}
