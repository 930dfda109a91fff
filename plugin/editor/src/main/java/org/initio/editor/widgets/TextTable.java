package org.initio.editor.widgets;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.KeyboardFocusManager;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.initio.plugin.write.Grid;

/** A read-only table of formatted values. */
public final class TextTable {
  private static final int PADDING = 4;

  private final Model model = new Model();
  private final JTable table = new JTable(model);

  public TextTable(String name) {
    rename(name);
    table.setDefaultRenderer(Object.class, new Cell(false));
    table.getTableHeader().setDefaultRenderer(new Cell(true));
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 4);
    table.setIntercellSpacing(new Dimension(0, 1));
    table.setShowVerticalLines(false);
    table.setShowHorizontalLines(true);
    table.setGridColor(Widgets.GRID);
    table.setBackground(Widgets.PAPER);
    table.setFillsViewportHeight(true);
    table.setPreferredScrollableViewportSize(new Dimension(100, 100));
    table.getTableHeader().setReorderingAllowed(false);
    // Tab leaves the table, rather than walk through its cells.
    table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }

  public void rename(String name) {
    table.getAccessibleContext().setAccessibleName(name);
  }

  public JTable table() {
    return table;
  }

  /** With a scroll bar of its own. */
  public JComponent scrolled() {
    return framed(new JScrollPane(table));
  }

  /** As tall as all its rows. */
  public JComponent whole() {
    JPanel whole = new JPanel(new BorderLayout());
    whole.add(table.getTableHeader(), BorderLayout.NORTH);
    whole.add(table);
    return framed(whole);
  }

  /** Keeps the selection if the table is the same. */
  public void show(Grid grid) {
    if (!grid.lines().equals(model.lines)) {
      model.grid = grid;
      model.lines = grid.lines();
      model.fireTableStructureChanged();
      FontMetrics font = table.getFontMetrics(table.getFont());
      for (int i = 0; i < model.getColumnCount(); i++) {
        int column = i;
        int widest =
            model.lines.stream().mapToInt(row -> font.stringWidth(row.get(column))).max().orElse(0);
        table.getColumnModel().getColumn(i).setPreferredWidth(widest + 2 * PADDING + 2);
      }
    }
  }

  private static JComponent framed(JComponent component) {
    component.setBorder(BorderFactory.createLineBorder(Widgets.LINE));
    return component;
  }

  private static final class Cell extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1;

    private final boolean heading;

    Cell(boolean heading) {
      this.heading = heading;
      Widgets.withoutHtml(this);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      if (heading) {
        setBackground(Widgets.GRID);
      }
      setHorizontalAlignment(
          ((Model) table.getModel()).grid.isNumeric(column)
              ? SwingConstants.RIGHT
              : SwingConstants.LEFT);
      setBorder(BorderFactory.createEmptyBorder(2, PADDING, 2, PADDING));
      return this;
    }
  }

  private static final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1;

    private Grid grid = new Grid("l", "");
    private List<List<String>> lines = grid.lines();

    @Override
    public int getRowCount() {
      return lines.size() - 1;
    }

    @Override
    public int getColumnCount() {
      return lines.get(0).size();
    }

    @Override
    public String getColumnName(int column) {
      return lines.get(0).get(column);
    }

    @Override
    public Object getValueAt(int row, int column) {
      return lines.get(row + 1).get(column);
    }
  }
}
