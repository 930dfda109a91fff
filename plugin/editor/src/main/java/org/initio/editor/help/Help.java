package org.initio.editor.help;

import java.util.ArrayList;
import java.util.List;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;

/** Opens the manual that the bundle carries. It needs neither a network nor a browser. */
public final class Help implements Feature {
  /** The name is that of a page in docs, without ".md". */
  record Open(String page) implements Command {
    static final Open GUIDE = new Open("guide");

    /** The user may have come to look the failure up. */
    @Override
    public boolean dismissesFailure() {
      return false;
    }
  }

  record Close() implements Command {}

  private final List<HelpWindow> windows = new ArrayList<>();

  @Override
  public void register(Registry registry) {
    registry.view(
        ui -> {
          HelpWindow window = new HelpWindow(ui);
          windows.add(window);
          registry.handleAtOnce(Open.class, command -> window.open(command.page()));
          registry.handleAtOnce(Close.class, command -> window.close());
          registry.call("help", Help::parse);
        });
  }

  @Override
  public void close() {
    windows.forEach(HelpWindow::close);
  }

  private static Command parse(List<String> words) {
    if (Words.isOff(words)) {
      return new Close();
    }
    return words.isEmpty() ? Open.GUIDE : new Open(String.join("-", words));
  }
}
