package org.initio.launcher;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the command line of {@code initio open}. */
final class OpenArguments {
  static final String USAGE =
      """
      Usage: initio open [FILE] [--script FILE.spt] [--jmol PATH] [--memory SIZE]
      Starts Jmol with the Quantum menu.
        FILE               a structure, in any format that Initio or Jmol reads
        --script FILE.spt  a Jmol script, run once the plugin is up
        --jmol PATH        your own Jmol.jar (14.31, 14.32 or 16), or its folder
        --memory SIZE      the most memory to use, such as 512m or 4g

      Examples:
        initio open water.xyz
        initio --jmol /usr/share/jmol
      """;

  static final String STRUCTURE = "structure";
  static final String SCRIPT = "script";

  private OpenArguments() {}

  /** The files to open, by role; a message for the user if the arguments are wrong. */
  static Map<String, Path> parse(List<String> arguments) throws LaunchException {
    Deque<String> rest = new ArrayDeque<>(arguments);
    if ("open".equals(rest.peek())) {
      rest.pop();
    }
    Map<String, Path> files = new HashMap<>();
    while (!rest.isEmpty()) {
      String argument = rest.pop();
      int equals = argument.indexOf('=');
      if (argument.startsWith("--") && equals > 0) {
        rest.push(argument.substring(equals + 1));
        argument = argument.substring(0, equals);
      }
      if (argument.equals("--script")) {
        add(files, SCRIPT, valueOf(argument, rest));
      } else if (argument.equals("--jmol")) {
        requireJmol(valueOf(argument, rest));
      } else if (argument.equals("--memory")) {
        requireSize(valueOf(argument, rest));
      } else if (argument.startsWith("-")) {
        throw new LaunchException("'open' has no option " + argument + ".\n" + USAGE.strip());
      } else {
        add(files, STRUCTURE, argument);
      }
    }
    return files;
  }

  private static String valueOf(String option, Deque<String> rest) throws LaunchException {
    if (rest.isEmpty()) {
      throw new LaunchException(option + " needs a value.\n" + USAGE.strip());
    }
    return rest.pop();
  }

  /** The shell launcher has already put it on the class path. */
  private static void requireJmol(String name) throws LaunchException {
    readable(new File(name).isDirectory() ? new File(name, "Jmol.jar").getPath() : name);
  }

  /** The shell launcher has already applied a well-formed size. */
  private static void requireSize(String size) throws LaunchException {
    if (!size.matches("(?i)\\d+(\\.\\d+)?[kmgt](i?b)?")) {
      throw new LaunchException("--memory takes a size such as 512m or 4g, not '" + size + "'.");
    }
  }

  private static void add(Map<String, Path> files, String role, String name)
      throws LaunchException {
    if (files.put(role, readable(name)) != null) {
      throw new LaunchException("'open' takes one " + role + " file. Leave out " + name + ".");
    }
  }

  private static Path readable(String name) throws LaunchException {
    Path file;
    try {
      file = Path.of(name).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new LaunchException(
          "'" + name + "' is not a file name on this system. Rename the file.", e);
    }
    if (!Files.exists(file)) {
      throw new LaunchException("There is no file " + name + ". Check the name and the folder.");
    }
    if (Files.isDirectory(file)) {
      throw new LaunchException(name + " is a folder. Name a file in it.");
    }
    if (!Files.isReadable(file)) {
      throw new LaunchException("You may not read " + name + ". Check its permissions.");
    }
    return file;
  }
}
