package org.initio.editor.jmol.access;

import java.awt.Component;
import java.awt.Container;
import java.awt.event.ContainerAdapter;
import java.awt.event.ContainerEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;

/** Searches Jmol's component tree, since Jmol hands out few of its parts. */
public final class Components {
  private Components() {}

  public static <C> Optional<C> find(Component root, Class<C> type) {
    return all(root, type).findFirst();
  }

  /** The items of menus are among them. */
  public static <C> Stream<C> all(Component root, Class<C> type) {
    Component[] children =
        root instanceof JMenu menu
            ? menu.getMenuComponents()
            : root instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(
        Stream.of(root).filter(type::isInstance).map(type::cast),
        Arrays.stream(children).flatMap(child -> all(child, type)));
  }

  /**
   * Reports each button and menu item, and then each that is added to a menu: Jmol 16.4 fills a
   * menu only when it is first opened. Returns the way to stop.
   */
  public static Runnable watchButtons(Component root, Consumer<AbstractButton> found) {
    ButtonWatch watch = new ButtonWatch(found);
    watch.report(root);
    return watch::stop;
  }

  private static final class ButtonWatch extends ContainerAdapter {
    private final Consumer<AbstractButton> found;

    /** Weak, since some menus are rebuilt whenever they open. */
    private final Set<JPopupMenu> watched = Collections.newSetFromMap(new WeakHashMap<>());

    ButtonWatch(Consumer<AbstractButton> found) {
      this.found = found;
    }

    @Override
    public void componentAdded(ContainerEvent event) {
      report(event.getChild());
    }

    void report(Component root) {
      for (AbstractButton button : all(root, AbstractButton.class).toList()) {
        if (button instanceof JMenu menu && watched.add(menu.getPopupMenu())) {
          menu.getPopupMenu().addContainerListener(this);
        }
        found.accept(button);
      }
    }

    void stop() {
      watched.forEach(popup -> popup.removeContainerListener(this));
      watched.clear();
    }
  }
}
