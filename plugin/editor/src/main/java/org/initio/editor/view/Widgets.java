package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Insets;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** The panel's common parts. None of them reads its text as HTML. */
final class Widgets {
  static final int GAP = 8;
  static final Color MUTED = new Color(0x555555);

  private Widgets() {}

  static int panelWidth() {
    return 29 * plainFont().getSize();
  }

  static Font plainFont() {
    return UIManager.getFont("Label.font").deriveFont(Font.PLAIN);
  }

  static JLabel label(String text) {
    JLabel label = new JLabel();
    withoutHtml(label);
    label.setText(text);
    label.setFont(plainFont());
    return label;
  }

  static JLabel heading(String text) {
    JLabel label = label(text);
    label.setFont(plainFont().deriveFont(Font.BOLD));
    return label;
  }

  static void withoutHtml(JComponent component) {
    component.putClientProperty("html.disable", true);
  }

  /** Wrapping text that can be selected and copied. */
  static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setFont(plainFont());
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    return area;
  }

  /** Leaves the user's selection alone if the text is the same. */
  static void update(JTextArea area, String text) {
    if (!area.getText().equals(text)) {
      area.setText(text);
    }
  }

  static Action action(String name, Runnable command) {
    return new AbstractAction(name) {
      @Override
      public void actionPerformed(ActionEvent event) {
        command.run();
      }
    };
  }

  static JButton button(String name, Runnable command) {
    JButton button = new JButton(action(name, command));
    button.setMargin(new Insets(3, 6, 3, 6));
    return button;
  }

  /** Each part at its own height from the top down; the last gets what is left. */
  static JPanel column(Component... parts) {
    JPanel column = new JPanel(new BorderLayout(0, GAP));
    column.add(parts[0], parts.length == 1 ? BorderLayout.CENTER : BorderLayout.NORTH);
    if (parts.length > 1) {
      column.add(column(Arrays.copyOfRange(parts, 1, parts.length)));
    }
    return column;
  }

  static <C extends JComponent> C padded(C component) {
    component.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    return component;
  }
}
