package org.initio.engine.context;

/** A calculation ended without a result. The message is written for the user. */
public abstract sealed class CalculationException extends RuntimeException
    permits BadInputException, NotConvergedException, CancelledException {
  private static final long serialVersionUID = 1;

  CalculationException(String message) {
    super(message);
  }
}
