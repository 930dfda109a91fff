package org.initio.editor.view;

import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JOptionPane;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;

/** The choice of core polarisation, which also takes typed parameters. */
final class PolarisationField {
  private static final String NONE = "None";

  private PolarisationField() {}

  static JComboBox<String> of(Session session) {
    JComboBox<String> box = new JComboBox<>(new String[] {NONE, "Built-in", "Ba=10.16,0.235"});
    box.setEditable(true);
    box.setToolTipText(
        "Built-in is for Kaupp-4s4p5d. Or type each element's polarisability and cutoff, in atomic units.");
    box.addActionListener(
        event -> {
          String text = String.valueOf(box.getSelectedItem()).strip();
          List<String> cores =
              text.isEmpty() || text.equalsIgnoreCase(NONE)
                  ? List.of()
                  : List.of(text.split("\\s+(?=[A-Za-z])"));
          try {
            session.setSettings(session.settings().withCorePolarisation(cores));
          } catch (BadInputException refusal) {
            List<String> kept = session.settings().corePolarisation();
            box.setSelectedItem(kept.isEmpty() ? NONE : String.join(" ", kept));
            JOptionPane.showMessageDialog(
                box,
                String.valueOf(refusal.getMessage()).replace(", as in", ",\nas in"),
                "Core polarisation",
                JOptionPane.WARNING_MESSAGE);
          }
        });
    return box;
  }
}
