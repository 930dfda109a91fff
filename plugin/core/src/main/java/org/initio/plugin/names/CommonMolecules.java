package org.initio.plugin.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.initio.plugin.files.Resources;

/** The molecules that a class would ask for, by subject, name and formula. */
public final class CommonMolecules {
  private static final String SUBJECT = "== ";
  private static final String LOOSE = "~";
  private static final int MOST_NEAREST = 4;

  private static final List<String> LINES =
      Resources.text(CommonMolecules.class, "common-molecules.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
  private static final List<CommonMolecule> ALL =
      LINES.stream().filter(line -> line.contains("|")).map(CommonMolecules::entry).toList();

  /** Each name's key, in the order of the list. */
  private static final Map<String, Named> BY_KEY = index();

  private record Named(String name, CommonMolecule molecule) {}

  private CommonMolecules() {}

  public static List<CommonMolecule> all() {
    return ALL;
  }

  /** In the order of the list. A molecule may belong to several subjects. */
  public static Map<String, List<CommonMolecule>> bySubject() {
    Map<String, List<CommonMolecule>> subjects = new LinkedHashMap<>();
    List<CommonMolecule> members = new ArrayList<>();
    for (String line : LINES) {
      if (line.startsWith(SUBJECT)) {
        members = new ArrayList<>();
        subjects.put(line.substring(SUBJECT.length()), members);
      } else {
        members.add(named(cells(line, "\\|").get(0)).orElseThrow());
      }
    }
    return subjects;
  }

  /** Letter case, spaces, hyphens and "sulph" for "sulf" make no difference. */
  public static Optional<CommonMolecule> named(String name) {
    return Optional.ofNullable(BY_KEY.get(Spelling.ofName(name))).map(Named::molecule);
  }

  /** The formula is written as in the list, or all in lower case. */
  static List<CommonMolecule> withFormula(String formula) {
    String key = Spelling.ofFormula(formula);
    return ALL.stream()
        .filter(
            molecule -> {
              String own = Spelling.ofFormula(molecule.formula());
              return key.equals(own) || key.equals(own.toLowerCase(Locale.ROOT));
            })
        .toList();
  }

  /**
   * What the user may be typing: whole matches, then names and formulas that start so, then names
   * that contain the text. If there are none, the nearest names.
   */
  public static List<CommonMolecule> suggestions(String text) {
    String key = Spelling.ofName(text);
    String formula = Spelling.ofFormula(text);
    List<CommonMolecule> found =
        Stream.of(
                named(text).stream(),
                withFormula(text).stream(),
                ALL.stream().filter(it -> Spelling.ofName(it.name()).startsWith(key)),
                keys().filter(it -> it.startsWith(key)).map(it -> at(it).molecule()),
                ALL.stream().filter(it -> Spelling.ofFormula(it.formula()).startsWith(formula)),
                ALL.stream()
                    .filter(it -> key.length() > 2 && Spelling.ofName(it.name()).contains(key)))
            .flatMap(part -> part)
            .distinct()
            .toList();
    return found.isEmpty() ? nearest(text).stream().map(Named::molecule).toList() : found;
  }

  /** A few names that are spelt almost like the text, or that begin with it. */
  static List<String> nearestNames(String text) {
    return nearest(text).stream().map(Named::name).toList();
  }

  private static List<Named> nearest(String text) {
    String key = Spelling.ofName(text);
    int most = 1 + key.length() / 4;
    Map<String, Integer> distances = new HashMap<>();
    keys()
        .filter(it -> it.startsWith(key) || Math.abs(it.length() - key.length()) <= most)
        .forEach(it -> distances.put(it, it.startsWith(key) ? 1 : Spelling.distance(key, it)));
    Map<CommonMolecule, Named> nearest = new LinkedHashMap<>();
    keys()
        .filter(it -> distances.getOrDefault(it, most + 1) <= most)
        .sorted(
            Comparator.comparingInt((String it) -> distances.getOrDefault(it, most))
                .thenComparingInt(it -> -Spelling.sharedStart(key, it)))
        .forEach(it -> nearest.putIfAbsent(at(it).molecule(), at(it)));
    return nearest.values().stream().limit(MOST_NEAREST).toList();
  }

  private static Stream<String> keys() {
    return BY_KEY.keySet().stream();
  }

  private static Named at(String key) {
    return Objects.requireNonNull(BY_KEY.get(key));
  }

  private static Map<String, Named> index() {
    Map<String, Named> index = new LinkedHashMap<>();
    for (CommonMolecule molecule : ALL) {
      for (String name : molecule.names()) {
        index.putIfAbsent(Spelling.ofName(name), new Named(name, molecule));
      }
    }
    return Collections.unmodifiableMap(index);
  }

  private static CommonMolecule entry(String line) {
    List<String> cells = cells(line + "||", "\\|");
    List<String> others = cells(cells.get(3), ";").stream().filter(it -> !it.isEmpty()).toList();
    return new CommonMolecule(
        cells.get(0),
        cells.get(1),
        cells.get(2),
        others.stream().filter(it -> !it.startsWith(LOOSE)).toList(),
        others.stream().filter(it -> it.startsWith(LOOSE)).map(it -> it.substring(1)).toList(),
        cells.get(4).isEmpty()
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(cells.get(4))));
  }

  private static List<String> cells(String text, String separator) {
    return Stream.of(text.split(separator, -1)).map(String::strip).toList();
  }
}
