package org.initio.editor.session;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.theory.Level;
import org.initio.plugin.job.JobSettings;

/** The frequency scale factor of each method and basis: what corrects one would spoil another. */
final class ScaleFactors {
  private final Map<String, Double> ofLevel = new HashMap<>();

  /** Chosen ahead of the frequencies, as a script may do before it names the level. */
  private OptionalDouble waiting = OptionalDouble.empty();

  /**
   * Until then the default level stays unscaled, so that a script without levels saves what it did.
   */
  private boolean levelsInUse;

  /** The user's factor, or else that of the named level, or else 1. */
  double of(JobSettings level) {
    return chosenFor(level)
        .orElse(
            level
                .level()
                .filter(named -> levelsInUse || named != Level.QUICK)
                .map(Level::frequencyScale)
                .orElse(1.0));
  }

  /** The user has chosen a level, or asked for its factor. */
  void useLevels() {
    levelsInUse = true;
  }

  OptionalDouble chosenFor(JobSettings level) {
    Double chosen = ofLevel.get(key(level));
    return waiting.isPresent() || chosen == null ? waiting : OptionalDouble.of(chosen);
  }

  void forget(JobSettings level) {
    ofLevel.remove(key(level));
    waiting = OptionalDouble.empty();
  }

  void put(JobSettings level, double factor) {
    ofLevel.put(key(level), factor);
    waiting = OptionalDouble.empty();
  }

  void chooseForNextFrequencies(double factor) {
    waiting = OptionalDouble.of(factor);
  }

  void frequenciesShown(JobSettings level) {
    waiting.ifPresent(factor -> put(level, factor));
  }

  ScaleFactors copy() {
    ScaleFactors copy = new ScaleFactors();
    copy.ofLevel.putAll(ofLevel);
    copy.waiting = waiting;
    copy.levelsInUse = levelsInUse;
    return copy;
  }

  void clear() {
    ofLevel.clear();
    levelsInUse = false;
    waiting = OptionalDouble.empty();
  }

  static String key(JobSettings level) {
    List<String> basis = level.basis();
    String name = basis.isEmpty() ? BasisLibrary.DEFAULT_NAME : String.join(";", basis);
    return (level.theory().family() + "/" + name).toLowerCase(Locale.ROOT);
  }
}
