package org.initio.engine.context;

/** An iteration ran out of steps. The message says which, and what to try. */
public final class NotConvergedException extends CalculationException {
  private static final long serialVersionUID = 1;

  public NotConvergedException(String message) {
    super(message);
  }
}
