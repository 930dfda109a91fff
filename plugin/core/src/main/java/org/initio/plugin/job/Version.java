package org.initio.plugin.job;

import org.initio.plugin.files.Resources;

/** The product's version, which the build writes into a resource. */
public final class Version {
  private Version() {}

  public static String current() {
    return Resources.text(Version.class, "version.txt").strip();
  }
}
