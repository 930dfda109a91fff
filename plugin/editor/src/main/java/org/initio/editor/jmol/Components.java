package org.initio.editor.jmol;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.Optional;

/** Searches Jmol's component tree, since Jmol hands out few of its parts. */
final class Components {
  private Components() {}

  static <C> Optional<C> find(Component root, Class<C> type) {
    if (type.isInstance(root)) {
      return Optional.of(type.cast(root));
    }
    if (!(root instanceof Container parent)) {
      return Optional.empty();
    }
    return Arrays.stream(parent.getComponents())
        .flatMap(child -> find(child, type).stream())
        .findFirst();
  }
}
