package org.initio.editor.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.write.Columns;

/** One window's settings, as scripts spell them. Those that suit any molecule are remembered. */
public final class Preferences {
  /** A charge or a state that came back in next week's molecule would give a wrong answer. */
  private static final List<String> REMEMBERED =
      List.of(
          "method",
          "basis",
          "functions",
          "all-electron",
          "convergence",
          "temperature",
          "pressure",
          "line-width",
          "scale");

  private static final Map<String, String> DEFAULTS =
      Map.of(
          "method",
          "hf",
          "all-electron",
          "off",
          "convergence",
          "default",
          "keep-symmetry",
          "off",
          "temperature",
          "298.15",
          "pressure",
          "1",
          "line-width",
          "20",
          "scale",
          "1");

  private final Path file;
  private final Map<String, String> values = new LinkedHashMap<>();
  private JobSettings settings = JobSettings.defaults();

  /** Starts from what the file remembers, as far as that makes sense. */
  public Preferences(Path file) {
    this.file = file;
    remembered()
        .forEach(
            (name, value) -> {
              try {
                apply(name, value);
              } catch (BadInputException e) {
                Logger.getLogger("org.initio")
                    .log(Level.FINE, "A remembered setting is ignored", e);
              }
            });
  }

  public JobSettings settings() {
    return settings;
  }

  public String value(String name) {
    return values.getOrDefault(name, DEFAULTS.getOrDefault(name, "auto"));
  }

  /** The full width at half height of a line in the spectrum, in reciprocal centimetres. */
  double lineWidth() {
    return Double.parseDouble(value("line-width"));
  }

  /** The factor for the frequencies in the spectrum. */
  double scale() {
    return Double.parseDouble(value("scale"));
  }

  void set(String name, String value) {
    apply(name, value);
    if (REMEMBERED.contains(name)) {
      Map<String, String> all = remembered();
      all.put(name, value);
      store(all);
    }
  }

  void reset() {
    values.clear();
    settings = JobSettings.defaults();
    store(Map.of());
  }

  private void apply(String name, String value) {
    switch (name) {
      case "line-width" -> requireBetween("line width", value, 1, 200);
      case "scale" -> requireBetween("scale factor", value, 0.5, 1.5);
      case "freeze" -> throw new BadInputException("Use the call \"initio:freeze 1,2\" for that.");
      case "basis" -> {
        JobSettings changed = settings.withBasis(List.of());
        for (String part : value.split(";", -1)) {
          changed = changed.with(name, part);
        }
        settings = changed;
      }
      case "core-polarisation" ->
          settings =
              settings.withCorePolarisation(
                  value.matches("(?i)auto|none")
                      ? List.of()
                      : List.of(value.split("\\s+(?=[A-Za-z])", -1)));
      default -> settings = settings.with(name, value);
    }
    values.put(name, value);
  }

  private static void requireBetween(String name, String text, double least, double most) {
    double value = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (value < least || value > most) {
      throw new BadInputException(
          "The "
              + name
              + " must be a number from "
              + Columns.brief(least)
              + " to "
              + Columns.brief(most)
              + ".");
    }
  }

  private Map<String, String> remembered() {
    Map<String, String> found = new LinkedHashMap<>();
    try {
      TextFiles.read(file)
          .lines()
          .map(line -> line.split("=", 2))
          .filter(parts -> parts.length == 2 && REMEMBERED.contains(parts[0]))
          .forEach(parts -> found.put(parts[0], parts[1]));
    } catch (BadInputException noneYet) {
      found.clear();
    }
    return found;
  }

  /** A home folder that cannot be written must not stop the setting from working now. */
  private void store(Map<String, String> all) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      TextFiles.write(
          file,
          all.entrySet().stream()
              .map(entry -> entry.getKey() + "=" + entry.getValue() + "\n")
              .collect(Collectors.joining()));
    } catch (IOException | BadInputException e) {
      Logger.getLogger("org.initio").log(Level.FINE, "The settings were not saved", e);
    }
  }
}
