package org.initio.editor.jmol;

import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javajs.util.BS;
import javajs.util.P3;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;
import org.jmol.modelset.Atom;
import org.jmol.modelset.AtomCollection;
import org.jmol.modelset.Bond;
import org.jmol.script.T;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** Reads and moves the atoms of a viewer. */
final class JmolCanvas implements Canvas {
  private final Viewer viewer;
  private final IdleQueue queue;
  private boolean held;

  /** What {@link #load} last put there, with the comment for which a MOL text has no place. */
  private @Nullable Drawing loaded;

  JmolCanvas(Viewer viewer, IdleQueue queue) {
    this.viewer = viewer;
    this.queue = queue;
  }

  @Override
  public void whenIdle(Runnable task) {
    queue.submit(task);
  }

  @Override
  public Drawing read() {
    int model = shownModel();
    if (model < 0 && viewer.ms.ac > 0) {
      throw new BadInputException(
          "Several frames are shown at once. Show only the one to calculate, with the arrows in the"
              + " toolbar or the script command 'frame 1'.");
    }
    if (model < 0 || viewer.getModelUndeletedAtomsBitSet(model).isEmpty()) {
      throw new BadInputException("There are no atoms. Draw or open a molecule first.");
    }
    return read(model);
  }

  /** Negative if several are shown. */
  private int shownModel() {
    return viewer.ms.mc == 1 ? 0 : viewer.am.cmi;
  }

  private Drawing read(int model) {
    List<Atom> live =
        indices(viewer.getModelUndeletedAtomsBitSet(model)).stream()
            .map(index -> viewer.ms.at[index])
            .toList();
    List<DrawnAtom> atoms = new ArrayList<>();
    Map<Integer, Integer> places = new HashMap<>();
    List<DrawnBond> bonds = new ArrayList<>();
    for (Atom atom : live) {
      for (Bond bond : Objects.requireNonNullElse(atom.bonds, new Bond[0])) {
        Integer earlier = places.get(bond.getOtherAtom(atom).i);
        if (earlier != null && bond.isCovalent()) {
          bonds.add(new DrawnBond(earlier, atoms.size(), bond.getCovalentOrder()));
        }
      }
      places.put(atom.i, atoms.size());
      atoms.add(
          new DrawnAtom(
              atom.i,
              atom.getElementNumber(),
              atom.getIsotopeNumber(),
              atom.getFormalCharge(),
              new Vector3(asTyped(atom.x), asTyped(atom.y), asTyped(atom.z))));
    }
    Drawing drawing = new Drawing(new FirstAtom(live.get(0)), xyzComment(model), atoms, bonds);
    return loaded != null
            && isLive(viewer, ((FirstAtom) loaded.identity()).atom())
            && loaded.isSameMolecule(drawing)
        ? new Drawing(drawing.identity(), loaded.comment(), atoms, bonds)
        : drawing;
  }

  /** The comment describes the file's molecule, and so not one that has lost or changed atoms. */
  private String xyzComment(int model) {
    boolean asLoaded =
        viewer.ms.getModelAtomBitSetIncludingDeleted(model, false).cardinality()
            == viewer.getModelUndeletedAtomsBitSet(model).cardinality();
    return asLoaded && "xyz".equalsIgnoreCase(viewer.ms.getModelFileType(model))
        ? Objects.requireNonNullElse(viewer.getModelName(model), "")
        : "";
  }

  @Override
  public boolean holds(Drawing drawing) {
    Atom first = ((FirstAtom) drawing.identity()).atom();
    if (!isLive(viewer, first)) {
      return false;
    }
    Drawing now = read(first.mi);
    Drawing rounded =
        drawing.movedTo(drawing.positions().stream().map(JmolCanvas::rounded).toList());
    return now.atoms().equals(rounded.atoms()) && now.bonds().equals(drawing.bonds());
  }

  @Override
  public boolean shows(Drawing drawing) {
    return holds(drawing) && ((FirstAtom) drawing.identity()).atom().mi == shownModel();
  }

  @Override
  public void place(Drawing drawing) {
    // Token numbers differ between Jmol versions, so they are looked up by name.
    viewer.setAtomCoords(atomSet(drawing), T.getTokFromName("xyz"), points(drawing.positions()));
    repaint(viewer);
  }

  @Override
  public void commit(Drawing before, Drawing after) {
    place(before);
    viewer.undoMoveActionClear(before.atoms().get(0).index(), AtomCollection.TAINT_COORD, true);
    place(after);
  }

  @Override
  public Drawing load(Drawing drawing) {
    loaded = null;
    viewer.openStringInline(MolText.of(drawing));
    Drawing read = read();
    loaded =
        new Drawing(read.identity(), drawing.comment(), read.atoms(), read.bonds())
            .movedTo(drawing.positions());
    place(loaded);
    // Slightly askew, so that no atom hides another, and with room for surfaces and labels.
    viewer.runScript("rotate best; rotate x 25; rotate y 15; zoom 85");
    return loaded;
  }

  @Override
  public List<Integer> selection(Drawing drawing) {
    BS selected = viewer.bsA();
    return IntStream.range(0, drawing.atoms().size())
        .filter(place -> selected.get(drawing.atoms().get(place).index()))
        .boxed()
        .toList();
  }

  @Override
  public Optional<Path> source() {
    String name = Objects.requireNonNullElse(viewer.fm.getFullPathName(false), "");
    File file = new File(name.replaceFirst("^file:", ""));
    return viewer.ms.mc == 1 && file.isFile() ? Optional.of(file.toPath()) : Optional.empty();
  }

  @Override
  public boolean isHeld() {
    return held;
  }

  /** Returns the way to stop watching. */
  Runnable watchMouse(Component display) {
    MouseListener listener =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            // The release after a right click may go to the menu.
            held = event.getButton() == MouseEvent.BUTTON1 && !event.isPopupTrigger();
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            held = false;
          }
        };
    display.addMouseListener(listener);
    return () -> display.removeMouseListener(listener);
  }

  /** Jmol holds back its own repaints while a script runs, even one that waits for us. */
  static void repaint(Viewer viewer) {
    viewer.setTainted(true);
    if (viewer.display instanceof Component display) {
      display.repaint();
    }
  }

  @SuppressWarnings("ReferenceEquality") // Jmol's atoms are equal when their positions are.
  static boolean isLive(Viewer viewer, Atom atom) {
    return atom.i < viewer.ms.ac && viewer.ms.at[atom.i] == atom && !atom.isDeleted();
  }

  static BS atomSet(Drawing drawing) {
    BS set = new BS();
    drawing.atoms().forEach(atom -> set.set(atom.index()));
    return set;
  }

  static P3[] points(List<Vector3> vectors) {
    return vectors.stream().map(JmolCanvas::point).toArray(P3[]::new);
  }

  static P3 point(Vector3 vector) {
    return P3.new3((float) vector.x(), (float) vector.y(), (float) vector.z());
  }

  private static List<Integer> indices(BS set) {
    List<Integer> indices = new ArrayList<>();
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      indices.add(i);
    }
    return indices;
  }

  private static Vector3 rounded(Vector3 position) {
    P3 point = point(position);
    return new Vector3(asTyped(point.x), asTyped(point.y), asTyped(point.z));
  }

  /** The shortest decimal that gives this float: most likely the number in the user's file. */
  private static double asTyped(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  /** Loading makes new atom objects, so any one of them identifies a model. */
  private record FirstAtom(Atom atom) {}
}
