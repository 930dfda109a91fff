package org.initio.engine.context;

/** The caller asked the calculation to stop. */
public final class CancelledException extends CalculationException {
  private static final long serialVersionUID = 1;

  public CancelledException() {
    super("The calculation was cancelled.");
  }
}
