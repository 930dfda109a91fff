package org.initio.editor;

import java.nio.file.Path;
import java.util.Optional;
import javax.swing.Timer;
import org.initio.editor.host.HostWindow;
import org.initio.editor.panel.QuantumPanel;
import org.initio.editor.panel.ViewMemory;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Preferences;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.Disposal;
import org.jspecify.annotations.Nullable;

/** Connects one window of the editor to a session and its views. */
final class PluginWindow {
  private static final int EDIT_CHECK_MILLISECONDS = 150;

  private final HostWindow host;
  private final Features features;
  private final QuantumPanel panel;
  private final Timer editWatch;

  PluginWindow(HostWindow host, Calculator calculator) {
    this.host = host;
    Path remembered = Path.of(System.getProperty("user.home"), ".jmol", "initio-settings.txt");
    Session session =
        new Session(
            calculator,
            host.canvas(),
            host.overlays(),
            host.scripting(),
            new Preferences(remembered));
    features = new Features(session, host.sphere());
    ViewMemory view = new ViewMemory(remembered.resolveSibling("initio-view.properties"));
    panel = new QuantumPanel(session, host, features.registry, view);
    host.addSidePanel(panel.component());
    host.addMenu(panel.menu().menu());
    host.addPopupActions(panel.menu()::popupActions);
    host.scripting().onCall(features.calls);
    host.addFileListener(features.opener);
    editWatch =
        new Timer(
            EDIT_CHECK_MILLISECONDS,
            event -> {
              features.poll();
              panel.poll();
            });
    editWatch.start();
  }

  boolean isIn(HostWindow window) {
    return host.equals(window);
  }

  /** Waits for the structure, off the event thread. If it is refused, the script does not run. */
  Optional<String> open(@Nullable Path structure, @Nullable Path script) {
    Optional<String> refusal =
        structure == null ? Optional.empty() : features.opener.open(structure).join();
    if (script != null && refusal.isEmpty()) {
      host.runScript(script);
    }
    return refusal;
  }

  void close() {
    editWatch.stop();
    features.close();
    host.detach();
    Disposal.dispose(panel.component());
  }
}
