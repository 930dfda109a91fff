package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.request.Task;

/** The running job with its Cancel button, or else any message and warnings. */
final class StatusView {
  private static final Color FAILURE = new Color(0xFBE0DE);
  private static final Color WARNING = new Color(0xFFF2CC);
  private static final Color NOTICE = new Color(0xE2ECF8);
  private static final int MOST_LINES = 9;

  private final Session session;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JPanel progress = new JPanel(new BorderLayout(Widgets.GAP, 4));
  private final JLabel title = Widgets.heading("");
  private final JLabel stage = Widgets.label("");
  private final JLabel detail = Widgets.label("");
  private final JProgressBar bar = new JProgressBar();
  private final JTextArea message = Widgets.padded(Widgets.paragraph(""));
  private final JScrollPane messagePane = new MessagePane(message);

  StatusView(Session session) {
    this.session = session;
    JPanel lines = new JPanel(new GridLayout(0, 1));
    lines.add(detail);
    lines.add(stage);
    progress.add(title, BorderLayout.NORTH);
    progress.add(bar);
    progress.add(Widgets.button("Cancel", session::cancel), BorderLayout.EAST);
    progress.add(lines, BorderLayout.SOUTH);
    message.setName("Quantum message");
    message.setOpaque(true);
    view.add(progress, BorderLayout.NORTH);
    view.add(messagePane);
    view.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, 0, 0, 0));
  }

  JComponent component() {
    return view;
  }

  void refresh() {
    Status status = session.status();
    List<String> sentences = new ArrayList<>();
    if (status instanceof Status.Running running) {
      show(running);
    } else {
      bar.setIndeterminate(false);
      Color colour = WARNING;
      if (status instanceof Status.Failed failed) {
        sentences.add(failed.message());
        colour = FAILURE;
      } else if (status instanceof Status.Stopped stopped) {
        sentences.add(stopped.message());
        colour = NOTICE;
      }
      session.outcome().stream()
          .flatMap(outcome -> outcome.job().warnings().stream())
          .forEach(warning -> sentences.add("Warning: " + warning));
      message.setBackground(colour);
    }
    Widgets.update(message, String.join("\n\n", sentences));
    progress.setVisible(status instanceof Status.Running);
    messagePane.setVisible(!sentences.isEmpty());
    view.setVisible(progress.isVisible() || messagePane.isVisible());
    view.revalidate();
  }

  private void show(Status.Running running) {
    title.setText(activity(running.task()));
    stage.setText(running.stage());
    detail.setText(running.detail());
    bar.setIndeterminate(running.total() == 0);
    bar.setMaximum(running.total());
    bar.setValue(running.done());
  }

  private static String activity(Task task) {
    return switch (task) {
      case OPTIMISE, OPTIMISE_AND_FREQUENCIES -> "Optimising the geometry";
      case FREQUENCIES -> "Computing frequencies";
      default -> "Computing the energy";
    };
  }

  /** As tall as its wrapped text, up to a limit that leaves room for the tabs. */
  private static final class MessagePane extends JScrollPane {
    private static final long serialVersionUID = 1;

    private final JTextArea text;

    MessagePane(JTextArea text) {
      super(text, VERTICAL_SCROLLBAR_AS_NEEDED, HORIZONTAL_SCROLLBAR_NEVER);
      this.text = text;
      setBorder(BorderFactory.createEmptyBorder());
    }

    @Override
    public Dimension getPreferredSize() {
      int width = Widgets.panelWidth() - 2 * Widgets.GAP - 1;
      JTextArea ruler = Widgets.padded(Widgets.paragraph(text.getText()));
      ruler.setSize(width, Short.MAX_VALUE);
      int limit = MOST_LINES * text.getFontMetrics(text.getFont()).getHeight() + 2 * Widgets.GAP;
      return new Dimension(width, Math.min(ruler.getPreferredSize().height, limit));
    }
  }
}
