package org.initio.editor.naming;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.initio.editor.panel.BuildTool;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.session.Calculator;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.names.CommonMolecule;
import org.initio.plugin.names.CommonMolecules;
import org.initio.plugin.names.Names;

/** The box for a name or a SMILES, above a subject's molecules or those that the text suggests. */
final class NameTool {
  private static final String BOX = "Name or SMILES";
  private static final String BROWSING = "browsing";
  private static final String TYPING = "typing";

  private final Map<String, List<CommonMolecule>> subjects = CommonMolecules.bySubject();
  private final JTextField field = Widgets.field(BOX, 8);
  private final JComboBox<String> subject =
      new JComboBox<>(subjects.keySet().toArray(String[]::new));
  private final JLabel forecast = Widgets.hint("");
  private final CardLayout modes = new CardLayout();
  private final JPanel secondLine = new JPanel(modes);
  private final JPanel view = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
  private final Gallery gallery;

  NameTool(Ui ui) {
    gallery = new Gallery(ui.session(), tile -> ui.send(Naming.build(tile.text())));
    Runnable build =
        () -> {
          field.selectAll();
          ui.send(Naming.build(field.getText().strip()));
        };
    Runnable clear = () -> field.setText("");
    field.setToolTipText("Such as caffeine, 4-bromotoluene, NH3 or CCO");
    field.addActionListener(event -> build.run());
    field.getDocument().addDocumentListener(new Retyped());
    Listeners.onKey(field, KeyEvent.VK_DOWN, 0, gallery::enter);
    Listeners.onKey(field, KeyEvent.VK_ESCAPE, 0, clear);
    subject.setName("Subject");
    subject.getAccessibleContext().setAccessibleName("Subject");
    subject.setMaximumRowCount(subjects.size());
    subject.addActionListener(event -> update());

    JPanel box =
        Widgets.ends(field, Widgets.small("Build it", "Replace the molecule on the canvas", build));
    box.add(Widgets.label(BOX), BorderLayout.WEST);
    JPanel browsing = new JPanel(new BorderLayout(Widgets.GAP / 2, 0));
    browsing.add(Widgets.label("Or pick from"), BorderLayout.WEST);
    browsing.add(subject);
    secondLine.add(browsing, BROWSING);
    secondLine.add(
        Widgets.ends(forecast, Widgets.link("Browse", "Back to the subjects (Esc)", clear)),
        TYPING);
    view.add(Widgets.lines(box, secondLine), BorderLayout.NORTH);
    view.add(gallery.view());
    Runnable show = ui.sends(new BuildTool.Show(Naming.TOOL));
    ui.menu().add(Section.MODEL, "New from a name or SMILES", KeyEvent.VK_N, show);
    update();
  }

  JComponent view() {
    return view;
  }

  private void update() {
    String text = field.getText().strip();
    modes.show(secondLine, text.isEmpty() ? BROWSING : TYPING);
    if (text.isEmpty()) {
      String chosen = subject.getItemAt(subject.getSelectedIndex());
      gallery.show(subjects.getOrDefault(chosen, List.of()).stream().map(Tile::of).toList());
    } else {
      gallery.show(Calculator.withBundleLoader(() -> Tile.suggestedBy(text)));
      forecast.setText(
          Calculator.withBundleLoader(() -> Names.readQuickly(text))
              .map(reading -> "Enter: " + reading.meaning())
              .orElse("Enter: try it as a systematic name"));
    }
  }

  private final class Retyped implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      update();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      update();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {}
  }
}
