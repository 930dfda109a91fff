package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.initio.editor.host.HostWindow;
import org.initio.editor.session.History;
import org.initio.editor.session.Outcome;
import org.initio.editor.session.ScriptCalls;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.context.BadInputException;

/** The panel beside the canvas: buttons, progress and messages above, and pages below. */
public final class QuantumPanel {
  private final Session session;
  private final HostWindow host;
  private final Workbench bench;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final CardLayout cards = new CardLayout();
  private final JPanel pages = new JPanel(cards);
  private final List<JButton> jobButtons = new ArrayList<>();
  private final JLabel level = Widgets.label("");
  private final JCheckBox relaxed;
  private final Action visibility;
  private final StatusView status;
  private final SmilesBar smiles;
  private final Tab result;
  private final Tab steps;
  private final Tab vibrations;
  private final ScanTab scan;
  private final Tab history;
  private final List<Tab> tabs;
  private final Switcher switcher;
  private Tab current;

  /** Whether the Steps page came up by itself, and so gives way to the result by itself. */
  private boolean watching;

  private Optional<Outcome> lastOutcome = Optional.empty();
  private Optional<History.Finding> lastFinding = Optional.empty();
  private Status lastNotice = new Status.Ready();
  private boolean wasRunning;
  private int lastJob;

  public QuantumPanel(Session session, ScriptCalls calls, HostWindow host) {
    this.session = session;
    this.host = host;
    bench = new Workbench(session, calls, new FileDialogs(panel));
    status = new StatusView(bench);
    smiles = new SmilesBar(bench);
    visibility = Widgets.action("Show panel", () -> setShown(!panel.isVisible()));
    visibility.putValue(Action.SELECTED_KEY, true);
    visibility.putValue(Action.MNEMONIC_KEY, KeyEvent.VK_P);
    result = new ResultTab(bench, host::startDrawing, this::askForSmiles);
    steps = new StepsTab(bench);
    vibrations = new VibrationsTab(bench);
    scan = new ScanTab(bench, host);
    history = new HistoryTab(bench);
    tabs =
        new ArrayList<>(
            List.of(
                result,
                new StructureTab(bench),
                new OrbitalsTab(bench),
                vibrations,
                steps,
                scan,
                history,
                new SettingsTab(bench)));
    current = result;
    tabs.forEach(tab -> pages.add(tab.component(), tab.title()));
    switcher = new Switcher(pageTitles(), 2, this::turnTo);
    relaxed = Widgets.checkBox("Keep relaxed", on -> calls.run("keep-relaxed", on ? "on" : "off"));
    relaxed.setToolTipText("Optimise again after every edit or drag");

    JButton clear =
        Widgets.link(
            "Clear overlays",
            "Take all that was drawn off the molecule",
            bench.call("clear-overlays"));
    JPanel top = Widgets.lines(header(), buttons(), Widgets.ends(Widgets.row(relaxed), clear));
    // Above the messages, which come and go, the page buttons stay under the pointer.
    JPanel head = Widgets.lines(top, switcher.component(), smiles.component(), status.component());
    head.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP / 2, Widgets.GAP, 0, Widgets.GAP));
    panel.add(head, BorderLayout.NORTH);
    panel.add(pages);
    panel.setName("Quantum panel");
    panel.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Color.GRAY));
    panel.setPreferredSize(new Dimension(Widgets.panelWidth(), 0));
    // The editor hears these keys only on its canvas.
    int control = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    Listeners.onKey(panel, KeyEvent.VK_Z, control, host::undo);
    Listeners.onKey(panel, KeyEvent.VK_Y, control, host::redo);
    calls.add("save-plot", words -> Charts.save(session, words));
    calls.add("panel", this::panelCall);
    session.observe(this::refresh);
  }

  public JComponent component() {
    return panel;
  }

  /** Catches up with what the editor does not announce, so call this often. */
  public void followCanvas() {
    scan.followSelection();
  }

  /** For a panel that has been taken out of its window. */
  public void dispose() {
    Dismantler.dismantle(panel);
  }

  Workbench bench() {
    return bench;
  }

  Action visibility() {
    return visibility;
  }

  List<String> pageTitles() {
    return tabs.stream().map(Tab::title).toList();
  }

  void run(JobKind kind) {
    bench.calls().run(kind.name(), ScriptCalls.ASK);
    host.focusCanvas();
  }

  /** Brings a page forward, and gives its button the keyboard. */
  void showPage(String title) {
    setShown(true);
    switcher.choose(title);
    switcher.focus(title);
  }

  /** Shows a page that joins the panel only once it is wanted. */
  void bringForward(Tab tab) {
    if (!tabs.contains(tab)) {
      tabs.add(tab);
      pages.add(tab.component(), tab.title());
      switcher.add(tab.title());
    }
    setShown(true);
    switcher.choose(tab.title());
  }

  void askForSmiles() {
    setShown(true);
    smiles.show();
  }

  private void panelCall(List<String> words) {
    String word = String.join(" ", words).toLowerCase(Locale.ROOT);
    if (word.equals("on") || word.equals("off")) {
      setShown(word.equals("on"));
      return;
    }
    setShown(true);
    switcher.choose(
        pageTitles().stream()
            .filter(title -> title.toLowerCase(Locale.ROOT).contains(word))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Give \"initio:panel\" on, off, or a page: "
                            + String.join("; ", pageTitles())
                            + ".")));
  }

  private void turnTo(String title) {
    watching = false;
    current = tabs.get(pageTitles().indexOf(title));
    status.setRoomy(current.equals(result));
    current.refresh();
    cards.show(pages, title);
  }

  private JComponent header() {
    level.setForeground(Widgets.MUTED);
    JPanel header = new JPanel(new BorderLayout(Widgets.GAP, 0));
    header.add(Widgets.heading("Quantum"), BorderLayout.WEST);
    header.add(level);
    header.add(
        Widgets.link("Hide", "Quantum > Show panel brings it back", () -> setShown(false)),
        BorderLayout.EAST);
    return header;
  }

  private JComponent buttons() {
    JPanel row = new JPanel(new GridLayout(1, 0, 4, 0));
    for (JobKind kind : JobKind.values()) {
      JButton button = Widgets.button(kind.buttonText, () -> run(kind));
      button.setToolTipText(kind.menuText + " (" + KeyEvent.getKeyText(kind.key) + ")");
      jobButtons.add(button);
      row.add(button);
    }
    return row;
  }

  private void setShown(boolean shown) {
    panel.setVisible(shown);
    visibility.putValue(Action.SELECTED_KEY, shown);
  }

  private void refresh() {
    boolean running = session.isRunning();
    jobButtons.forEach(button -> button.setEnabled(!running));
    level.setText(SettingsTab.summary(session));
    relaxed.setSelected(session.keepsRelaxed());
    status.refresh();
    if (running && !wasRunning && !session.keepsRelaxed()) {
      // Cancel must never be out of sight.
      setShown(true);
      smiles.hide();
    }
    wasRunning = running;
    if (isNew(session.notice())
        && (session.notice() instanceof Status.Failed
            || session.notice() instanceof Status.Question)) {
      setShown(true);
    }
    lastNotice = session.notice();
    followTheWork();
    current.refresh();
  }

  /** Turns to the page with the news, but never away from one on which the user explores. */
  private void followTheWork() {
    Optional<Outcome> outcome = session.outcome();
    if (session.status() instanceof Status.Running job && !session.keepsRelaxed()) {
      if (current.equals(result) && job.title().startsWith("Scanning")) {
        switcher.choose(scan.title());
      } else if (current.equals(result) && session.steps().size() == 1) {
        switcher.choose(steps.title());
        watching = true;
      }
    } else if (outcome.isPresent() && !outcome.equals(lastOutcome)) {
      present(outcome.get());
    } else if (watching) {
      switcher.choose(result.title());
    }
    lastOutcome = outcome;
    lastJob = session.history().count();
    if (session.history().finding().isPresent()
        && !session.history().finding().equals(lastFinding)) {
      switcher.choose(history.title());
    }
    lastFinding = session.history().finding();
  }

  @SuppressWarnings("ReferenceEquality") // The same failure twice is news both times.
  private boolean isNew(Status notice) {
    return notice != lastNotice;
  }

  private void present(Outcome outcome) {
    if (!outcome.modes().isEmpty() && session.history().count() != lastJob) {
      switcher.choose(vibrations.title());
    } else if (watching
        || current instanceof SettingsTab
        || (current.equals(vibrations) && outcome.modes().isEmpty())) {
      switcher.choose(result.title());
    }
    if (!outcome.job().warnings().isEmpty()) {
      setShown(true);
    }
  }
}
