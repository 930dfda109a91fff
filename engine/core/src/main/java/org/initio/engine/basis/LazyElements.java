package org.initio.engine.basis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.initio.engine.molecule.Element;
import org.jspecify.annotations.Nullable;

/** The elements of a built-in set, parsed when asked for, since a molecule needs few of them. */
final class LazyElements extends AbstractMap<Element, ElementBasis> {
  private static final String BLOCK_START = "\nbasis \"";

  private final Set<Element> covered;
  private final Function<Element, ElementBasis> loader;

  private LazyElements(Set<Element> covered, Function<Element, ElementBasis> loader) {
    this.covered = Collections.unmodifiableSet(covered);
    this.loader = loader;
  }

  /** From a resource in NWChem format with one block for each element, named by its symbol. */
  static LazyElements ofResource(String name) {
    String text = read(name + ".nw");
    Map<Element, Integer> starts = new EnumMap<>(Element.class);
    for (int at = text.indexOf(BLOCK_START); at >= 0; at = text.indexOf(BLOCK_START, at + 1)) {
      int from = at + BLOCK_START.length();
      String symbol = text.substring(from, text.indexOf('"', from));
      starts.put(Element.valueOf(symbol.toUpperCase(Locale.ROOT)), at);
    }
    return new LazyElements(
        starts.keySet(),
        element -> {
          int start = Objects.requireNonNull(starts.get(element));
          int end = text.indexOf(BLOCK_START, start + 1);
          String block = text.substring(start, end < 0 ? text.length() : end);
          return Objects.requireNonNull(NwchemText.read(new BasisLines(name, block)).get(element));
        });
  }

  private static String read(String resource) {
    try (InputStream stream = LazyElements.class.getResourceAsStream(resource)) {
      byte[] bytes = Objects.requireNonNull(stream, resource).readAllBytes();
      return new String(bytes, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the other's shells on the elements that both cover. */
  LazyElements plus(LazyElements extra) {
    return new LazyElements(
        covered,
        element ->
            extra.containsKey(element)
                ? loader.apply(element).plus(extra.loader.apply(element).shells())
                : loader.apply(element));
  }

  /** Takes the elements up to the last that are missing here from another set. */
  LazyElements filledFrom(LazyElements fallback, Element last) {
    Set<Element> both = EnumSet.range(Element.H, last);
    both.retainAll(fallback.covered);
    both.addAll(covered);
    return new LazyElements(
        both, element -> (covered.contains(element) ? loader : fallback.loader).apply(element));
  }

  LazyElements transformed(UnaryOperator<ElementBasis> change) {
    return new LazyElements(covered, element -> change.apply(loader.apply(element)));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return covered.contains(key);
  }

  @Override
  public @Nullable ElementBasis get(@Nullable Object key) {
    return key instanceof Element element && containsKey(element) ? loader.apply(element) : null;
  }

  @Override
  public int size() {
    return covered.size();
  }

  @Override
  public Set<Element> keySet() {
    return covered;
  }

  @Override
  public Set<Map.Entry<Element, ElementBasis>> entrySet() {
    Map<Element, ElementBasis> all = new EnumMap<>(Element.class);
    covered.forEach(element -> all.put(element, loader.apply(element)));
    return Collections.unmodifiableMap(all).entrySet();
  }
}
