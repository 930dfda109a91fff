package org.initio.editor.theme;

import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.ThemedColor;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.context.BadInputException;

/** Switches between the two looks that the launcher has installed. The launcher repaints. */
final class ThemeSwitch {
  private final Ui ui;

  ThemeSwitch(Ui ui) {
    this.ui = ui;
    if (installed(true).isPresent()) {
      Runnable toggle = () -> ui.send(new Themes.Choose(!ThemedColor.isDark()));
      JMenuItem item = new JCheckBoxMenuItem(Widgets.action("Dark theme", toggle));
      item.setSelected(ThemedColor.isDark());
      item.addPropertyChangeListener("UI", event -> item.setSelected(ThemedColor.isDark()));
      ui.menu().add(Section.WINDOW, item);
    }
  }

  void choose(boolean dark) {
    String type =
        installed(dark)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Your own Jmol keeps its own look. For the light and dark themes, start"
                            + " the editor with 'initio', without --jmol."));
    LookAndFeel present = UIManager.getLookAndFeel();
    if (!present.getClass().getName().equals(type)) {
      try {
        // The bundle's own class loader cannot see the launcher's libraries.
        UIManager.setLookAndFeel(
            Class.forName(type, true, ClassLoader.getSystemClassLoader())
                .asSubclass(LookAndFeel.class)
                .getConstructor()
                .newInstance());
      } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
        throw new IllegalStateException(e);
      }
    }
    ui.panel().memory().put("theme", Themes.name(dark));
  }

  private static Optional<String> installed(boolean dark) {
    return Stream.of(UIManager.getInstalledLookAndFeels())
        .filter(look -> look.getName().equals("Initio " + Themes.name(dark)))
        .map(UIManager.LookAndFeelInfo::getClassName)
        .findFirst();
  }
}
