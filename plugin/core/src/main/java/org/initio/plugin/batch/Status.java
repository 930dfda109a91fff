package org.initio.plugin.batch;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What became of one molecule. */
public enum Status {
  DONE,
  NOT_CONVERGED,
  REFUSED,
  FAULT,
  MISSING;

  /** As written in the JSON and the CSV. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Status> ofKeyword(String keyword) {
    return Arrays.stream(values()).filter(status -> status.keyword().equals(keyword)).findFirst();
  }
}
