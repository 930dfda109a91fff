package org.initio.plugin.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.initio.engine.molecule.Element;
import org.initio.plugin.files.Resources;

/** Picks the papers behind a basis for one element, and spells out the papers that a text cites. */
final class Citations {
  private static final Pattern ELEMENTS =
      Pattern.compile("(?<![\\w-])([A-Z][a-z]?)(?:-([A-Z][a-z]?))?\\b");

  private Citations() {}

  /** From a set's citation such as "A 1980 (H-Ne); B 1982 (Na-Ar)", those parts that apply. */
  static List<String> forElement(String citation, Element element) {
    return Stream.of(citation.split("; ", -1))
        .filter(part -> !part.isBlank() && covers(part, element))
        .map(part -> part.replaceFirst(" \\(.*\\)$", ""))
        .toList();
  }

  /** In alphabetical order. */
  static List<String> referencesIn(String text) {
    List<String> references = new ArrayList<>();
    for (String line : Resources.text(Citations.class, "references.tsv").lines().toList()) {
      int tab = line.indexOf('\t');
      if (text.contains(line.substring(0, tab))) {
        references.add(line.substring(tab + 1));
      }
    }
    return references.stream().distinct().sorted().toList();
  }

  /** A part that names no elements applies to all. */
  private static boolean covers(String part, Element element) {
    Matcher range = ELEMENTS.matcher(part.contains("(") ? part.substring(part.indexOf('(')) : "");
    boolean namesAny = false;
    while (range.find()) {
      Optional<Element> first = Element.ofSymbol(range.group(1));
      Optional<Element> last = range.group(2) == null ? first : Element.ofSymbol(range.group(2));
      if (first.isPresent() && last.isPresent()) {
        namesAny = true;
        if (first.get().compareTo(element) <= 0 && element.compareTo(last.get()) <= 0) {
          return true;
        }
      }
    }
    return !namesAny;
  }
}
