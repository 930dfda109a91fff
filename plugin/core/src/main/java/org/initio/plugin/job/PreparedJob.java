package org.initio.plugin.job;

import java.util.List;
import org.initio.engine.request.Request;

/**
 * A job that is ready for the engine.
 *
 * @param warnings what the user should know about the input, even if the calculation then fails
 */
public record PreparedJob(
    String name, Request request, JobSettings settings, List<String> warnings) {
  public PreparedJob {
    warnings = List.copyOf(warnings);
  }
}
