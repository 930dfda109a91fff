package org.initio.launcher;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.FlatSystemProperties;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import javax.swing.JPopupMenu;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/**
 * Gives the Jmol that comes with Initio a light and a dark look, between which the plugin switches.
 */
final class Look {
  /** Jmol sets the look that this property names, at its start and after some file dialogs. */
  private static final String JMOLS_CHOICE = "swing.crossplatformlaf";

  private Look() {}

  /** Call it before Jmol starts. */
  static void install() {
    String light = FlatLightLaf.class.getName();
    String dark = FlatDarkLaf.class.getName();
    // FlatLaf would unpack a native library, only to draw title bars.
    System.setProperty(FlatSystemProperties.USE_NATIVE_LIBRARY, "false");
    System.setProperty(FlatSystemProperties.USE_WINDOW_DECORATIONS, "false");
    System.setProperty(JMOLS_CHOICE, remembersDark() ? dark : light);
    FlatLaf.registerCustomDefaultsSource(Look.class.getPackageName());
    UIManager.installLookAndFeel("Initio light", light);
    UIManager.installLookAndFeel("Initio dark", dark);
    // Swing would look for FlatLaf's classes with the loader of each widget, which may be a
    // bundle's.
    UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
    followSwitches();
  }

  private static void followSwitches() {
    UIManager.addPropertyChangeListener(
        event -> {
          if (event.getPropertyName().equals("lookAndFeel")
              && event.getNewValue() instanceof FlatLaf look
              && !look.getClass().getName().equals(System.getProperty(JMOLS_CHOICE))) {
            System.setProperty(JMOLS_CHOICE, look.getClass().getName());
            FlatLaf.updateUI();
          }
        });
    MenuSelectionManager.defaultManager().addChangeListener(event -> updatePopup());
  }

  /** Jmol's right-click menus belong to no window while they are closed, and so miss a switch. */
  private static void updatePopup() {
    MenuElement[] path = MenuSelectionManager.defaultManager().getSelectedPath();
    if (path.length > 0
        && path[0] instanceof JPopupMenu popup
        && !popup.getBackground().equals(UIManager.getColor("PopupMenu.background"))) {
      SwingUtilities.updateComponentTreeUI(popup);
    }
  }

  private static boolean remembersDark() {
    Path file = Path.of(System.getProperty("user.home"), ".jmol", "initio-view.properties");
    Properties view = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      view.load(in);
      return "dark".equals(view.getProperty("theme"));
    } catch (IOException | IllegalArgumentException missingOrDamaged) {
      return false;
    }
  }
}
