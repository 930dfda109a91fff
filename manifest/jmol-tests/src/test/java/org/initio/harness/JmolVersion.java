package org.initio.harness;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The version that a Jmol.jar states. */
record JmolVersion(int major, int minor, int patch) {
  private static final Pattern STATED =
      Pattern.compile("(?m)^Jmol._+JmolVersion=\"?(\\d+)\\.(\\d+)\\.(\\d+)");

  /** Of the Jmol that the editor tests are to start. */
  static JmolVersion underTest() throws IOException {
    return of(RunningEditor.chosenJmol().orElse(Installed.EDITOR.resolve("jmol.jar")));
  }

  static JmolVersion of(Path jar) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
        InputStream file = loader.getResourceAsStream("org/jmol/viewer/Jmol.properties")) {
      Matcher stated = STATED.matcher(new String(file.readAllBytes(), StandardCharsets.ISO_8859_1));
      if (!stated.find()) {
        throw new IOException(jar + " states no version");
      }
      return new JmolVersion(
          Integer.parseInt(stated.group(1)),
          Integer.parseInt(stated.group(2)),
          Integer.parseInt(stated.group(3)));
    }
  }

  /** As Jmol's variable _version gives it. */
  String asInScripts() {
    return Integer.toString(major * 100_000 + minor * 1000 + patch);
  }
}
