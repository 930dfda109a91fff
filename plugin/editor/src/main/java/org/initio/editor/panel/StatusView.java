package org.initio.editor.panel;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.initio.editor.model.Outcome;
import org.initio.editor.session.RunningJob;
import org.initio.editor.session.Status;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.Widgets;

/**
 * The line at the foot of the panel: the running job, or else any message, question or warnings. It
 * never changes its height. A click opens its whole text over the page.
 */
final class StatusView {
  private static final int BAR_HEIGHT = 3;
  private static final int BAR_STEPS = 1000;

  private final Ui ui;
  private final MessageSheet sheet;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel line = new JPanel(new BorderLayout(Widgets.GAP, 0));
  private final JLabel text = Widgets.label("");
  private final JLabel time = Widgets.label("");
  private final JProgressBar bar = new JProgressBar(0, BAR_STEPS);
  private final JButton cancel;
  private final JButton more = Widgets.link("More", "Show or fold the whole text", this::toggle);
  private Messages messages = Messages.of(new Status.Ready(), List.of(), List.of());
  private Status lastStatus = new Status.Ready();
  private boolean wasRunning;

  StatusView(Ui ui, JComponent pages) {
    this.ui = ui;
    sheet = new MessageSheet(ui, pages);
    cancel = Widgets.small("Cancel", "Stop the calculation (Shift+F5)", ui.panel()::cancelJob);
    text.setName("Status line");
    Listeners.onClick(text, click -> toggle());
    line.add(text);
    // More keeps its place and its width, so that a job that starts puts no Cancel under the mouse.
    line.add(Widgets.row(time, cancel, more), BorderLayout.EAST);
    more.setPreferredSize(more.getPreferredSize());
    line.setBorder(BorderFactory.createEmptyBorder(0, Widgets.GAP, 0, Widgets.GAP / 2));
    line.setOpaque(false);
    bar.setPreferredSize(new Dimension(0, BAR_HEIGHT));
    bar.setBorderPainted(false);
    view.add(line);
    view.add(bar, BorderLayout.NORTH);
    view.setPreferredSize(new Dimension(0, cancel.getPreferredSize().height + 2 * BAR_HEIGHT));
    List.of(view, sheet.component())
        .forEach(part -> Listeners.onKey(part, KeyEvent.VK_ESCAPE, 0, () -> setOpen(false)));
  }

  JComponent line() {
    return view;
  }

  /** The pages, over which the whole text opens. */
  JComponent pages() {
    return sheet.component();
  }

  /** Folds the text, unless it waits for an answer. */
  void fold() {
    if (messages.answers().isEmpty()) {
      setOpen(false);
    }
  }

  void setOpen(boolean open) {
    sheet.setOpen(open && hasText());
    more.setText(sheet.isOpen() ? "Less" : "More");
    show();
  }

  /** Leaves out the sentences that the page in front says itself. */
  @SuppressWarnings("ReferenceEquality") // The same failure a second time must open again.
  void refresh(List<String> onPage) {
    Status status = ui.session().status();
    messages = Messages.of(status, ui.outcome().map(Outcome::warnings).orElse(List.of()), onPage);
    boolean running = ui.session().isRunning();
    boolean open = sheet.isOpen();
    if (running != wasRunning || status != lastStatus) {
      open = needsReading();
    }
    lastStatus = status;
    wasRunning = running;
    setOpen(open);
  }

  /** Keeps the clock of a running job going. */
  void poll() {
    if (ui.session().isRunning()) {
      show();
    }
  }

  /** A question holds a job back, and the end of a refusal is its way out. */
  private boolean needsReading() {
    int room = view.getWidth() - more.getPreferredSize().width - 3 * Widgets.GAP;
    return !messages.answers().isEmpty()
        || (messages.kind() == Messages.Kind.FAILURE
            && (ui.session().isRunning()
                || text.getFontMetrics(text.getFont()).stringWidth(messages.line()) > room));
  }

  private boolean hasText() {
    return ui.session().isRunning() || messages.kind() != Messages.Kind.NONE;
  }

  private void toggle() {
    setOpen(!sheet.isOpen());
  }

  private void show() {
    Optional<RunningJob> job = ui.session().job();
    List<String> paragraphs = new ArrayList<>(messages.paragraphs());
    job.ifPresent(running -> paragraphs.add(String.join("\n", progress(running))));
    Color colour = colour();
    sheet.show(paragraphs, colour, messages.answers());
    view.setBackground(colour);
    // While the sheet is open, the line would only repeat it.
    text.setText(
        sheet.isOpen()
            ? ""
            : job.map(running -> String.join(" · ", progress(running))).orElse(messages.line()));
    text.setCursor(hasText() ? Cursor.getPredefinedCursor(Cursor.HAND_CURSOR) : null);
    more.setVisible(hasText());
    List.of(bar, time, cancel).forEach(part -> part.setVisible(job.isPresent()));
    job.map(running -> running.clock().reading())
        .ifPresent(
            reading -> {
              time.setText(reading.text());
              bar.setValue((int) (BAR_STEPS * reading.shareDone().orElse(0)));
            });
    bar.setIndeterminate(job.filter(it -> it.clock().reading().shareDone().isEmpty()).isPresent());
  }

  private static List<String> progress(RunningJob job) {
    RunningJob.Report report = job.report();
    return Stream.of(report.title(), report.stage(), report.detail())
        .filter(part -> !part.isBlank())
        .toList();
  }

  private Color colour() {
    return switch (messages.kind()) {
      case NONE -> Widgets.GRID;
      case INFORMATION, QUESTION -> Widgets.NOTICE;
      case WARNING -> Widgets.WARNING;
      case FAILURE -> Widgets.FAILURE;
    };
  }
}
