package org.initio.editor.notebook;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableCellRenderer;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.notebook.NotebookEntry;
import org.initio.plugin.write.Csv;

/** The entries as rows of two lines with a picture. Only the rows in view cost anything. */
final class EntryList {
  private final Entries entries;
  private final Model model = new Model();
  private final JTable table = new JTable(model);
  private final Thumbnails thumbnails;
  private List<NotebookEntry> rows = List.of();

  EntryList(Entries entries, Autosave autosave) {
    this.entries = entries;
    thumbnails = new Thumbnails(autosave, table::repaint);
    table.getAccessibleContext().setAccessibleName("History");
    table.setTableHeader(null);
    table.setDefaultRenderer(Object.class, new Row());
    table.setRowHeight(2 * table.getFontMetrics(Widgets.plainFont()).getHeight() + 7);
    table.setShowHorizontalLines(true);
    table.setShowVerticalLines(false);
    table.setIntercellSpacing(new Dimension(0, 1));
    table.setGridColor(Widgets.GRID);
    table.setFillsViewportHeight(true);
    table.setPreferredScrollableViewportSize(new Dimension(100, 100));
    // Tab leaves the list, rather than walk through its rows.
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }

  JTable table() {
    return table;
  }

  JComponent scrolled() {
    JScrollPane pane = new JScrollPane(table);
    pane.setBorder(BorderFactory.createLineBorder(Widgets.LINE));
    return pane;
  }

  List<NotebookEntry> rows() {
    return rows;
  }

  /** The oldest first. */
  List<NotebookEntry> selected() {
    return IntStream.of(table.getSelectedRows()).mapToObj(rows::get).toList();
  }

  /** Keeps the selection, and scrolls to the end if there are more rows. */
  void show(List<NotebookEntry> shown) {
    table.repaint();
    if (shown.equals(rows)) {
      return;
    }
    Set<String> chosen = selected().stream().map(NotebookEntry::id).collect(Collectors.toSet());
    boolean grown = shown.size() > rows.size();
    table.clearSelection();
    rows = shown;
    model.fireTableDataChanged();
    table.getSelectionModel().setValueIsAdjusting(true);
    IntStream.range(0, rows.size())
        .filter(row -> chosen.contains(rows.get(row).id()))
        .forEach(row -> table.addRowSelectionInterval(row, row));
    table.getSelectionModel().setValueIsAdjusting(false);
    if (grown) {
      EventQueue.invokeLater(() -> scrollTo(table.getRowCount() - 1));
    }
  }

  private void scrollTo(int row) {
    table.scrollRectToVisible(table.getCellRect(row, 0, true));
  }

  /** The cells' texts serve screen readers and the clipboard. */
  private final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1;

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return 1;
    }

    @Override
    public Object getValueAt(int row, int column) {
      NotebookEntry entry = rows.get(row);
      String words = Csv.inert(entry.name() + "; " + detail(entry));
      return String.join(", ", words, EntryText.energy(entry), when(entry));
    }
  }

  private String detail(NotebookEntry entry) {
    return entries.number(entry).map(number -> "#" + number + " ").orElse("")
        + EntryText.detail(entry);
  }

  private String when(NotebookEntry entry) {
    return entries.isUnsaved(entry) ? "not saved" : EntryText.time(entry);
  }

  private final class Row implements TableCellRenderer {
    private final Picture picture = new Picture();
    private final JLabel name = Widgets.heading("");
    private final JLabel detail = Widgets.label("");
    private final JLabel energy = Widgets.label("");
    private final JLabel time = Widgets.label("");
    private final JPanel panel = new JPanel(new BorderLayout(Widgets.GAP / 2, 0));

    Row() {
      Font small = Widgets.plainFont().deriveFont(0.9f * Widgets.plainFont().getSize2D());
      detail.setFont(small);
      time.setFont(small);
      JPanel lines = Widgets.stack(0, Widgets.ends(name, energy), Widgets.ends(detail, time));
      lines.setOpaque(false);
      panel.add(picture, BorderLayout.WEST);
      panel.add(lines);
      panel.setBorder(BorderFactory.createEmptyBorder(1, 2, 1, Widgets.GAP / 2));
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
      NotebookEntry entry = rows.get(row);
      picture.image = thumbnails.of(entry);
      picture.setPreferredSize(new Dimension(owner.getRowHeight() - 3, 0));
      name.setText(entry.name());
      detail.setText(detail(entry));
      energy.setText(EntryText.energy(entry));
      time.setText(when(entry));
      Color ink = selected ? owner.getSelectionForeground() : owner.getForeground();
      Color faint = selected ? ink : Widgets.MUTED;
      name.setForeground(ink);
      energy.setForeground(ink);
      detail.setForeground(faint);
      time.setForeground(!selected && entries.isUnsaved(entry) ? Widgets.PROBLEM : faint);
      panel.setBackground(selected ? owner.getSelectionBackground() : owner.getBackground());
      // A tool tip that began with the user's name could be taken for HTML.
      panel.setToolTipText(EntryText.time(entry) + ": " + entry.name() + "; " + detail(entry));
      return panel;
    }
  }

  private static final class Picture extends JComponent {
    private static final long serialVersionUID = 1;

    private transient Optional<BufferedImage> image = Optional.empty();

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D g = (Graphics2D) graphics;
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
      image.ifPresent(it -> g.drawImage(it, 0, 0, getHeight(), getHeight(), null));
    }
  }
}
