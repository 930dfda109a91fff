package org.initio.launcher;

import java.awt.Component;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.openscience.jmol.app.JmolPlugin;
import org.openscience.jmol.app.jmolpanel.JmolPanel;

/**
 * Puts Jmol's own plugins back in the Plugins menu. Our list of plugins hides Jmol's, and cannot
 * repeat it, since that differs from one version to the next.
 */
final class StockPlugins implements ChangeListener {
  private static final String LIST = "org/openscience/jmol/app/plugins/plugin.properties";

  private final String ownEntry;

  private StockPlugins(String ownEntry) {
    this.ownEntry = ownEntry;
  }

  /** Waits until the user opens a menu that holds nothing but our own entry. */
  static void addBeside(String ownEntry) {
    MenuSelectionManager.defaultManager().addChangeListener(new StockPlugins(ownEntry));
  }

  @Override
  public void stateChanged(ChangeEvent event) {
    for (MenuElement element : MenuSelectionManager.defaultManager().getSelectedPath()) {
      if (element instanceof JMenu menu
          && menu.getItemCount() == 1
          && menu.getMenuComponent(0) instanceof JMenuItem only
          && ownEntry.equals(only.getText())) {
        MenuSelectionManager.defaultManager().removeChangeListener(this);
        fill(menu);
      }
    }
  }

  private void fill(JMenu menu) {
    Component panel = SwingUtilities.getAncestorOfClass(JmolPanel.class, menu);
    listed().forEach((name, type) -> add(menu, panel, name, type));
    menu.getPopupMenu().pack();
  }

  private static void add(JMenu menu, Component panel, String name, String type) {
    if (call(panel, "getAndRegisterPlugin", name, type) instanceof JmolPlugin plugin) {
      JMenuItem item = menu.add(Objects.requireNonNullElse(plugin.getMenuText(), name));
      item.setIcon(plugin.getMenuIcon());
      item.addActionListener(click -> call(panel, "showPlugin", name, type, null));
    }
  }

  /** The class of each plugin by its name. In 16.4 a prefix up to "_" only orders the names. */
  private Map<String, String> listed() {
    Properties lines = new Properties();
    try {
      for (URL list : Collections.list(StockPlugins.class.getClassLoader().getResources(LIST))) {
        try (InputStream text = list.openStream()) {
          lines.load(text);
        }
      }
    } catch (IOException e) {
      System.err.println("initio: Jmol's own list of plugins could not be read: " + e);
    }
    Map<String, String> plugins = new TreeMap<>();
    for (String key : lines.stringPropertyNames()) {
      String type = lines.getProperty(key);
      if (!key.equals(ownEntry) && !type.isEmpty() && !type.contains("disabled")) {
        plugins.put(key.substring(key.indexOf('_') + 1), type);
      }
    }
    return plugins;
  }

  /** Each supported version has these methods, but not as public ones. */
  private static @Nullable Object call(
      Component panel, String name, @Nullable Object... arguments) {
    try {
      Method method =
          Arrays.stream(JmolPanel.class.getDeclaredMethods())
              .filter(it -> it.getName().equals(name) && it.getParameterCount() == arguments.length)
              .findFirst()
              .orElseThrow(() -> new NoSuchMethodException(name));
      method.setAccessible(true);
      return method.invoke(panel, arguments);
    } catch (ReflectiveOperationException e) {
      System.err.println("initio: Start Jmol without Initio to use " + arguments[0] + ": " + e);
      return null;
    }
  }
}
