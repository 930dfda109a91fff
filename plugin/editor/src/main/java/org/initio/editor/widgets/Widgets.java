package org.initio.editor.widgets;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** The panel's common parts. None of them reads its text as HTML. */
public final class Widgets {
  public static final int GAP = 8;

  // Inks. Each can be read on a panel and on PAPER.
  public static final ThemedColor TEXT = new ThemedColor(0x000000, 0xE4E6E8);
  public static final ThemedColor MUTED = new ThemedColor(0x555555, 0xB8BCC0);
  public static final ThemedColor ACCENT = new ThemedColor(0x1F4E9E, 0x8FBCFF);
  public static final ThemedColor CHOSEN = new ThemedColor(0xB34A00, 0xFFA85C);
  public static final ThemedColor PROBLEM = new ThemedColor(0xB3261E, 0xFF9C94);

  // Grounds. TEXT can be read on each.
  public static final ThemedColor PAPER = new ThemedColor(0xFFFFFF, 0x2B2D30);
  public static final ThemedColor GRID = new ThemedColor(0xE4E6E9, 0x44484C);
  public static final ThemedColor FAILURE = new ThemedColor(0xFBE0DE, 0x66302E);
  public static final ThemedColor WARNING = new ThemedColor(0xFFF2CC, 0x574820);
  public static final ThemedColor NOTICE = new ThemedColor(0xE2ECF8, 0x2F4562);
  public static final ThemedColor SUCCESS = new ThemedColor(0xDDF1DD, 0x2C4E32);

  public static final ThemedColor LINE = new ThemedColor(0xC0C0C0, 0x616569);

  private Widgets() {}

  /** The least, in pixels. */
  public static int panelWidth() {
    return 32 * plainFont().getSize();
  }

  public static Font plainFont() {
    return UIManager.getFont("Label.font").deriveFont(Font.PLAIN);
  }

  public static JLabel label(String text) {
    JLabel label = new JLabel();
    withoutHtml(label);
    label.setText(text);
    label.setFont(plainFont());
    return label;
  }

  public static JLabel hint(String text) {
    JLabel label = label(text);
    label.setForeground(MUTED);
    return label;
  }

  public static JLabel heading(String text) {
    JLabel label = label(text);
    label.setFont(plainFont().deriveFont(Font.BOLD));
    return label;
  }

  public static void withoutHtml(JComponent component) {
    component.putClientProperty("html.disable", true);
  }

  /** Wrapping text that can be selected and copied. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea();
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setMargin(new Insets(0, 0, 0, 0));
    area.setFont(plainFont());
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    // Any earlier, the caret would move and scroll the page down to this text.
    area.setText(text);
    return area;
  }

  /** Leaves the user's selection alone if the text is the same. */
  public static void update(JTextArea area, String text) {
    if (!area.getText().equals(text)) {
      area.setText(text);
    }
  }

  public static Action action(String name, Runnable command) {
    return new AbstractAction(name) {
      @Override
      public void actionPerformed(ActionEvent event) {
        command.run();
      }
    };
  }

  public static Action action(String name, int mnemonic, Runnable command) {
    Action action = action(name, command);
    action.putValue(Action.MNEMONIC_KEY, mnemonic);
    return action;
  }

  /** Makes a drawing area that takes clicks and keys, with a border that shows the focus. */
  public static void makeInteractive(JComponent area, String name) {
    area.setName(name);
    area.getAccessibleContext().setAccessibleName(name);
    area.setFocusable(true);
    area.setBackground(PAPER);
    area.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    Runnable frame =
        () -> area.setBorder(BorderFactory.createLineBorder(area.hasFocus() ? ACCENT : LINE));
    frame.run();
    area.addFocusListener(Listeners.onFocusChange(frame));
  }

  public static void copyToClipboard(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  public static JButton button(String name, Runnable command) {
    JButton button = new JButton(action(name, command));
    button.setMargin(new Insets(3, 6, 3, 6));
    return button;
  }

  /** A button for a lesser action. */
  public static JButton small(String name, String tip, Runnable command) {
    JButton button = button(name, command);
    button.setFont(plainFont());
    button.setMargin(new Insets(1, 6, 1, 6));
    button.setToolTipText(tip);
    return button;
  }

  /** A button that looks like a link. */
  public static JButton link(String name, String tip, Runnable command) {
    JButton link = small(name, tip, command);
    Runnable frame =
        () ->
            link.setBorder(
                BorderFactory.createCompoundBorder(
                    link.hasFocus()
                        ? BorderFactory.createMatteBorder(0, 0, 1, 0, ACCENT)
                        : BorderFactory.createEmptyBorder(0, 0, 1, 0),
                    BorderFactory.createEmptyBorder(2, 3, 1, 3)));
    frame.run();
    link.addFocusListener(Listeners.onFocusChange(frame));
    link.setContentAreaFilled(false);
    link.setForeground(ACCENT);
    link.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    return link;
  }

  /** The listener hears of the user's clicks, and not of {@code setSelected}. */
  public static JCheckBox checkBox(String name, Consumer<Boolean> listener) {
    JCheckBox box = new JCheckBox(name);
    box.setFont(plainFont());
    box.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 2));
    box.addActionListener(event -> listener.accept(box.isSelected()));
    return box;
  }

  public static JTextField field(String name, int columns) {
    JTextField field = new JTextField(columns);
    field.setName(name);
    field.getAccessibleContext().setAccessibleName(name);
    field.setMargin(new Insets(1, 3, 1, 3));
    return field;
  }

  public static JTextArea remark(String text) {
    JTextArea remark = paragraph(text);
    remark.setForeground(MUTED);
    return remark;
  }

  /** Parts side by side, from the left. */
  public static JPanel row(Component... parts) {
    JPanel row = new JPanel(new GridBagLayout());
    row.setOpaque(false);
    GridBagConstraints place = new GridBagConstraints();
    place.anchor = GridBagConstraints.WEST;
    for (int i = 0; i < parts.length; i++) {
      place.insets = new Insets(0, i == 0 ? 0 : GAP / 2, 0, 0);
      place.weightx = i == parts.length - 1 ? 1 : 0;
      parts[i].setMinimumSize(parts[i] instanceof JTextField ? parts[i].getPreferredSize() : null);
      row.add(parts[i], place);
    }
    return row;
  }

  /** Parts side by side, on as many lines as they need. */
  public static JPanel flow(Component... parts) {
    return new WrappingRow(parts);
  }

  /** Parts of equal height, from the top down. */
  public static JPanel stack(int gap, Component... parts) {
    JPanel stack = new JPanel(new GridLayout(0, 1, 0, gap));
    List.of(parts).forEach(stack::add);
    return stack;
  }

  /** One part that takes the room, and one at the right edge. */
  public static JPanel ends(Component left, Component right) {
    JPanel ends = new JPanel(new BorderLayout(GAP / 2, 0));
    ends.setOpaque(false);
    ends.add(left);
    ends.add(right, BorderLayout.EAST);
    return ends;
  }

  /** One part that takes the room, between two that keep their height. */
  public static JPanel between(Component top, Component middle, Component bottom) {
    JPanel between = new JPanel(new BorderLayout(0, GAP / 2));
    between.add(top, BorderLayout.NORTH);
    between.add(middle);
    between.add(bottom, BorderLayout.SOUTH);
    return between;
  }

  /** Parts from the top down. Unlike in a column, a hidden one leaves no gap. */
  public static JPanel lines(Component... parts) {
    JPanel lines = new JPanel(new BorderLayout(0, GAP / 2));
    lines.setOpaque(false);
    lines.add(parts[parts.length - 1], BorderLayout.SOUTH);
    if (parts.length > 1) {
      lines.add(parts.length == 2 ? parts[0] : lines(Arrays.copyOf(parts, parts.length - 1)));
    }
    return lines;
  }

  /** Each part at its own height from the top down; the last gets what is left. */
  public static JPanel column(Component... parts) {
    JPanel column = new JPanel(new BorderLayout(0, GAP));
    column.add(parts[0], parts.length == 1 ? BorderLayout.CENTER : BorderLayout.NORTH);
    if (parts.length > 1) {
      column.add(column(Arrays.copyOfRange(parts, 1, parts.length)));
    }
    return column;
  }

  public static <C extends JComponent> C padded(C component) {
    component.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    return component;
  }
}
