package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.initio.editor.host.HostWindow;
import org.initio.editor.session.Outcome;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.result.Result;

/** The numbers of the last job, or how to get some. */
final class ResultTab implements Tab {
  private static final String WELCOME =
      """
      Open a molecule (File > Open), or draw one.

      Then right-click the canvas and choose Optimise geometry. One Undo (Ctrl+Z) takes the atoms \
      back.""";

  private static final String WHILE_RUNNING =
      "You can turn and zoom the molecule meanwhile. Editing it stops the calculation.";

  private final Session session;
  private final CardLayout cards = new CardLayout();
  private final JPanel page = Widgets.padded(new JPanel(cards));
  private final JPanel names = new JPanel(new GridLayout(0, 1, 0, 3));
  private final JPanel values = new JPanel(new GridLayout(0, 1, 0, 3));
  private final TextTable charges = new TextTable("Charges", List.of("Atom", "Mulliken charge"));
  private Optional<Outcome> shown = Optional.empty();

  ResultTab(Session session, HostWindow host) {
    this.session = session;
    JButton draw = Widgets.button("Draw a molecule", host::startDrawing);
    JPanel drawRow = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    drawRow.add(draw);
    page.add(Widgets.column(Widgets.paragraph(WELCOME), drawRow), "empty");
    page.add(Widgets.paragraph(WHILE_RUNNING), "running");
    JPanel facts = new JPanel(new BorderLayout(2 * Widgets.GAP, 0));
    facts.add(names, BorderLayout.WEST);
    facts.add(values);
    page.add(Widgets.column(facts, charges.component()), "result");
  }

  @Override
  public String title() {
    return "Result";
  }

  @Override
  public JComponent component() {
    return page;
  }

  @Override
  public void refresh() {
    if (!session.outcome().equals(shown)) {
      shown = session.outcome();
      shown.ifPresent(this::fill);
    }
    boolean running = session.status() instanceof Status.Running;
    cards.show(page, running ? "running" : shown.isPresent() ? "result" : "empty");
  }

  private void fill(Outcome outcome) {
    names.removeAll();
    values.removeAll();
    Facts.of(outcome)
        .forEach(
            (name, value) -> {
              JLabel label = Widgets.label(name);
              label.setForeground(Widgets.MUTED);
              names.add(label);
              values.add(Widgets.label(value));
            });
    Result result = outcome.result();
    List<List<String>> rows = new ArrayList<>();
    for (int atom = 0; atom < result.molecule().size(); atom++) {
      rows.add(
          List.of(
              result.molecule().element(atom).symbol() + (atom + 1),
              String.format(Locale.ROOT, "%+.3f", result.mullikenCharges().get(atom))));
    }
    charges.setRows(rows);
    page.revalidate();
    page.repaint();
  }
}
