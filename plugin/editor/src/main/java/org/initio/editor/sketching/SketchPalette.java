package org.initio.editor.sketching;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.HierarchyEvent;
import java.util.EnumSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import org.initio.editor.panel.BuildTool;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.ScrollingPanel;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.molecule.Element;
import org.jspecify.annotations.Nullable;

/** The Sketch tab: the tools, and what is wrong with the sketch. The pad lies beside the canvas. */
final class SketchPalette {
  private static final String ELEMENTS = "H C N O F Si P S Cl Br I";
  private static final Pattern NUCLIDE = Pattern.compile("([1-9]\\d{0,2})?\\s*([A-Za-z]{1,2})");
  private static final String OTHER =
      "Type a symbol from H to Rn, or an isotope such as 13C or D. Then click an atom.";

  private final Ui ui;
  private final Sketching sketching;
  private final ButtonGroup tools = new ButtonGroup();
  private final JTextField other = Widgets.field("Other element", 3);
  private final JTextArea remark = Widgets.remark("");
  private final JButton back;
  private final JButton resume;
  private final JComponent view;
  private @Nullable SketchPad pad;
  private String help = Tool.SINGLE.help;
  private int editionShown = -1;

  static BuildTool tool(Sketching sketching) {
    return new BuildTool("Sketch", ui -> new SketchPalette(ui, sketching).view);
  }

  private SketchPalette(Ui ui, Sketching sketching) {
    this.ui = ui;
    this.sketching = sketching;
    Runnable redraw = ui.sends(new Sketching.Redraw());
    back =
        Widgets.link(
            "Back to the model",
            "Take back what cannot be built",
            ui.sends(new Sketching.Discard()));
    resume =
        Widgets.link(
            "Bring back the unfinished sketch",
            "The last one that could not be built",
            ui.sends(new Sketching.Resume()));
    JButton tidy = Widgets.small("Tidy", "Lay the 3D model out afresh, with its wedges", redraw);
    JButton clear =
        Widgets.small("Clear", "Start another molecule", ui.sends(new Sketching.Clear()));
    other.setToolTipText(OTHER);
    other.addActionListener(event -> useOther());
    other.addCaretListener(event -> useOther());
    Stream<Component> changes = EnumSet.range(Tool.PLUS, Tool.ERASE).stream().map(this::toggle);
    JPanel rows =
        Widgets.lines(
            grid(EnumSet.range(Tool.SINGLE, Tool.CHAIN).stream().map(this::pictured)),
            grid(EnumSet.range(Tool.RING_3, Tool.BENZENE).stream().map(this::pictured)),
            Widgets.ends(
                grid(Stream.of(ELEMENTS.split(" ", -1)).map(this::element)),
                Widgets.row(Widgets.hint("or"), other)),
            grid(Stream.concat(changes, Stream.of(narrow(tidy), narrow(clear)))));
    tools.getElements().nextElement().setSelected(true);
    remark.setName("Sketch remark");
    // Only the text scrolls, so that no scroll bar pushes the buttons aside.
    view = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    view.add(rows, BorderLayout.NORTH);
    view.add(ScrollingPanel.of(Widgets.lines(remark, Widgets.flow(back, resume))));
    view.addHierarchyListener(
        event -> {
          // The window's tree must not change while it is announcing a change.
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            EventQueue.invokeLater(this::dock);
          }
        });
    ui.session().observe(this::refresh);
  }

  /** The library is loaded only when somebody sketches. */
  private SketchPad pad() {
    if (pad == null) {
      pad = new SketchPad(molecule -> ui.send(sketching.changeTo(molecule)));
    }
    return pad;
  }

  private void dock() {
    sketching.setOpen(view.isShowing());
    if (view.isShowing()) {
      ui.host().canvasDock().show(pad());
      refresh();
    } else {
      ui.host().canvasDock().hide();
    }
  }

  private void refresh() {
    if (pad != null && editionShown != sketching.edition()) {
      editionShown = sketching.edition();
      pad.draw(sketching.sketch());
    }
    if (pad != null) {
      pad.mark(sketching.fault().map(SketchFault::tag).orElse(0));
    }
    boolean faulty = sketching.fault().isPresent();
    String unchanged =
        sketching.isAheadOfModel() ? " The model and its formula are as before." : "";
    String note = sketching.fault().map(it -> it.sentence() + unchanged).orElse(sketching.note());
    Widgets.update(remark, note.isEmpty() ? help : note);
    remark.setForeground(faulty ? Widgets.PROBLEM : note.isEmpty() ? Widgets.MUTED : Widgets.TEXT);
    back.setVisible(sketching.isAheadOfModel());
    resume.setVisible(sketching.hasUnfinished() && !back.isVisible());
  }

  private void use(Tool tool, String newHelp) {
    pad().use(tool);
    help = newHelp;
    refresh();
  }

  private void useOther() {
    String text = other.getText().strip();
    Matcher nuclide =
        NUCLIDE.matcher(
            text.equalsIgnoreCase("D") ? "2H" : text.equalsIgnoreCase("T") ? "3H" : text);
    Element element =
        Stream.of(Element.values())
            .filter(it -> nuclide.matches() && it.symbol().equalsIgnoreCase(nuclide.group(2)))
            .findFirst()
            .orElse(null);
    other.setForeground(element == null ? Widgets.PROBLEM : Widgets.TEXT);
    if (element == null) {
      help = OTHER;
      refresh();
    } else {
      String mass = nuclide.group(1) == null ? "" : nuclide.group(1);
      tools.clearSelection();
      pad().setElement(element.atomicNumber(), mass.isEmpty() ? 0 : Integer.parseInt(mass));
      use(Tool.ELEMENT, "Click an atom to make it " + mass + element.symbol() + ".");
    }
  }

  private Component element(String symbol) {
    int number = Element.ofSymbol(symbol).orElseThrow().atomicNumber();
    return toggle(symbol, Tool.ELEMENT, it -> it.setElement(number, 0));
  }

  private Component pictured(Tool tool) {
    JToggleButton button = toggle(tool);
    button.setIcon(new ToolIcon(tool, Widgets.plainFont().getSize() + 2));
    button.setVerticalTextPosition(SwingConstants.BOTTOM);
    button.setHorizontalTextPosition(SwingConstants.CENTER);
    button.setIconTextGap(0);
    return button;
  }

  private JToggleButton toggle(Tool tool) {
    return toggle(tool.label, tool, it -> {});
  }

  private JToggleButton toggle(String label, Tool tool, Consumer<SketchPad> prepare) {
    JToggleButton button = narrow(new JToggleButton(label));
    button.setToolTipText(tool.help);
    button.addActionListener(
        event -> {
          prepare.accept(pad());
          use(tool, tool.help);
        });
    tools.add(button);
    return button;
  }

  private static <B extends AbstractButton> B narrow(B button) {
    button.setFont(Widgets.plainFont());
    button.setMargin(new Insets(1, -2, 1, -2));
    return button;
  }

  private static JPanel grid(Stream<Component> parts) {
    JPanel grid = new JPanel(new GridLayout(1, 0, 1, 0));
    parts.forEach(grid::add);
    return grid;
  }
}
