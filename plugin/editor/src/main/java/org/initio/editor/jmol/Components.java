package org.initio.editor.jmol;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JMenu;

/** Searches Jmol's component tree, since Jmol hands out few of its parts. */
final class Components {
  private Components() {}

  static <C> Optional<C> find(Component root, Class<C> type) {
    return all(root, type).findFirst();
  }

  /** The items of menus are among them. */
  static <C> Stream<C> all(Component root, Class<C> type) {
    Component[] children =
        root instanceof JMenu menu
            ? menu.getMenuComponents()
            : root instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        Arrays.stream(children).flatMap(child -> all(child, type)));
  }
}
