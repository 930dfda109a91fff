package org.initio.editor.naming;

import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.Widgets;

/** Molecules as pictures with their names, in as many columns as fit. */
final class Gallery {
  private static final int BORDER = 3;

  private final JList<Tile> list = new JList<>();
  private final JScrollPane pane = new JScrollPane(list);
  private final JLabel cell = Widgets.label(" ");
  private final Depictions depictions;
  private final Consumer<Tile> onChoice;
  private final int em = Widgets.plainFont().getSize();

  Gallery(Session session, Consumer<Tile> onChoice) {
    this.onChoice = onChoice;
    depictions = new Depictions(session, list::repaint);
    cell.setOpaque(true);
    cell.setHorizontalAlignment(SwingConstants.CENTER);
    cell.setHorizontalTextPosition(SwingConstants.CENTER);
    cell.setVerticalTextPosition(SwingConstants.BOTTOM);
    cell.setIconTextGap(1);
    cell.setBorder(BorderFactory.createEmptyBorder(BORDER, BORDER, BORDER, BORDER));
    list.setName("Molecules");
    list.getAccessibleContext().setAccessibleName("Molecules");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setLayoutOrientation(JList.HORIZONTAL_WRAP);
    list.setVisibleRowCount(0);
    list.setFixedCellWidth(9 * em);
    list.setFixedCellHeight(7 * em + 2 * BORDER);
    list.setCellRenderer((owner, tile, index, selected, focused) -> render(tile, selected));
    list.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    Listeners.onClick(list, this::click);
    Listeners.onKey(
        list, KeyEvent.VK_ENTER, 0, () -> list.getSelectedValuesList().forEach(onChoice));
    pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    pane.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
    pane.setPreferredSize(new Dimension(9 * em, 7 * em));
    pane.getViewport().addChangeListener(event -> shareWidth());
  }

  JComponent view() {
    return pane;
  }

  void show(List<Tile> tiles) {
    list.setListData(tiles.toArray(Tile[]::new));
    list.ensureIndexIsVisible(0);
  }

  /** Gives the first picture the keyboard. */
  void enter() {
    if (list.getModel().getSize() > 0) {
      list.setSelectedIndex(0);
      list.ensureIndexIsVisible(0);
      list.requestFocusInWindow();
    }
  }

  private void shareWidth() {
    int width = pane.getViewport().getWidth();
    if (width > 0) {
      list.setFixedCellWidth(width / Math.max(1, width / (9 * em)));
    }
  }

  private void click(MouseEvent event) {
    int index = list.locationToIndex(event.getPoint());
    if (event.getClickCount() == 1
        && index >= 0
        && list.getCellBounds(index, index).contains(event.getPoint())) {
      onChoice.accept(list.getModel().getElementAt(index));
    }
  }

  private Component render(Tile tile, boolean selected) {
    int room = list.getFixedCellWidth() - 2 * BORDER;
    boolean fits = cell.getFontMetrics(cell.getFont()).stringWidth(tile.title()) <= room;
    cell.setText(fits ? tile.title() : tile.shortTitle());
    cell.setToolTipText(tile.title());
    cell.setIcon(new Picture(tile.smiles()));
    cell.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    cell.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
    return cell;
  }

  /** On white in the dark look too, since the colours of the elements are made for paper. */
  private final class Picture implements Icon {
    private final String smiles;

    Picture(String smiles) {
      this.smiles = smiles;
    }

    @Override
    public int getIconWidth() {
      return 9 * em - 2 * BORDER;
    }

    @Override
    public int getIconHeight() {
      return 11 * em / 2;
    }

    @Override
    public void paintIcon(Component owner, Graphics graphics, int x, int y) {
      int width = getIconWidth();
      int height = getIconHeight();
      double scale = ((Graphics2D) graphics).getTransform().getScaleX();
      Dimension pixels =
          new Dimension((int) Math.round(scale * width), (int) Math.round(scale * height));
      graphics.setColor(Color.WHITE);
      graphics.fillRect(x, y, width, height);
      depictions
          .of(smiles, pixels)
          .ifPresent(image -> graphics.drawImage(image, x, y, width, height, null));
    }
  }
}
