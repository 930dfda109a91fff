package org.initio.harness;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;

/** Finds things in a window's component tree. */
final class Screen {
  private Screen() {}

  static <V> V onEventThread(Supplier<V> query) {
    return CompletableFuture.supplyAsync(query, EventQueue::invokeLater).join();
  }

  /** The component and all below it, popups first. */
  static Stream<Component> tree(Component root) {
    Stream<Component> below =
        root instanceof Container parent ? Arrays.stream(parent.getComponents()) : Stream.empty();
    if (root instanceof Window window) {
      below = Stream.concat(Arrays.stream(window.getOwnedWindows()), below);
    }
    return Stream.concat(Stream.of(root), below.flatMap(Screen::tree));
  }

  static <C> Stream<C> showing(Component root, Class<C> type) {
    return tree(root).filter(Component::isShowing).filter(type::isInstance).map(type::cast);
  }

  /** Jmol's own file dialogs do not belong to its frame. */
  static <C> Stream<C> inAnyWindow(Class<C> type) {
    return Arrays.stream(Window.getOwnerlessWindows()).flatMap(window -> showing(window, type));
  }

  static Optional<String> text(Component component) {
    if (component instanceof AbstractButton button) {
      return Optional.ofNullable(button.getText());
    }
    if (component instanceof Frame frame) {
      return Optional.of(frame.getTitle());
    }
    if (component instanceof JLabel label) {
      return Optional.ofNullable(label.getText());
    }
    return component instanceof JTextComponent area
        ? Optional.of(area.getText())
        : Optional.empty();
  }

  static List<List<String>> cells(JTable table) {
    return IntStream.range(0, table.getRowCount())
        .mapToObj(
            row ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(column -> table.getValueAt(row, column).toString())
                    .toList())
        .toList();
  }

  static boolean isClickable(Component component) {
    return component instanceof AbstractButton && component.isEnabled();
  }

  /** Where to click for the button or tab with this text. */
  static Optional<Point> target(Window window, String text) {
    window.validate();
    Stream<Point> buttons =
        showing(window, AbstractButton.class)
            .filter(button -> button.isEnabled() && text.equals(button.getText()))
            .map(button -> centre(button, new Rectangle(button.getSize())));
    Stream<Point> tabs =
        showing(window, JTabbedPane.class)
            .filter(pane -> pane.indexOfTab(text) >= 0)
            .map(pane -> centre(pane, pane.getBoundsAt(pane.indexOfTab(text))));
    return Stream.concat(buttons, tabs).findFirst();
  }

  static Point centre(Component component, Rectangle part) {
    Point point = component.getLocationOnScreen();
    point.translate((int) part.getCenterX(), (int) part.getCenterY());
    return point;
  }
}
