package org.initio.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges the Jmol on the class path without loading any of it. */
final class SupportedJmol {
  private static final Pattern VERSION =
      Pattern.compile("(?m)^Jmol.___?JmolVersion=\"?(\\d[\\w.]*)");
  private static final String ADVICE =
      " Initio works in Jmol 14.31, 14.32 and 16. Run 'initio' alone for the one that comes with it.";

  private SupportedJmol() {}

  /** The plugin reaches into classes that differ from one line of Jmol releases to the next. */
  static void require() throws LaunchException {
    ClassLoader loader = SupportedJmol.class.getClassLoader();
    if (loader.getResource("org/openscience/jmol/app/Jmol.class") == null) {
      throw new LaunchException("That is not the Jmol application, Jmol.jar." + ADVICE);
    }
    String version = version(loader);
    if (!version.matches("(14\\.3[12]|16)\\..*")) {
      throw new LaunchException("This is Jmol " + version + ", which is not supported." + ADVICE);
    }
  }

  private static String version(ClassLoader loader) throws LaunchException {
    try (InputStream file = loader.getResourceAsStream("org/jmol/viewer/Jmol.properties")) {
      Matcher version =
          VERSION.matcher(
              file == null ? "" : new String(file.readAllBytes(), StandardCharsets.ISO_8859_1));
      return version.find() ? version.group(1) : "of an unknown version";
    } catch (IOException e) {
      throw new LaunchException("Jmol's jar is damaged." + ADVICE, e);
    }
  }
}
