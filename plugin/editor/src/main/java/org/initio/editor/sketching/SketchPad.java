package org.initio.editor.sketching;

import com.actelion.research.chem.AbstractDepictor;
import com.actelion.research.chem.Molecule;
import com.actelion.research.chem.StereoMolecule;
import com.actelion.research.gui.editor.EditorEvent;
import com.actelion.research.gui.editor.GenericEditorArea;
import com.actelion.research.gui.generic.GenericCanvas;
import com.actelion.research.gui.generic.GenericDrawContext;
import com.actelion.research.gui.generic.GenericMouseEvent;
import com.actelion.research.gui.swing.SwingDrawContext;
import com.actelion.research.gui.swing.SwingKeyHandler;
import com.actelion.research.gui.swing.SwingMouseHandler;
import com.actelion.research.gui.swing.SwingUIHelper;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.KeyEvent;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.initio.editor.widgets.ThemedColor;
import org.initio.editor.widgets.Widgets;
import org.initio.engine.molecule.Element;

/**
 * OpenChemLib's drawing area. Its own Swing panel is not used: that has a toolbar too tall for a
 * small window, an Undo of one step, and reads Java objects from the clipboard and from drops.
 */
@SuppressWarnings("serial") // Never serialised.
final class SketchPad extends JPanel implements GenericCanvas {
  private static final String INVITATION = "Click or drag here to draw";

  private static final List<String> SUBSCRIPTS = List.of("", "₂", "₃");

  /** OpenChemLib's tables for a new bond hold no more. */
  private static final int MOST_BONDS = 8;

  private static final Color HIGHLIGHT = new ThemedColor(0xB5D1F5, 0x35557F);

  private final GenericEditorArea area;
  private PadMolecule molecule = new PadMolecule(new StereoMolecule());
  private Tool tool = Tool.SINGLE;
  private int markedTag;

  /** The listener hears of each change that the user makes. */
  SketchPad(Consumer<PadMolecule> listener) {
    // Bonds are three letters long. Left to itself, the library would scale a HiDPI screen twice.
    System.getProperties()
        .putIfAbsent("dpifactor", Double.toString(Widgets.plainFont().getSize() / 8.0));
    Widgets.makeInteractive(this, "Sketch pad");
    setCursor(null);
    area = new GenericEditorArea(molecule, 0, new SwingUIHelper(this), this);
    area.setAllowQueryFeatures(false);
    area.setAllowedPseudoAtoms(Molecule.cPseudoAtomsHydrogenIsotops);
    area.setDisplayMode(
        AbstractDepictor.cDModeSuppressChiralText
            | AbstractDepictor.cDModeSuppressESR
            | AbstractDepictor.cDModeNoColorOnESRAndCIP);
    area.addDrawAreaListener(
        event -> {
          if (event.getWhat() == EditorEvent.WHAT_MOLECULE_CHANGED && event.isUserChange()) {
            listener.accept(molecule);
          }
        });
    SwingMouseHandler mouse = new SwingMouseHandler(area);
    mouse.addListener(this::pass);
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    SwingKeyHandler keys =
        new SwingKeyHandler(area) {
          @Override
          public void keyPressed(KeyEvent event) {
            if (!event.isControlDown() && !event.isMetaDown() && !event.isAltDown()) {
              super.keyPressed(event);
            }
          }
        };
    keys.addListener(area::eventHappened);
    addKeyListener(keys);
  }

  /** Replaces the sketch, and fits it to the area. */
  void draw(StereoMolecule layout) {
    // The atom under the mouse is known by an index, which the new molecule may not have.
    int far = Short.MIN_VALUE;
    area.eventHappened(mouseEvent(GenericMouseEvent.MOUSE_MOVED, 0, far, far, false));
    molecule = new PadMolecule(layout);
    molecule.use(tool);
    area.setMolecule(molecule);
  }

  void use(Tool chosen) {
    tool = chosen;
    molecule.use(chosen);
    area.toolChanged(chosen.number);
  }

  /** For {@link Tool#ELEMENT}; a mass number of zero is the natural element. */
  void setElement(int atomicNumber, int massNumber) {
    area.setCustomAtom(atomicNumber, massNumber, -1, 0, null);
  }

  /** Rings the atom with this tag; zero for none. */
  void mark(int tag) {
    if (markedTag != tag) {
      markedTag = tag;
      repaint();
    }
  }

  /** Two quick clicks are two strokes, except that they select a molecule to move. */
  private void pass(GenericMouseEvent event) {
    int what = event.getWhat();
    boolean pressed = what == GenericMouseEvent.MOUSE_PRESSED;
    int atom = molecule.findAtom(event.getX(), event.getY());
    boolean crowded =
        pressed
            && atom >= 0
            && tool.compareTo(Tool.ELEMENT) < 0
            && molecule.getAllConnAtomsPlusMetalBonds(atom) >= MOST_BONDS;
    boolean clicks = pressed || what == GenericMouseEvent.MOUSE_RELEASED;
    if (!crowded && (!clicks || (event.getButton() == 1 && !event.isPopupTrigger()))) {
      int count = tool == Tool.MOVE ? event.getClickCount() : 1;
      area.eventHappened(mouseEvent(what, count, event.getX(), event.getY(), event.isShiftDown()));
    }
  }

  private GenericMouseEvent mouseEvent(int what, int clicks, int x, int y, boolean shift) {
    return new GenericMouseEvent(what, 1, clicks, x, y, shift, false, false, false, area);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    labelCarbonIons(true);
    area.paintContent(context(pen));
    labelCarbonIons(false);
    if (molecule.getAllAtoms() == 0) {
      pen.setFont(Widgets.plainFont());
      pen.setColor(Widgets.MUTED);
      int width = pen.getFontMetrics().stringWidth(INVITATION);
      pen.drawString(INVITATION, (getWidth() - width) / 2, getHeight() / 2);
    }
    double radius = Widgets.plainFont().getSize();
    for (int atom = 0; atom < molecule.getAllAtoms() && markedTag != 0; atom++) {
      if (molecule.getAtomMapNo(atom) == markedTag) {
        double x = molecule.getAtomX(atom) - radius;
        double y = molecule.getAtomY(atom) - radius;
        pen.setColor(Widgets.PROBLEM);
        pen.setStroke(new BasicStroke(2));
        pen.draw(new Ellipse2D.Double(x, y, 2 * radius, 2 * radius));
      }
    }
    pen.dispose();
  }

  /** OpenChemLib writes a charged carbon as a bare C, whatever hydrogens it has. */
  private void labelCarbonIons(boolean on) {
    for (int atom = 0; atom < molecule.getAllAtoms(); atom++) {
      if (molecule.getAtomicNo(atom) == Element.C.atomicNumber()
          && molecule.getAtomCharge(atom) != 0) {
        int hydrogens = molecule.getImplicitHydrogens(atom);
        String label = on && hydrogens > 0 ? "CH" + SUBSCRIPTS.get(hydrogens - 1) : null;
        molecule.setAtomCustomLabel(atom, label);
      }
    }
  }

  private static GenericDrawContext context(Graphics2D pen) {
    return new SwingDrawContext(pen) {
      @Override
      public int getForegroundRGB() {
        return Widgets.TEXT.getRGB();
      }

      @Override
      public int getBackgroundRGB() {
        return Widgets.PAPER.getRGB();
      }

      @Override
      public int getSelectionBackgroundRGB() {
        return HIGHLIGHT.getRGB();
      }
    };
  }

  @Override
  public double getCanvasWidth() {
    return getWidth();
  }

  @Override
  public double getCanvasHeight() {
    return getHeight();
  }

  @Override
  public int getBackgroundRGB() {
    return Widgets.PAPER.getRGB();
  }

  @Override
  public GenericDrawContext getDrawContext() {
    return context((Graphics2D) getGraphics());
  }
}
