package org.initio.editor.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Option;
import org.initio.plugin.job.Options;

/** One window's settings. Those that suit any molecule are remembered in a file. */
public final class Preferences {
  private final Path file;
  private final ScaleFactors scales = new ScaleFactors();
  private JobSettings settings = JobSettings.defaults();

  /** Whether the method or the basis has changed since frequencies were last shown. */
  private boolean levelChanged;

  /** The scale factor that this window last read from the file or wrote to it. */
  private OptionalDouble storedScale = OptionalDouble.empty();

  /** Starts from what the file remembers, as far as that makes sense. */
  public Preferences(Path file) {
    this.file = file;
    for (Map.Entry<String, String> line : remembered().entrySet()) {
      try {
        settings = settings.replacing(Options.named(line.getKey(), Options.ALL), line.getValue());
        if (line.getKey().equals(Options.LEVEL.name())) {
          scales.useLevels();
        } else if (line.getKey().equals(Options.SCALE.name())) {
          storedScale = OptionalDouble.of(settings.get(Options.SCALE));
        }
      } catch (BadInputException e) {
        Logger.getLogger("org.initio").log(Level.FINE, "A remembered setting is ignored", e);
      }
    }
    storedScale.ifPresent(factor -> scales.put(settings, factor));
    followScale();
  }

  /** Another file or folder of the user's, in the place where the settings are. */
  public Path beside(String name) {
    return file.resolveSibling(name);
  }

  /** Those of the next job, with the scale factor of its level. */
  public JobSettings settings() {
    return settings;
  }

  /** A level replaces the method and basis that were chosen before it. */
  public void set(Setting setting) {
    Option<?> option = setting.option();
    if (option.equals(Options.FREEZE)) {
      throw new BadInputException("Use the call \"initio:freeze 1,2\" for that.");
    }
    JobSettings before = settings;
    settings = settings.replacing(option, setting.text());
    boolean wholeLevel = option.equals(Options.LEVEL);
    if (wholeLevel) {
      settings = settings.withLevel(settings.get(Options.LEVEL));
      scales.useLevels();
    }
    levelChanged |= !ScaleFactors.key(settings).equals(ScaleFactors.key(before));
    if (option.equals(Options.SCALE)) {
      scales.chooseForNextFrequencies(settings.get(Options.SCALE));
    }
    if (isRemembered(option.name())) {
      Map<String, String> all = remembered();
      all.put(option.name(), setting.text());
      if (wholeLevel) {
        all.keySet().removeAll(List.of(Options.METHOD.name(), Options.BASIS.name()));
      }
      store(all);
    }
    followScale();
  }

  /** Takes over the level, the method and the basis of other settings. */
  public void adoptLevel(JobSettings other) {
    set(new Setting(Options.LEVEL, other.text(Options.LEVEL)));
    Stream.<Option<?>>of(Options.METHOD, Options.BASIS)
        .filter(option -> !other.isDefault(option))
        .forEach(option -> set(new Setting(option, other.text(option))));
  }

  /** Gives a level its own scale factor back. */
  public void resetScale(JobSettings level) {
    scales.forget(level);
    scales.useLevels();
    followScale();
  }

  /** Ties a scale factor that was just chosen to the frequencies on display, if it is for them. */
  public void tieScaleTo(JobSettings shown) {
    if (!levelChanged) {
      frequenciesShown(shown);
    }
  }

  /** Sets the scale factor of any level, such as that of a saved result. */
  public void setScale(JobSettings level, double factor) {
    scales.put(level, factor);
    followScale();
  }

  /**
   * From the settings of any job to the present ones, with the scale factor of that job's level. It
   * is a copy, which another thread may use.
   */
  public UnaryOperator<JobSettings> display() {
    JobSettings now = settings;
    ScaleFactors factors = scales.copy();
    return level -> now.with(Options.SCALE, factors.of(level));
  }

  double scaleOf(JobSettings level) {
    return scales.of(level);
  }

  void frequenciesShown(JobSettings level) {
    levelChanged = false;
    scales.frequenciesShown(level);
    followScale();
  }

  /** For options that are not remembered. */
  void copy(List<Option<?>> options, JobSettings from) {
    options.forEach(option -> copy(option, from));
  }

  private <T> void copy(Option<T> option, JobSettings from) {
    settings = settings.with(option, from.get(option));
  }

  /** The file holds one scale factor: that which the user chose for the level that it holds. */
  private void followScale() {
    double factor = scales.of(settings);
    if (factor != settings.get(Options.SCALE)) {
      settings = settings.with(Options.SCALE, factor);
    }
    OptionalDouble chosen = scales.chosenFor(settings);
    if (!chosen.equals(storedScale)) {
      storedScale = chosen;
      Map<String, String> all = remembered();
      all.remove(Options.SCALE.name());
      chosen.ifPresent(any -> all.put(Options.SCALE.name(), settings.text(Options.SCALE)));
      store(all);
    }
  }

  public void reset() {
    settings = JobSettings.defaults();
    scales.clear();
    storedScale = OptionalDouble.empty();
    store(Map.of());
    followScale();
  }

  private static boolean isRemembered(String name) {
    return Options.ALL.stream()
        .anyMatch(
            option -> option.name().equals(name) && option.scope() == Option.Scope.REMEMBERED);
  }

  private Map<String, String> remembered() {
    Map<String, String> found = new LinkedHashMap<>();
    try {
      TextFiles.read(file)
          .lines()
          .map(line -> line.split("=", 2))
          .filter(parts -> parts.length == 2 && isRemembered(parts[0]))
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
