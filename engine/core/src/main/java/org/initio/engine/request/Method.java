package org.initio.engine.request;

/** The level of theory. */
public enum Method {
  /** RHF for a singlet, else UHF. */
  HF("hf"),
  RHF("rhf"),
  UHF("uhf");

  private final String keyword;

  Method(String keyword) {
    this.keyword = keyword;
  }

  /** The name that the command line and scripts use. */
  public String keyword() {
    return keyword;
  }
}
