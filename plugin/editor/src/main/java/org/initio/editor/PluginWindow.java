package org.initio.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.Timer;
import org.initio.editor.host.HostWindow;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.DOrbitalCalls;
import org.initio.editor.session.DOrbitalSession;
import org.initio.editor.session.Preferences;
import org.initio.editor.session.ScriptCalls;
import org.initio.editor.session.Session;
import org.initio.editor.session.StructureCalls;
import org.initio.editor.view.DOrbitalTab;
import org.initio.editor.view.QuantumMenu;
import org.initio.editor.view.QuantumPanel;
import org.jspecify.annotations.Nullable;

/** Connects one window of the editor to a session and its views. */
final class PluginWindow {
  private static final int EDIT_CHECK_MILLISECONDS = 150;

  private final HostWindow host;
  private final Session session;
  private final DOrbitalSession orbitals;
  private final StructureCalls structures;
  private final QuantumPanel panel;
  private final Timer editWatch;

  PluginWindow(HostWindow host, Calculator calculator) {
    this.host = host;
    Path remembered = Path.of(System.getProperty("user.home"), ".jmol", "initio-settings.txt");
    session =
        new Session(
            calculator,
            host.canvas(),
            host.overlays(),
            host.scripting(),
            new Preferences(remembered));
    ScriptCalls calls = new ScriptCalls(session);
    panel = new QuantumPanel(session, calls, host);
    QuantumMenu menu = new QuantumMenu(panel);
    orbitals = new DOrbitalSession(session, calculator, host);
    DOrbitalTab orbitalTab = new DOrbitalTab(orbitals, panel);
    menu.menu().insert(orbitalTab.action(OptionalInt.empty()), 3);
    host.addSidePanel(panel.component());
    host.addMenu(menu.menu());
    host.addPopupActions(clickedAtom -> orbitalTab.addedTo(menu.popupActions(), clickedAtom));
    calls.also("clear", orbitals::clear);
    calls.also("clear-overlays", orbitals::clear);
    host.scripting().onCall(new DOrbitalCalls(orbitals, calls));
    structures = calls.structures();
    host.addFileListener(structures);
    editWatch =
        new Timer(
            EDIT_CHECK_MILLISECONDS,
            event -> {
              calls.checkForEdits();
              panel.followCanvas();
              host.canvas().whenIdle(host.overlays()::followBackground);
            });
    editWatch.addActionListener(event -> orbitals.checkForEdits());
    editWatch.start();
  }

  boolean isIn(HostWindow window) {
    return host.equals(window);
  }

  /** Waits for the structure, off the event thread. If it is refused, the script does not run. */
  Optional<String> open(@Nullable Path structure, @Nullable Path script) {
    Optional<String> refusal =
        structure == null ? Optional.empty() : structures.open(structure).join();
    if (script != null && refusal.isEmpty()) {
      host.runScript(script);
    }
    return refusal;
  }

  void close() {
    editWatch.stop();
    orbitals.close();
    session.close();
    host.detach();
    panel.dispose();
  }
}
