package org.initio.editor.editing;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.RenderingHints;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.initio.editor.widgets.Widgets;

/**
 * A flat button of the palette. It paints itself, since a look and feel's margins would leave no
 * room for eighteen in a row. Its owner says whether it is chosen.
 */
final class Key extends JToggleButton {
  private static final long serialVersionUID = 1;
  private static final float LEAST_FONT_SIZE = 8;

  private final Color ground;

  Key(String text, Color ground) {
    super(text);
    this.ground = ground;
    setRolloverEnabled(true);
    setBorderPainted(false);
    setOpaque(false);
  }

  Key(String text, String tip, Color ground, Runnable command) {
    this(text, ground);
    setToolTipText(tip);
    addActionListener(event -> command.run());
  }

  static JComponent grid(int columns, List<? extends JComponent> keys) {
    JPanel grid = new JPanel(new GridLayout(0, columns));
    grid.setOpaque(false);
    keys.forEach(grid::add);
    return grid;
  }

  @Override
  public Dimension getPreferredSize() {
    int size = Widgets.plainFont().getSize();
    return new Dimension(size, size * 7 / 4);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    if (isEnabled()) {
      pen.setColor(isSelected() ? Widgets.ACCENT : ground);
      pen.fillRect(0, 0, getWidth() - 1, getHeight() - 1);
      pen.setColor(hasFocus() || getModel().isRollover() ? Widgets.ACCENT : Widgets.LINE);
      pen.drawRect(0, 0, getWidth() - 2, getHeight() - 2);
    }
    Font font = Widgets.plainFont();
    while (font.getSize2D() > LEAST_FONT_SIZE
        && pen.getFontMetrics(font).stringWidth(getText()) > getWidth() - 3) {
      font = font.deriveFont(font.getSize2D() - 1);
    }
    FontMetrics metrics = pen.getFontMetrics(font);
    pen.setFont(font);
    pen.setColor(!isEnabled() ? Widgets.LINE : isSelected() ? Widgets.PAPER : Widgets.TEXT);
    pen.drawString(
        getText(),
        (getWidth() - metrics.stringWidth(getText())) / 2,
        (getHeight() - 1 + metrics.getAscent() - metrics.getDescent()) / 2);
    pen.dispose();
  }
}
