package org.initio.editor.widgets;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;

/**
 * Parts from the left, on as many lines as its width needs. Unlike FlowLayout, it grows for them.
 */
final class WrappingRow extends JPanel {
  private static final long serialVersionUID = 1;
  private static final int GAP = Widgets.GAP / 2;

  private int heightAskedFor;

  WrappingRow(Component... parts) {
    super(null);
    setOpaque(false);
    List.of(parts).forEach(this::add);
  }

  @Override
  public Dimension getPreferredSize() {
    Insets insets = getInsets();
    List<List<Component>> lines = lines();
    heightAskedFor = height(lines);
    int width = lines.stream().mapToInt(WrappingRow::width).max().orElse(0);
    return new Dimension(
        width + insets.left + insets.right, heightAskedFor + insets.top + insets.bottom);
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  @Override
  public void doLayout() {
    List<List<Component>> lines = lines();
    if (height(lines) != heightAskedFor) {
      heightAskedFor = height(lines);
      EventQueue.invokeLater(this::revalidate);
    }
    int y = getInsets().top;
    for (List<Component> line : lines) {
      int x = getInsets().left;
      int height = lineHeight(line);
      for (Component part : line) {
        Dimension size = part.getPreferredSize();
        part.setBounds(x, y + (height - size.height) / 2, size.width, size.height);
        x += size.width + GAP;
      }
      y += height + GAP;
    }
  }

  private List<List<Component>> lines() {
    int room =
        getWidth() == 0 ? Integer.MAX_VALUE : getWidth() - getInsets().left - getInsets().right;
    List<List<Component>> lines = new ArrayList<>();
    for (Component part : getComponents()) {
      if (part.isVisible()) {
        if (lines.isEmpty()
            || width(lines.get(lines.size() - 1)) + GAP + part.getPreferredSize().width > room) {
          lines.add(new ArrayList<>());
        }
        lines.get(lines.size() - 1).add(part);
      }
    }
    return lines;
  }

  private static int width(List<Component> line) {
    return line.stream().mapToInt(part -> part.getPreferredSize().width + GAP).sum() - GAP;
  }

  private static int lineHeight(List<Component> line) {
    return line.stream().mapToInt(part -> part.getPreferredSize().height).max().orElse(0);
  }

  private static int height(List<List<Component>> lines) {
    return Math.max(0, lines.stream().mapToInt(line -> lineHeight(line) + GAP).sum() - GAP);
  }
}
