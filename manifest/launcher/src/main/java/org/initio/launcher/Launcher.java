package org.initio.launcher;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openscience.jmol.app.Jmol;

/** The editor's entry point: Jmol first, then the bundles, then the user's files. */
public final class Launcher {
  private static final int REFUSED = 2;
  private static final String NO_DISPLAY =
      "The editor needs a graphical display, and Java found none it can use. Run it on a desktop"
          + " with a full (not headless) Java, or use a command such as 'initio optimise FILE'.";

  private Launcher() {}

  public static void main(String[] args) {
    List<String> arguments = List.of(args);
    if (arguments.contains("--help") || arguments.contains("-h")) {
      System.out.print(OpenArguments.USAGE);
      return;
    }
    PrintStream terminal = System.err;
    try {
      Map<String, Path> files = OpenArguments.parse(arguments);
      SupportedJmol.require();
      Attachment.claim();
      // Jmol's XML readers would fetch any DTD or entity that a file names.
      System.setProperty("javax.xml.accessExternalDTD", "");
      Bundles bundles = Bundles.install();
      Path structure = files.get(OpenArguments.STRUCTURE);
      if (structure != null) {
        bundles.check(structure);
      }
      requireDisplay();
      boolean ownJmol = arguments.stream().anyMatch(it -> it.matches("--jmol(=.*)?"));
      if (!ownJmol) {
        Look.install();
      }
      Jmol.main(jmolOptions(files.containsKey(OpenArguments.SCRIPT)));
      bundles.start();
      bundles.open(files);
    } catch (LaunchException e) {
      terminal.println("initio: " + e.getMessage());
      System.exit(REFUSED);
    }
  }

  private static void requireDisplay() throws LaunchException {
    try {
      if (GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance()) {
        throw new LaunchException(NO_DISPLAY);
      }
    } catch (AWTError | UnsatisfiedLinkError e) {
      throw new LaunchException(NO_DISPLAY, e);
    }
  }

  private static String[] jmolOptions(boolean scripted) {
    List<String> options = new ArrayList<>(List.of("--nosplash", "--silent"));
    if (scripted) {
      // Otherwise Jmol diverts both streams to a window of its own, and the script's output too.
      options.add("--noconsole");
    }
    if (!jmolRemembersItsSize()) {
      options.addAll(List.of("--geometry", "700x560"));
    }
    return options.toArray(String[]::new);
  }

  private static boolean jmolRemembersItsSize() {
    Path history = Path.of(System.getProperty("user.home"), ".jmol", "history");
    try {
      return Files.readString(history, StandardCharsets.ISO_8859_1).contains("window.Jmol.");
    } catch (IOException none) {
      return false;
    }
  }
}
