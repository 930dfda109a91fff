package org.initio.editor.jmol;

import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javajs.util.BS;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Drawing.DrawnAtom;
import org.initio.editor.host.Drawing.DrawnBond;
import org.initio.editor.host.Import;
import org.initio.editor.host.Title;
import org.initio.editor.jmol.access.JmolPoints;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;
import org.jmol.modelset.Atom;
import org.jmol.modelset.AtomCollection;
import org.jmol.modelset.Bond;
import org.jmol.script.T;
import org.jmol.viewer.Viewer;

/** Reads and moves the atoms of a viewer. */
final class JmolCanvas implements Canvas {
  /** Slightly askew, so that no atom hides another, and with room for surfaces and labels. */
  private static final String FIRST_VIEW = "rotate best; rotate x 25; rotate y 15; zoom 85";

  private static final String KEPT_VIEW = "initioView";

  /** In angstrom, about that of the largest atoms as Jmol draws them. */
  private static final double BALL_RADIUS = 0.5;

  private static final int MOST_ATOMS_READ = 20_000;

  private final Map<Object, Title> ownTitles = new WeakHashMap<>();
  private final Viewer viewer;
  private final IdleQueue queue;
  private final JmolImports imports;
  private boolean held;

  JmolCanvas(Viewer viewer, IdleQueue queue, JmolImports imports) {
    this.imports = imports;
    this.viewer = viewer;
    this.queue = queue;
  }

  @Override
  public void whenIdle(Runnable task) {
    queue.submit(task);
  }

  @Override
  public Drawing read() {
    int model = shownFrame();
    if (model < 0 && viewer.ms.ac > 0) {
      throw new BadInputException(
          "Several frames are shown at once. Show only the one to calculate, with the arrows in the"
              + " toolbar or the script command 'frame 1'.");
    }
    if (model < 0 || viewer.getModelUndeletedAtomsBitSet(model).isEmpty()) {
      throw new BadInputException("There are no atoms. Draw or open a molecule first.");
    }
    return read(viewer, model);
  }

  @Override
  public int shownFrame() {
    return viewer.ms.mc == 1 ? 0 : viewer.am.cmi;
  }

  static Drawing read(Viewer viewer, int model) {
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
              JmolPoints.read(atom)));
    }
    return new Drawing(new FirstAtom(live.get(0)), xyzComment(viewer, model), atoms, bonds);
  }

  /** The comment describes the file's molecule, and so not one that has lost or changed atoms. */
  private static String xyzComment(Viewer viewer, int model) {
    boolean asLoaded =
        viewer.ms.getModelAtomBitSetIncludingDeleted(model, false).cardinality()
            == viewer.getModelUndeletedAtomsBitSet(model).cardinality();
    String title = Objects.requireNonNullElse(viewer.getModelName(model), "");
    boolean states =
        "xyz".equalsIgnoreCase(viewer.ms.getModelFileType(model))
            || title.startsWith(Drawing.OWN_TITLE);
    return asLoaded && states ? title : "";
  }

  @Override
  public boolean holds(Drawing drawing) {
    Atom first = ((FirstAtom) drawing.identity()).atom();
    if (!isLive(viewer, first)) {
      return false;
    }
    Drawing now = read(viewer, first.mi);
    Drawing rounded =
        drawing.movedTo(drawing.positions().stream().map(JmolPoints::rounded).toList());
    return now.atoms().equals(rounded.atoms()) && now.bonds().equals(drawing.bonds());
  }

  @Override
  public boolean shows(Drawing drawing) {
    return holds(drawing) && ((FirstAtom) drawing.identity()).atom().mi == shownFrame();
  }

  @Override
  public void place(Drawing drawing) {
    // Token numbers differ between Jmol versions, so they are looked up by name.
    viewer.setAtomCoords(
        atomSet(drawing), T.getTokFromName("xyz"), JmolPoints.points(drawing.positions()));
    repaint(viewer);
  }

  @Override
  public void commit(Drawing before, Drawing after) {
    place(before);
    viewer.undoMoveActionClear(before.atoms().get(0).index(), AtomCollection.TAINT_COORD, true);
    place(after);
  }

  @Override
  public List<Drawing> load(List<Drawing> frames, Title title) {
    leaveModelKit();
    List<Drawing> loaded = loadFrames(frames, title);
    viewer.runScript(FIRST_VIEW);
    return loaded;
  }

  @Override
  public List<Drawing> reload(List<Drawing> frames, Title title) {
    boolean fits = frames.stream().flatMap(it -> it.positions().stream()).allMatch(this::isInView);
    // A load ends the model kit's way of picking.
    String picking = String.valueOf(viewer.getP("picking"));
    viewer.runScript("save orientation " + KEPT_VIEW);
    List<Drawing> loaded = loadFrames(frames, title);
    viewer.runScript(
        fits
            ? "restore orientation " + KEPT_VIEW + " 0"
            : "restore rotation " + KEPT_VIEW + " 0; zoom 85");
    viewer.setStringProperty("picking", picking);
    return loaded;
  }

  private boolean isInView(Vector3 position) {
    Component display = (Component) viewer.display;
    Vector3 pixel = JmolPoints.onScreen(viewer, position);
    double margin = BALL_RADIUS * JmolPoints.pixelsPerAngstrom(viewer);
    return Math.min(pixel.x(), display.getWidth() - pixel.x()) > margin
        && Math.min(pixel.y(), display.getHeight() - pixel.y()) > margin;
  }

  @Override
  public void removeAll() {
    leaveModelKit();
    viewer.zap(true, true, false);
    repaint(viewer);
  }

  private List<Drawing> loadFrames(List<Drawing> frames, Title title) {
    String text = frames.stream().map(MolText::of).collect(Collectors.joining("$$$$\n"));
    imports.loadOwn(text, false, title);
    ownTitles.put(viewer.ms.am[0], title);
    return IntStream.range(0, frames.size()).mapToObj(i -> finish(frames.get(i), i)).toList();
  }

  @Override
  public Drawing append(Drawing drawing, Title title) {
    boolean appendsFrames = viewer.g.appendNew;
    viewer.g.appendNew = true;
    try {
      imports.loadOwn(MolText.of(drawing), true, title);
    } finally {
      viewer.g.appendNew = appendsFrames;
    }
    viewer.setAnimationRange(-1, -1);
    viewer.setCurrentModelIndex(viewer.ms.mc - 1);
    Drawing loaded = finish(drawing, viewer.ms.mc - 1);
    viewer.runScript("center visible;" + FIRST_VIEW);
    return loaded;
  }

  /** Otherwise a click on the new molecule could change an atom. */
  private void leaveModelKit() {
    if (Boolean.TRUE.equals(viewer.getP("modelKitMode"))) {
      viewer.runScript("set modelKitMode false");
    }
  }

  /** Restores the digits that a MOL text lacks, and the charges that Jmol ignores in it. */
  private Drawing finish(Drawing wanted, int model) {
    Drawing read = read(viewer, model);
    List<DrawnAtom> atoms = new ArrayList<>();
    for (DrawnAtom atom : wanted.atoms()) {
      atoms.add(
          new DrawnAtom(
              read.atoms().get(atoms.size()).index(),
              atom.atomicNumber(),
              atom.massNumber(),
              atom.formalCharge(),
              atom.position()));
    }
    Drawing loaded = new Drawing(read.identity(), wanted.remarks(), atoms, read.bonds());
    label(loaded);
    place(loaded);
    return loaded;
  }

  @Override
  public Optional<Import> open(Path file) {
    return imports.open(file);
  }

  @Override
  public void label(Drawing drawing) {
    for (DrawnAtom wanted : drawing.atoms()) {
      Atom atom = viewer.ms.at[wanted.index()];
      if (atom.getIsotopeNumber() != wanted.massNumber()) {
        viewer.ms.setElement(atom, wanted.atomicNumber() + (wanted.massNumber() << 7), false);
      }
      atom.setFormalCharge(wanted.formalCharge());
    }
  }

  @Override
  public int frameCount() {
    return viewer.ms.mc;
  }

  @Override
  public Optional<List<Drawing>> frames() {
    if (viewer.ms.ac > MOST_ATOMS_READ) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, viewer.ms.mc)
            .filter(model -> !viewer.getModelUndeletedAtomsBitSet(model).isEmpty())
            .mapToObj(model -> read(viewer, model))
            .toList());
  }

  @Override
  public void showFrame(int place) {
    if (place != shownFrame()) {
      viewer.setCurrentModelIndex(place);
    }
  }

  @Override
  public Title title() {
    if (viewer.ms.ac == 0) {
      return Title.of("");
    }
    // A text has no path: Jmol calls it "string".
    String path = Objects.requireNonNullElse(viewer.ms.getModelFileName(0), "");
    String file = path.contains("/") ? path.substring(path.lastIndexOf('/') + 1) : "";
    return ownTitles.getOrDefault(viewer.ms.am[0], Title.of(file));
  }

  @Override
  public Object frameOf(Drawing drawing) {
    return ((FirstAtom) drawing.identity()).atom().group.chain.model;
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

  private static List<Integer> indices(BS set) {
    List<Integer> indices = new ArrayList<>();
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      indices.add(i);
    }
    return indices;
  }

  /** Loading makes new atom objects, so any one of them identifies a model. */
  private record FirstAtom(Atom atom) {}
}
