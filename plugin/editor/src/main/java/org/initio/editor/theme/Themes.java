package org.initio.editor.theme;

import java.util.List;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;

/** Chooses the theme of all windows, in a Jmol whose look the launcher has set. */
public final class Themes implements Feature {
  record Choose(boolean dark) implements Command {}

  @Override
  public void register(Registry registry) {
    registry.view(
        ui -> {
          ThemeSwitch themes = new ThemeSwitch(ui);
          registry.handleAtOnce(Choose.class, command -> themes.choose(command.dark()));
          registry.call("theme", Themes::parse);
        });
  }

  static String name(boolean dark) {
    return dark ? "dark" : "light";
  }

  private static Command parse(List<String> words) {
    return new Choose(Words.choice(String.join(" ", words), List.of(false, true), Themes::name));
  }
}
