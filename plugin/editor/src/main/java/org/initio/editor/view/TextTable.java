package org.initio.editor.view;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** A read-only table of formatted values, aligned to the right. */
final class TextTable {
  private final Model model;
  private final JTable table;
  private final JScrollPane pane;

  TextTable(String name, List<String> columns) {
    model = new Model(columns);
    table = new JTable(model);
    table.getAccessibleContext().setAccessibleName(name);
    table.setDefaultRenderer(Object.class, new Cell());
    if (table.getTableHeader().getDefaultRenderer() instanceof JLabel header) {
      header.setHorizontalAlignment(SwingConstants.RIGHT);
    }
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 5);
    table.setIntercellSpacing(new Dimension(0, 1));
    table.setShowVerticalLines(false);
    table.setGridColor(new Color(0xE4E4E4));
    table.setFillsViewportHeight(true);
    table.setPreferredScrollableViewportSize(new Dimension(100, 100));
    table.getTableHeader().setReorderingAllowed(false);
    pane = new JScrollPane(table);
    pane.setBorder(BorderFactory.createLineBorder(Color.LIGHT_GRAY));
  }

  JTable table() {
    return table;
  }

  JScrollPane component() {
    return pane;
  }

  /** Keeps the selection if the rows are the same. */
  void setRows(List<List<String>> rows) {
    if (!rows.equals(model.rows)) {
      model.rows = rows;
      model.fireTableDataChanged();
    }
  }

  private static final class Cell extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1;

    Cell() {
      Widgets.withoutHtml(this);
      setHorizontalAlignment(SwingConstants.RIGHT);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 4));
      return this;
    }
  }

  private static final class Model extends AbstractTableModel {
    private static final long serialVersionUID = 1;

    private final List<String> columns;
    private List<List<String>> rows = List.of();

    Model(List<String> columns) {
      this.columns = columns;
    }

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column) + " ";
    }

    @Override
    public Object getValueAt(int row, int column) {
      return rows.get(row).get(column);
    }
  }
}
