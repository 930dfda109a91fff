package org.initio.generator;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * One inner loop.
 *
 * @param parameters as Java declares them
 * @param body writes the work of one lane, or of one vector of lanes
 */
record Kernel(String name, String summary, String parameters, Extent extent, Consumer<Code> body) {
  /** How many lanes one call works on. */
  enum Extent {
    BLOCK,
    ROW,
    /** The body writes its own loop over the lanes. */
    OWN
  }

  Kernel(String name, String summary, String parameters, Consumer<Code> body) {
    this(name, summary, parameters, Extent.BLOCK, body);
  }

  String signature() {
    return "void " + name + "(" + parameters + ")";
  }

  String call() {
    return Arrays.stream(parameters.split(", "))
        .map(parameter -> parameter.substring(parameter.indexOf(' ') + 1))
        .collect(Collectors.joining(", ", name + "(", ");"));
  }
}
