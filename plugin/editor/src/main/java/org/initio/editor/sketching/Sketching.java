package org.initio.editor.sketching;

import com.actelion.research.chem.StereoMolecule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.initio.editor.building.Building;
import org.initio.editor.building.PutStructure;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Structures;
import org.initio.editor.model.Wording;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.job.Story;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Keeps the 2D sketch and the model on the canvas the same molecule, whichever is changed. */
public final class Sketching implements Feature {
  /** The user has drawn. */
  record Change(StereoMolecule sketch) implements Command {}

  record Clear() implements Command {}

  /** Goes from a sketch that is no molecule back to the last one that was. */
  record Discard() implements Command {}

  /** Sketches the model afresh. */
  record Redraw() implements Command {}

  /** Returns to the last sketch that could not be built. */
  record Resume() implements Command {}

  /** So many sketches are remembered, so that Undo brings back the user's own layout. */
  private static final int REMEMBERED = 50;

  private static final String STEP = "the sketch change";
  private static final String SKETCHED = "The geometry was built from a sketch.";
  private static final Story BUILT_FROM_BONDS = new Story(List.of(new Story.Built()));
  private static final String NO_GEOMETRY =
      "No shape in space has these rings, wedges and double bonds. Change one of them.";

  private final Session session;
  private final Building building;
  private final CanvasPoll polling;
  private final AtomicInteger nextTag = new AtomicInteger(1);

  /** The newest first. */
  private final List<Sketched> recent = new ArrayList<>();

  /** The model on the canvas, with its sketch; null if it has none. */
  private @Nullable Sketched base;

  /** What the pad shows, if that is not the model's sketch. */
  private @Nullable StereoMolecule draft;

  private @Nullable StereoMolecule unfinished;
  private Optional<Drawing> seen = Optional.empty();
  private Optional<SketchFault> fault = Optional.empty();
  private String note = "";
  private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);
  private int edition;
  private boolean open;

  /** Whether work came to nothing, so that the sketch may not be that of the canvas. */
  private boolean mustLook;

  public Sketching(Session session, Building building) {
    this.session = session;
    this.building = building;
    polling = new CanvasPoll(session, () -> open && pending.isDone(), this::look);
    session.history().onUndoDiscard(this::discard);
  }

  @Override
  public void register(Registry registry) {
    registry.handle(Change.class, (command, done) -> change(command.sketch(), done));
    registry.handle(Clear.class, (command, done) -> replaceBy(new StereoMolecule(), done));
    registry.handleAtOnce(Discard.class, command -> discard());
    registry.handle(Resume.class, (command, done) -> replaceBy(unfinished, done));
    registry.handle(
        Redraw.class, (command, done) -> follow(session.drawingIfAny(), List.of(), done));
    registry.add(SketchPalette.tool(this));
  }

  @Override
  public void poll() {
    if (open) {
      polling.poll();
    }
  }

  /** The canvas is followed only while the sketch is in view. */
  void setOpen(boolean inView) {
    open = inView;
  }

  Command changeTo(PadMolecule drawn) {
    return new Change(drawn.tagged(nextTag::getAndIncrement));
  }

  /** Rises whenever {@link #sketch} has been replaced by other means than drawing. */
  int edition() {
    return edition;
  }

  StereoMolecule sketch() {
    return draft != null ? draft : base != null ? base.layout() : new StereoMolecule();
  }

  Optional<SketchFault> fault() {
    return fault;
  }

  /** What the user should know of a sketch that has no fault; may be empty. */
  String note() {
    return note;
  }

  /** Whether the canvas holds an earlier molecule, since the sketch is none. */
  boolean isAheadOfModel() {
    return fault.isPresent() && base != null;
  }

  boolean hasUnfinished() {
    return unfinished != null;
  }

  private void replaceBy(@Nullable StereoMolecule sketch, CompletableFuture<Void> done) {
    StereoMolecule next = sketch == null ? sketch() : sketch;
    unfinished = next.getAllAtoms() > 0 ? null : unfinished;
    setAside();
    edition++;
    change(next, done);
  }

  /** Returns whether there were strokes that the model does not have. */
  private boolean discard() {
    boolean ahead = open && sketch().getAllAtoms() > 0 && draft != null;
    if (ahead) {
      begin(CompletableFuture.completedFuture(null));
      startOver("");
    }
    return ahead;
  }

  /** Shows the model's sketch in place of what the pad has. */
  private void startOver(String remark) {
    setAside();
    fault = Optional.empty();
    note = remark;
    edition++;
  }

  private void setAside() {
    if (draft != null && draft.getAllAtoms() > 0) {
      unfinished = draft;
    }
    draft = null;
  }

  /** Drops the work that is under way, which the new work makes needless. */
  private void begin(CompletableFuture<Void> done) {
    mustLook |= pending.complete(null);
    pending = done;
  }

  private void change(StereoMolecule sketch, CompletableFuture<Void> done) {
    begin(done);
    draft = sketch;
    Sketched from = base == null ? Sketched.nothing() : base;
    fault =
        SketchFault.ofElements(sketch)
            .or(() -> SketchFault.ofValences(Site.allOf(sketch), from.sites()));
    note = "";
    if (sketch.getAllAtoms() == 0 && base != null) {
      Structure nothing = Structure.of("", Atoms.newContainer());
      building.put(PutStructure.editing("clearing the sketch", () -> nothing), done);
    } else if (sketch.getAllAtoms() == 0 || fault.isPresent()) {
      done.complete(null);
    } else {
      build(from, new StereoMolecule(sketch), done);
    }
  }

  private void build(Sketched from, StereoMolecule copy, CompletableFuture<Void> done) {
    session.<Runnable>inBackground(
        done,
        context -> {
          try {
            Revision.Built built = Revision.build(from, copy, context);
            long chosen = SketchReader.openConfigurations(copy);
            return () -> put(built, chosen, done);
          } catch (BadInputException refusal) {
            return () -> refuse(sentence(refusal), done);
          }
        },
        Runnable::run);
  }

  private static String sentence(BadInputException refusal) {
    return refusal.notice().code().equals(StartingGeometry.NOT_FOUND)
        ? NO_GEOMETRY
        : Calculator.explain(refusal);
  }

  private void refuse(String sentence, CompletableFuture<Void> done) {
    fault = Optional.of(new SketchFault(sentence, 0));
    done.complete(null);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The action cannot fail.
  private void put(Revision.Built built, long chosen, CompletableFuture<Void> done) {
    if (chosen > 0) {
      note =
          "The sketch leaves "
              + Wording.count(chosen, "configuration")
              + " open (?), so the model's is a guess. Draw a wedge, or press Tidy to see it.";
    }
    if (!built.changes()) {
      adopt(built.sketched());
      done.complete(null);
      return;
    }
    done.thenRun(
        () -> {
          Optional<Drawing> now = session.drawingIfAny();
          Sketched wanted = built.sketched();
          if (now.filter(wanted::hasAtomsOf).filter(wanted.model()::hasSamePositions).isPresent()) {
            seen = now;
            adopt(wanted.of(now.get()));
          } else {
            mustLook = true;
          }
        });
    boolean fromBonds =
        !built.continues()
            || (base != null && building.origin(base.model()).equals(BUILT_FROM_BONDS));
    Structure structure =
        fromBonds
            ? built.structure().withWarning(StartingGeometry.BUILT, SKETCHED)
            : built.structure();
    building.put(new PutStructure(STEP, () -> structure, built.continues()), done);
  }

  private void adopt(Sketched sketched) {
    draft = null;
    unfinished = null;
    remember(sketched);
  }

  private void remember(Sketched sketched) {
    base = sketched;
    recent.add(0, sketched);
    recent.subList(Math.min(REMEMBERED, recent.size()), recent.size()).clear();
  }

  private void look(Optional<Drawing> now) {
    if (mustLook || !now.equals(seen)) {
      follow(now, List.copyOf(recent), new CompletableFuture<>());
    }
  }

  private void follow(Optional<Drawing> now, List<Sketched> known, CompletableFuture<Void> done) {
    begin(done);
    seen = now;
    mustLook = false;
    session.<Runnable>inBackground(
        done,
        context -> {
          try {
            Sketched found = now.map(it -> sketchOf(it, known, context)).orElse(null);
            return () -> show(found, "");
          } catch (BadInputException refusal) {
            String why = "This model cannot be sketched. " + Calculator.explain(refusal);
            return () -> show(null, why);
          }
        },
        then -> {
          then.run();
          done.complete(null);
        });
  }

  private Sketched sketchOf(Drawing onCanvas, List<Sketched> known, Context context) {
    Structures.requireSmall(onCanvas);
    Drawing model =
        session
            .sources()
            .replacement(onCanvas)
            .map(whole -> Structures.drawing(StartingGeometry.complete(whole, context)))
            .orElse(onCanvas);
    List<Sketched> alike = known.stream().filter(it -> it.hasAtomsOf(model)).toList();
    return alike.stream()
        .filter(it -> it.model().hasSamePositions(model))
        .findFirst()
        .or(() -> alike.stream().findFirst().filter(it -> stillShows(it.of(model), context)))
        .map(it -> it.of(model))
        .orElseGet(() -> Flattening.of(model, nextTag.getAndAdd(model.atoms().size())));
  }

  /** Atoms that have moved may have another hand, or other neighbours on a metal. */
  private static boolean stillShows(Sketched moved, Context context) {
    return moved.sites().values().stream().allMatch(site -> site.arrangement().isEmpty())
        && !Revision.build(moved, new StereoMolecule(moved.layout()), context).changes();
  }

  @SuppressWarnings("ReferenceEquality") // The same layout leaves the pad as the user has it.
  private void show(@Nullable Sketched found, String remark) {
    // A first sketch that cannot be built has no model, and stays while the canvas has none.
    boolean same =
        found == null
            ? base == null && remark.isEmpty()
            : base != null && found.layout() == base.layout();
    if (!same || (draft != null && fault.isEmpty())) {
      startOver(remark);
    }
    base = null;
    if (found != null) {
      remember(found);
    }
  }
}
