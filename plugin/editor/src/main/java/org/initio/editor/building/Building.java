package org.initio.editor.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Import;
import org.initio.editor.host.Title;
import org.initio.editor.model.EditorRemedies;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Snapshot;
import org.initio.editor.model.Source;
import org.initio.editor.model.Structures;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Command;
import org.initio.editor.session.RunningJob;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.editor.session.UndoHistory;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.notice.Notice;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.job.Story;
import org.initio.plugin.literature.Examples;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Puts another molecule on the canvas. */
public final class Building implements Feature {
  public record BuildSmiles(String smiles) implements Command {}

  public record BuildExample(String name) implements Command {}

  /** Brings back the molecule that was last replaced, whatever has been done since. */
  public record Restore() implements Command {}

  /** Each takes up to a second. More are a job for the batch command. */
  private static final int MOST_BUILT = 100;

  /** So many built geometries are known again when Undo brings them back. */
  private static final int MOST_REMEMBERED = 200;

  /** The notices that go without saying for a molecule that was asked for by name or drawn. */
  private static final List<String> OBVIOUS = List.of(StartingGeometry.BUILT, "hydrogens-added");

  private static final String LAST_GEOMETRY = "showing the last geometry";

  private record Named(Drawing drawing, String name) {}

  private record Replaced(Drawing drawing, Optional<Source> source) {}

  private final Session session;
  private @Nullable Replaced replaced;

  /** The molecules put on the canvas whose geometries were built from their bonds, newest first. */
  private List<Drawing> built = List.of();

  private CompletableFuture<Void> lastPut = new CompletableFuture<>();

  public Building(Session session) {
    this.session = session;
  }

  @Override
  public void register(Registry registry) {
    registry.handle(BuildSmiles.class, (command, done) -> smiles(command.smiles(), done));
    registry.handle(BuildExample.class, (command, done) -> example(command.name(), done));
    registry.handle(PutStructure.class, this::put);
    registry.handleAtOnce(Restore.class, command -> restore());
    registry.handleAtOnce(Command.ShowLastGeometry.class, command -> lastGeometry());
    registry.call("smiles", words -> new BuildSmiles(String.join(" ", words)));
    registry.call("example", words -> new BuildExample(String.join(" ", words)));
    registry.call("restore", words -> new Restore());
    registry.call("last-geometry", words -> new Command.ShowLastGeometry());
    registry.view(ExamplesMenu::addTo);
  }

  private void smiles(String smiles, CompletableFuture<Void> done) {
    if (smiles.isBlank()) {
      throw new BadInputException("Type a SMILES, such as CCO for ethanol.");
    }
    // A SMILES never has a geometry, so that warning is left out.
    put(
        PutStructure.replacing("building " + smiles, () -> SmilesReader.parse(smiles)),
        List.of(StartingGeometry.BUILT),
        done);
  }

  private void example(String name, CompletableFuture<Void> done) {
    String unknown =
        "There is no example \""
            + name
            + "\". Quantum > Examples lists them; the letter case counts.";
    put(
        PutStructure.replacing(
            "building " + name,
            () -> Examples.find(name).orElseThrow(() -> new BadInputException(unknown))),
        done);
  }

  private void restore() {
    if (replaced == null) {
      throw new BadInputException("No molecule has been replaced yet.");
    }
    Replaced old = replaced;
    beginReplacement("restoring " + Structures.title(old.drawing()));
    Drawing back = replace(old.drawing(), formula(old.drawing()));
    old.source().ifPresent(source -> session.sources().put(back, source));
  }

  private void lastGeometry() {
    Drawing last =
        session
            .unconverged()
            .orElseThrow(() -> new BadInputException("No optimisation has failed on its way."));
    session.cancel();
    Optional<Drawing> same = session.drawingIfAny().filter(last::isSameMolecule);
    if (same.isPresent()) {
      session.forget();
      session.history().move(LAST_GEOMETRY, same.get(), same.get().movedTo(last.positions()));
    } else {
      beginReplacement(LAST_GEOMETRY);
      replace(last, formula(last));
    }
    session.inform(
        "This geometry is not converged: it is the last one of the job that failed. Optimise"
            + " goes on from it.");
  }

  /** Shows an earlier result, on the atoms that are there if they are its own. */
  public void bringBack(Outcome earlier, CompletableFuture<Void> done) {
    bringBack(earlier, Optional.empty(), done);
  }

  /** The same for a result that may have come from a file. */
  public void bringBack(Outcome earlier, Optional<Path> file, CompletableFuture<Void> done) {
    session.cancel();
    Optional<Drawing> same = session.drawingIfAny().filter(earlier.drawing()::isSameMolecule);
    String step = file.map(Building::opening).orElse("recalling " + earlier.formula());
    if (same.isEmpty()) {
      beginReplacement(step);
    }
    Drawing drawing =
        same.isPresent()
            ? same.get().movedTo(earlier.drawing().positions())
            : replace(earlier.drawing(), file.map(Title::of).orElse(Title.of(earlier.formula())));
    if (same.isEmpty()) {
      boolean implied =
          Structures.impliesStateOf(drawing, earlier.result().molecule())
              && earlier.settings().isDefault(Options.OCCUPATION);
      session.moleculeSettings().restore(implied ? JobSettings.defaults() : earlier.settings());
    }
    if (same.isPresent() && session.outcome().isEmpty()) {
      session.history().move(step, same.get(), drawing);
    } else {
      session.canvas().place(drawing);
    }
    session.tell(new Status.Ready());
    session.display().expectResult();
    session.present(earlier.on(drawing), done);
  }

  /** Passes on the molecule on the canvas, after building it in 3D if its file needs that. */
  public void with3dModel(CompletableFuture<Void> done, Consumer<Drawing> then) {
    Drawing drawing = session.drawing();
    Structures.requireSmall(drawing);
    Optional<Structure> wanted = session.sources().replacement(drawing);
    if (wanted.isEmpty()) {
      then.accept(drawing);
      return;
    }
    session.start(
        new RunningJob("Building a 3D structure", drawing, Optional.empty(), false, done),
        (jobs, context) -> build(wanted.get(), context),
        whole -> {
          try {
            Structures.requireSmall(whole);
            noteBuilt(List.of(whole));
            session.history().continueStep();
            Drawing shown =
                session.canvas().frameCount() == 1 ? replace(whole, formula(whole)) : append(whole);
            session.moleculeSettings().carryOver();
            then.accept(shown);
          } catch (BadInputException e) {
            session.refuse(Calculator.explain(e));
            done.complete(null);
          }
        });
  }

  /** Builds a file's molecules, off the event thread, and shows them as frames. */
  public void show(Path file, Supplier<List<Structure>> source, CompletableFuture<Void> done) {
    show(file, source, false, done);
  }

  /** The same after {@link #open} has misread the file. Undo takes back both at once. */
  public void showInstead(
      Path file, Supplier<List<Structure>> source, CompletableFuture<Void> done) {
    show(file, source, true, done);
  }

  private void show(
      Path file, Supplier<List<Structure>> source, boolean instead, CompletableFuture<Void> done) {
    session.inBackground(
        done,
        context -> {
          List<Structure> structures = source.get();
          if (structures.stream().filter(it -> !Atoms.areComplete(it.container())).count()
              > MOST_BUILT) {
            throw new BadInputException(
                "The editor builds up to "
                    + MOST_BUILT
                    + " molecules of a file in 3D, and this one has "
                    + structures.size()
                    + ". Split it, or use 'initio batch'.");
          }
          return structures.stream().map(structure -> build(structure, context)).toList();
        },
        frames -> {
          if (instead && session.history().nextUndo().equals(Optional.of(opening(file)))) {
            session.history().continueStep();
          }
          beginReplacement(opening(file));
          replace(frames, Title.of(file));
          noteBuilt(frames);
          tell(frames.get(0).remarks().notices());
          done.complete(null);
        });
  }

  /** The start of a job's story: Built if the atoms are still where the builder put them. */
  public Story origin(Drawing drawing) {
    boolean asBuilt = built.stream().anyMatch(drawing::hasSamePositions);
    return new Story(List.of(asBuilt ? new Story.Built() : new Story.Read()));
  }

  private void noteBuilt(List<Drawing> frames) {
    remember(
        frames.stream().filter(it -> !it.remarks().noticesCoded(StartingGeometry.BUILT).isEmpty()));
  }

  private void remember(Stream<Drawing> newlyBuilt) {
    built = Stream.concat(newlyBuilt, built.stream()).limit(MOST_REMEMBERED).toList();
  }

  /** Leaves the file to the editor's own readers. */
  public Optional<Import> open(Path file) {
    beginReplacement(opening(file));
    prepareToReplace();
    return session.canvas().open(file);
  }

  private static String opening(Path file) {
    return "opening " + file.getFileName();
  }

  private void beginReplacement(String step) {
    session.history().begin(step, UndoHistory.Kind.REPLACEMENT);
  }

  /** Carries out the command, for a handler that has made it. */
  public void put(PutStructure command, CompletableFuture<Void> done) {
    put(command, OBVIOUS, done);
  }

  /** The builder's notices are shown now, and not again with each result. */
  private void put(PutStructure command, List<String> obvious, CompletableFuture<Void> done) {
    lastPut.complete(null);
    lastPut = done;
    Optional<Drawing> edited = session.drawingIfAny().filter(any -> command.isEdit());
    session.inBackground(
        done,
        context -> {
          Structure structure = command.source().get();
          Drawing drawing =
              structure.container().isEmpty()
                  ? new Drawing("", "", List.of(), List.of())
                  : build(structure, context);
          return new Named(
              drawing, command.isEdit() ? Structures.title(drawing) : structure.name());
        },
        named -> {
          Drawing drawing = named.drawing();
          Drawing plain = drawing.withNotices(List.of());
          if (edited.isPresent()) {
            edit(command.step(), edited.get(), plain, Title.of(named.name()));
            remember(Stream.of(drawing));
          } else {
            beginReplacement(command.step());
            replace(plain, Title.of(named.name()));
            noteBuilt(List.of(drawing));
          }
          List<Notice> notices = drawing.remarks().notices();
          tell(notices.stream().filter(it -> !obvious.contains(it.code())).toList());
          done.complete(null);
        });
  }

  /** Other frames stay, and with them the title of their file. */
  private void edit(String step, Drawing before, Drawing after, Title title) {
    Canvas canvas = session.canvas();
    if (session.drawingIfAny().filter(before::isSameMolecule).isEmpty()) {
      throw new BadInputException("The molecule changed meanwhile, so the edit was not made.");
    }
    session.cancel();
    Snapshot now = Snapshot.of(canvas, session.sources());
    if (!now.canBeLoaded() || now.frames().size() != canvas.frameCount()) {
      throw new BadInputException(
          "The other frames are too large to keep through an edit. Open this molecule alone.");
    }
    Snapshot changed = now.with(after);
    session.tell(new Status.Ready());
    session.outdate();
    session.history().begin(step, UndoHistory.Kind.EDIT);
    (now.frames().size() == 1 ? changed.titled(title) : changed)
        .load(canvas, session.sources(), true);
    session.moleculeSettings().carryOver();
  }

  private static Drawing build(Structure structure, Context context) {
    Drawing drawing = Structures.drawing(StartingGeometry.complete(structure, context));
    if (!Snapshot.fitsMolText(drawing)) {
      throw new BadInputException(
          "The editor builds molecules of up to "
              + Snapshot.MOST_IN_MOL_TEXT
              + " atoms and bonds. Cut out the part that matters.");
    }
    return drawing;
  }

  private void tell(List<Notice> remarks) {
    if (!remarks.isEmpty()) {
      session.inform(String.join(" ", EditorRemedies.texts(remarks)));
    }
  }

  /** The file's other frames stay, and so does the diagram, so that their numbers do too. */
  private Drawing append(Drawing drawing) {
    session.forget();
    List<Notice> notices = new ArrayList<>(drawing.remarks().notices());
    notices.add(
        Notice.of("frame-added", "The molecule was added as a new frame, after the others."));
    return recordSource(session.canvas().append(drawing.withNotices(notices), formula(drawing)));
  }

  private static Title formula(Drawing drawing) {
    return Title.of(Structures.title(drawing));
  }

  private Drawing replace(Drawing drawing, Title title) {
    return replace(List.of(drawing), title).get(0);
  }

  private List<Drawing> replace(List<Drawing> frames, Title title) {
    prepareToReplace();
    List<Drawing> loaded = session.canvas().load(frames, title);
    loaded.forEach(frame -> session.sources().name(frame, title.name()));
    return loaded.stream().map(this::recordSource).toList();
  }

  private Drawing recordSource(Drawing loaded) {
    session.sources().put(loaded, new Source.Matching(loaded.detached()));
    return loaded;
  }

  private void prepareToReplace() {
    session.cancel();
    session.forget();
    // A model too large to keep can be opened again. An empty canvas keeps the earlier one.
    Drawing old = session.drawingIfAny().orElse(null);
    if (old != null) {
      replaced =
          Snapshot.fitsMolText(old)
              ? new Replaced(old.detached(), session.sources().of(old))
              : null;
    }
  }
}
