package org.initio.engine.request;

/** The level of theory. */
public enum Method {
  /** RHF for a singlet, else UHF. */
  HF("hf"),
  RHF("rhf"),
  UHF("uhf"),
  /** Restricted open-shell, with all unpaired spins parallel; RHF for a singlet. */
  ROHF("rohf");

  private final String keyword;

  Method(String keyword) {
    this.keyword = keyword;
  }

  /** The name that the command line and scripts use. */
  public String keyword() {
    return keyword;
  }
}
