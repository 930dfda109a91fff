package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import org.initio.editor.host.HostWindow;
import org.initio.editor.session.Outcome;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;

/** The panel beside the canvas: buttons, progress and messages above, and tabs below. */
public final class QuantumPanel {
  private final Session session;
  private final HostWindow host;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTabbedPane pages = new JTabbedPane();
  private final List<JButton> jobButtons = new ArrayList<>();
  private final JLabel level = Widgets.label("");
  private final Action visibility;
  private final StatusView status;
  private final Tab result;
  private final Tab vibrations;
  private final Tab settings;
  private final List<Tab> tabs;
  private Optional<Outcome> lastOutcome = Optional.empty();
  private Status lastStatus = new Status.Ready();

  public QuantumPanel(Session session, HostWindow host) {
    this.session = session;
    this.host = host;
    status = new StatusView(session);
    result = new ResultTab(session, host);
    vibrations = new VibrationsTab(session);
    settings = new SettingsTab(session);
    tabs = List.of(result, vibrations, settings);
    tabs.forEach(tab -> pages.addTab(tab.title(), tab.component()));
    visibility = Widgets.action("Show panel", () -> setShown(!panel.isVisible()));
    visibility.putValue(Action.SELECTED_KEY, true);
    visibility.putValue(Action.MNEMONIC_KEY, KeyEvent.VK_P);

    JPanel top = new JPanel(new BorderLayout());
    top.add(Widgets.column(header(), buttons()), BorderLayout.NORTH);
    top.add(status.component());
    panel.add(Widgets.padded(top), BorderLayout.NORTH);
    panel.add(pages);
    panel.setName("Quantum panel");
    panel.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Color.GRAY));
    panel.setPreferredSize(new Dimension(Widgets.panelWidth(), 0));
    // The editor hears these keys only on its canvas.
    bind(KeyEvent.VK_Z, host::undo);
    bind(KeyEvent.VK_Y, host::redo);
    session.observe(this::refresh);
  }

  public JComponent component() {
    return panel;
  }

  Action visibility() {
    return visibility;
  }

  void run(JobKind kind) {
    session.run(kind.task, session.settings());
    host.focusCanvas();
  }

  void showSettings() {
    setShown(true);
    pages.setSelectedComponent(settings.component());
  }

  /** Shows a page that joins the panel only once it is wanted. */
  void bringForward(Tab tab) {
    if (pages.indexOfComponent(tab.component()) < 0) {
      pages.addTab(tab.title(), tab.component());
    }
    setShown(true);
    pages.setSelectedComponent(tab.component());
  }

  private JComponent header() {
    JButton hide = Widgets.button("Hide", () -> setShown(false));
    hide.setToolTipText("Quantum > Show panel brings it back");
    hide.setFont(Widgets.plainFont());
    hide.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 2));
    hide.setContentAreaFilled(false);
    hide.setForeground(new Color(0x1F4E9E));
    level.setForeground(Widgets.MUTED);
    JPanel header = new JPanel(new BorderLayout(Widgets.GAP, 0));
    header.add(Widgets.heading("Quantum"), BorderLayout.WEST);
    header.add(level);
    header.add(hide, BorderLayout.EAST);
    return header;
  }

  private JComponent buttons() {
    JPanel row = new JPanel(new GridLayout(1, 0, 4, 0));
    for (JobKind kind : JobKind.values()) {
      JButton button = Widgets.button(kind.buttonText, () -> run(kind));
      jobButtons.add(button);
      row.add(button);
    }
    return row;
  }

  private void bind(int key, Runnable command) {
    KeyStroke stroke =
        KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
    panel.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(stroke, stroke);
    panel.getActionMap().put(stroke, Widgets.action("", command));
  }

  private void setShown(boolean shown) {
    panel.setVisible(shown);
    visibility.putValue(Action.SELECTED_KEY, shown);
  }

  private void refresh() {
    Status now = session.status();
    boolean running = now instanceof Status.Running;
    jobButtons.forEach(button -> button.setEnabled(!running));
    level.setText(SettingsTab.summary(session.settings()));
    status.refresh();
    tabs.forEach(Tab::refresh);

    Optional<Outcome> outcome = session.outcome();
    if (outcome.isPresent() && !outcome.equals(lastOutcome)) {
      present(outcome.get());
    }
    // Cancel and the reason for a failure must never be out of sight.
    boolean started = running && !(lastStatus instanceof Status.Running);
    if (started || (now instanceof Status.Failed && isNew(now))) {
      setShown(true);
    }
    lastOutcome = outcome;
    lastStatus = now;
  }

  @SuppressWarnings("ReferenceEquality") // The same failure twice is news both times.
  private boolean isNew(Status now) {
    return now != lastStatus;
  }

  private void present(Outcome outcome) {
    Tab tab = outcome.result().modes().isPresent() ? vibrations : result;
    pages.setSelectedComponent(tab.component());
    if (!outcome.job().warnings().isEmpty()) {
      setShown(true);
    }
  }
}
