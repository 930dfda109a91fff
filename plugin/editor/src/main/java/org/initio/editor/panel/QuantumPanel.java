package org.initio.editor.panel;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.initio.editor.host.HostWindow;
import org.initio.editor.model.Outcome;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.editor.widgets.FileDialogs;
import org.initio.editor.widgets.ScrollingPanel;
import org.initio.editor.widgets.TabBar;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.context.BadInputException;

/** The panel beside the canvas: controls above, the pages, and the status line below. */
public final class QuantumPanel {
  record ShowPanel(boolean on) implements Command {}

  record ShowPage(Page page) implements Command {}

  /** With no width, the panel takes its usual share of the window. */
  record SetWidth(OptionalInt pixels) implements Command {}

  record ShowMessages(boolean open) implements Command {
    @Override
    public boolean dismissesFailure() {
      return false;
    }
  }

  private final Session session;
  private final ViewMemory memory;
  private final ResizablePanel panel;
  private final CardLayout cards = new CardLayout();
  private final JPanel deck = new JPanel(cards);
  private final List<Page> pages = new ArrayList<>();
  private final List<Component> controls = new ArrayList<>();
  private final List<Component> bars = new ArrayList<>();
  private final JPanel links = new JPanel(new FlowLayout(FlowLayout.RIGHT, 0, 0));
  private final JLabel subtitle = Widgets.hint("");
  private final Action showPanel;
  private final QuantumMenu menu;
  private final StatusView status;
  private final TabBar tabs;
  private Page current;

  /** Whether the page in front came up for the running job, and leaves when that ends. */
  private boolean temporary;

  private Optional<Outcome> lastOutcome = Optional.empty();
  private Status lastStatus = new Status.Ready();
  private boolean wasRunning;

  public QuantumPanel(Session session, HostWindow host, Registry registry, ViewMemory memory) {
    this.session = session;
    this.memory = memory;
    panel = new ResizablePanel(memory);
    showPanel = Widgets.action("Show panel", KeyEvent.VK_P, () -> setShown(!panel.isVisible()));
    menu = new QuantumMenu(this::cancelJob);
    Ui ui = new Ui(session, host, this, menu, new FileDialogs(panel));
    status = new StatusView(ui, deck);
    showPanel.putValue(Action.SELECTED_KEY, true);
    controls.add(header());
    registry.buildViews(ui);
    menu.assemble(ui, pages, showPanel);
    current = pages.get(0);
    tabs = new TabBar(titles(), 2, this::turned);

    panel.add(layOut());
    panel.setName("Quantum panel");
    registry.call("panel", this::parse);
    registry.handleAtOnce(ShowPanel.class, command -> setShown(command.on()));
    registry.handleAtOnce(ShowPage.class, command -> show(command.page()));
    registry.handleAtOnce(SetWidth.class, command -> panel.chooseWidth(command.pixels()));
    registry.call("messages", words -> new ShowMessages(Words.isOn(words)));
    registry.handleAtOnce(ShowMessages.class, command -> status.setOpen(command.open()));
    session.observe(this::refresh);
  }

  public JComponent component() {
    return panel;
  }

  public QuantumMenu menu() {
    return menu;
  }

  public ViewMemory memory() {
    return memory;
  }

  /** Adds a link to the header, before Hide. */
  public void addLink(JComponent link) {
    links.add(link, links.getComponentCount() - 1);
  }

  /** Adds a row of controls above the page buttons, while the panel is being built. */
  public void addControls(JComponent row) {
    controls.add(row);
  }

  /** Adds a row below the page buttons, while the panel is being built. */
  public void addBar(JComponent row) {
    bars.add(row);
  }

  public void setSubtitle(String text) {
    subtitle.setText(text);
    subtitle.setToolTipText(text);
  }

  public void setShown(boolean shown) {
    panel.setVisible(shown);
    showPanel.putValue(Action.SELECTED_KEY, shown);
  }

  /** Puts a page in front. A hidden panel stays hidden. */
  public void turnTo(Page page) {
    tabs.choose(page.title());
  }

  /** The same for a page of another feature, by its title. */
  public void turnTo(String title) {
    tabs.choose(title);
  }

  public boolean isInFront(Page page) {
    return page.equals(current);
  }

  /** Shows the panel with a page in front, and adds the page if it is new. */
  public void show(Page page) {
    if (!pages.contains(page)) {
      add(page);
      tabs.add(page.title());
    }
    setShown(true);
    turnTo(page);
  }

  /** Shows a page, and gives its button the keyboard. */
  public void goTo(Page page) {
    show(page);
    tabs.focus(page.title());
  }

  public void poll() {
    pages.forEach(Page::poll);
    status.poll();
  }

  void add(Page page) {
    pages.add(page);
    IntSupplier leastHeight = () -> page.leastLines() * Widgets.plainFont().getSize();
    deck.add(ScrollingPanel.atLeast(page.component(), leastHeight), page.title());
  }

  void cancelJob() {
    session.commands().send(() -> new Command.Cancel(false), new CompletableFuture<>());
  }

  private List<String> titles() {
    return pages.stream().map(Page::title).toList();
  }

  private Command parse(List<String> words) {
    String word = String.join(" ", words).toLowerCase(Locale.ROOT);
    if (word.equals("on") || word.equals("off")) {
      return new ShowPanel(word.equals("on"));
    }
    if (word.startsWith("width")) {
      return parseWidth(word.substring("width".length()).strip());
    }
    for (Page page : pages) {
      if (page.title().toLowerCase(Locale.ROOT).contains(word)) {
        return new ShowPage(page);
      }
    }
    throw new BadInputException(
        "Give \"initio:panel\" on, off, a width, or a page: " + String.join("; ", titles()) + ".");
  }

  private static Command parseWidth(String pixels) {
    if (!pixels.matches("auto|\\d{1,5}")) {
      throw new BadInputException("Give \"initio:panel width\" a number of pixels, or auto.");
    }
    return new SetWidth(
        pixels.equals("auto") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(pixels)));
  }

  /** Nothing here comes and goes with a job or a message, so no button moves under the pointer. */
  private JComponent layOut() {
    tabs.component().setName("Pages");
    bars.addAll(0, List.of(Widgets.lines(controls.toArray(Component[]::new)), tabs.component()));
    JPanel head = Widgets.lines(bars.toArray(Component[]::new));
    head.setBorder(BorderFactory.createEmptyBorder(2, Widgets.GAP, 0, Widgets.GAP));
    JPanel all = new JPanel(new BorderLayout());
    all.add(head, BorderLayout.NORTH);
    all.add(status.pages());
    all.add(status.line(), BorderLayout.SOUTH);
    return all;
  }

  private void turned(String title) {
    temporary = false;
    current = pages.get(titles().indexOf(title));
    current.refresh();
    status.fold();
    status.refresh(current.statedMessages());
    cards.show(deck, title);
  }

  private JComponent header() {
    JPanel header = new JPanel(new BorderLayout(Widgets.GAP, 0));
    header.add(Widgets.heading("Quantum"), BorderLayout.WEST);
    header.add(subtitle);
    links.add(Widgets.link("Hide", "Quantum > Show panel brings it back", () -> setShown(false)));
    header.add(links, BorderLayout.EAST);
    return header;
  }

  @SuppressWarnings("ReferenceEquality") // The same failure a second time must be shown again.
  private void refresh() {
    Status now = session.status();
    // A job's Cancel button, an error and a question must be in sight.
    if ((session.isRunning() && !wasRunning && !session.keepsRelaxed())
        || (now != lastStatus
            && (now instanceof Status.Failed || now instanceof Status.Question))) {
      setShown(true);
    }
    wasRunning = session.isRunning();
    lastStatus = now;
    choosePage();
    current.refresh();
    status.refresh(current.statedMessages());
  }

  /** Turns to a job's progress and back, but never away from a page that the user is reading. */
  private void choosePage() {
    Optional<Outcome> outcome = session.outcome();
    Page first = pages.get(titles().indexOf("Result"));
    if (session.isRunning() && !session.keepsRelaxed()) {
      if (current.equals(first)) {
        pages.stream().filter(Page::showsProgress).forEach(this::turnTo);
        temporary = !current.staysAfterJob();
      }
    } else if (outcome.isPresent() && !outcome.equals(lastOutcome)) {
      if (temporary || current.givesWayTo(outcome.get())) {
        turnTo(first);
      }
      if (!outcome.get().job().warnings().isEmpty()) {
        setShown(true);
      }
    } else if (temporary) {
      turnTo(first);
    }
    lastOutcome = outcome;
  }
}
