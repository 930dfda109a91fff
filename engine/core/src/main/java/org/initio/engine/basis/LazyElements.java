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
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.initio.engine.molecule.Element;
import org.jspecify.annotations.Nullable;

/** The elements of a built-in set, parsed when asked for, since a molecule needs few of them. */
final class LazyElements extends AbstractMap<Element, ElementBasis> {
  private final Set<Element> covered;
  private final Function<Element, ElementBasis> loader;

  private LazyElements(Set<Element> covered, Function<Element, ElementBasis> loader) {
    this.covered = Collections.unmodifiableSet(covered);
    this.loader = loader;
  }

  /** From a resource in NWChem format with one block for each element, named by its symbol. */
  static LazyElements ofResource(String name) {
    Map<Element, Supplier<BasisLines>> blocks = blocks(name, "basis");
    return new LazyElements(
        blocks.keySet(),
        element -> {
          BasisLines lines = Objects.requireNonNull(blocks.get(element)).get();
          return Objects.requireNonNull(NwchemText.read(lines).get(element));
        });
  }

  /** Adds the core potentials of a resource, which has one ECP block for each element. */
  LazyElements withPotentials(String name) {
    Map<Element, Supplier<BasisLines>> blocks = blocks(name, "ecp");
    return new LazyElements(
        covered,
        element -> {
          ElementBasis basis = loader.apply(element);
          Supplier<BasisLines> block = blocks.get(element);
          if (block == null) {
            return basis;
          }
          BasisLines lines = block.get();
          PotentialText text = new PotentialText(lines);
          NwchemText.read(lines, text);
          return basis.withPotential(Objects.requireNonNull(text.potentials().get(element)));
        });
  }

  private static Map<Element, Supplier<BasisLines>> blocks(String name, String keyword) {
    String text = read(name + ".nw");
    String opening = "\n" + keyword + " \"";
    Map<Element, Supplier<BasisLines>> blocks = new EnumMap<>(Element.class);
    for (int at = text.indexOf(opening); at >= 0; ) {
      int start = at;
      int from = start + opening.length();
      at = text.indexOf(opening, from);
      int end = at < 0 ? text.length() : at;
      String symbol = text.substring(from, text.indexOf('"', from));
      blocks.put(
          Element.valueOf(symbol.toUpperCase(Locale.ROOT)),
          () -> new BasisLines(name, text.substring(start, end)));
    }
    return blocks;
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
