package org.initio.editor.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Import;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.literature.Examples;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The calls that put another molecule on the canvas. */
final class ModelCalls {
  /** A MOL text, in which molecules go to the editor, counts atoms and bonds in three digits. */
  private static final int MOST_IN_MOL_TEXT = 999;

  /** Each takes up to a second. More are a job for the batch command. */
  private static final int MOST_BUILT = 100;

  private record Replaced(Drawing drawing, Optional<Source> source) {}

  private final Session session;
  private @Nullable Replaced replaced;

  ModelCalls(Session session) {
    this.session = session;
  }

  void smiles(List<String> words, CompletableFuture<Void> done) {
    if (String.join("", words).isBlank()) {
      throw new BadInputException("Type a SMILES, such as CCO for ethanol.");
    }
    // That a SMILES has no geometry is no news.
    typed(() -> SmilesReader.parse(String.join(" ", words)), "no 3D geometry", done);
  }

  void example(List<String> words, CompletableFuture<Void> done) {
    String name = String.join(" ", words);
    typed(
        () ->
            Examples.find(name)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "There is no example \""
                                + name
                                + "\". Quantum > Examples lists them; the letter case counts.")),
        "no 3D geometry|implicit hydrogen",
        done);
  }

  /** Brings back the molecule that was last replaced, since the editor's Undo cannot. */
  void restore() {
    if (replaced == null) {
      throw new BadInputException("No molecule has been replaced yet.");
    }
    Replaced old = replaced;
    Drawing back = replace(old.drawing());
    old.source().ifPresent(source -> session.sources.put(back, source));
  }

  /** Puts the atoms where an optimisation that failed had got to, so that another can go on. */
  void lastGeometry() {
    Drawing last =
        session
            .unconverged()
            .orElseThrow(() -> new BadInputException("No optimisation has failed on its way."));
    session.cancel();
    Optional<Drawing> same = session.drawingIfAny().filter(last::isSameMolecule);
    if (same.isPresent()) {
      session.forget();
      session.canvas.commit(same.get(), same.get().movedTo(last.positions()));
    } else {
      replace(last);
    }
    session.tell(
        new Status.Stopped(
            "This geometry is not converged: it is the last one of the job that failed. Optimise"
                + " goes on from it."));
  }

  /** Shows an earlier result, on the atoms that are there if they are its own. */
  void bringBack(Outcome earlier, CompletableFuture<Void> done) {
    session.cancel();
    Optional<Drawing> same = session.drawingIfAny().filter(earlier.drawing()::isSameMolecule);
    Drawing drawing =
        same.isPresent()
            ? same.get().movedTo(earlier.drawing().positions())
            : replace(earlier.drawing());
    if (same.isPresent() && session.outcome().isEmpty()) {
      session.canvas.commit(same.get(), drawing);
    } else {
      session.canvas.place(drawing);
    }
    session.tell(new Status.Ready());
    session.display().expectResult();
    session.present(earlier.on(drawing), done);
  }

  /** Goes on with the molecule on the canvas, after making it the one that its file means. */
  void withSolidModel(CompletableFuture<Void> done, Consumer<Drawing> then) {
    Drawing drawing = session.drawing();
    Forecasts.requireSmall(drawing);
    Optional<Structure> wanted = session.sources.replacement(drawing);
    if (wanted.isEmpty()) {
      then.accept(drawing);
      return;
    }
    session.start(
        new RunningJob("Building a 3D structure", drawing, Optional.empty(), false, done),
        (jobs, context) -> build(wanted.get(), context),
        built -> {
          try {
            Forecasts.requireSmall(built);
            then.accept(session.canvas.frameCount() == 1 ? replace(built) : append(built));
          } catch (BadInputException e) {
            session.refuse(Calculator.explain(e));
            done.complete(null);
          }
        });
  }

  /** Builds a file's molecules, off the event thread, and shows them as frames. */
  void show(Supplier<List<Structure>> source, CompletableFuture<Void> done) {
    session.errands.run(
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
          replace(frames);
          tell(frames.get(0).remarks().warnings());
          done.complete(null);
        });
  }

  /** Leaves the file to the editor's own readers. */
  Optional<Import> open(Path file) {
    makeRoom();
    return session.canvas.open(file);
  }

  /** The builder's remarks are told once, since the user has just asked for it to be built. */
  private void typed(Supplier<Structure> source, String obvious, CompletableFuture<Void> done) {
    session.errands.run(
        done,
        context -> build(source.get(), context),
        built -> {
          replace(built.withWarnings(List.of()));
          tell(
              built.remarks().warnings().stream()
                  .filter(Pattern.compile(obvious).asPredicate().negate())
                  .toList());
          done.complete(null);
        });
  }

  private static Drawing build(Structure structure, Context context) {
    Drawing drawing = Structures.drawing(StartingGeometry.complete(structure, context));
    if (!fitsMolText(drawing)) {
      throw new BadInputException(
          "The editor builds molecules of up to "
              + MOST_IN_MOL_TEXT
              + " atoms and bonds. Cut out the part that matters.");
    }
    return drawing;
  }

  private static boolean fitsMolText(Drawing drawing) {
    return Math.max(drawing.atoms().size(), drawing.bonds().size()) <= MOST_IN_MOL_TEXT;
  }

  private void tell(List<String> remarks) {
    if (!remarks.isEmpty()) {
      session.tell(new Status.Stopped(String.join(" ", remarks)));
    }
  }

  /** The file's other frames stay, and so does the diagram, so that their numbers do too. */
  private Drawing append(Drawing drawing) {
    session.forget();
    List<String> warnings = new ArrayList<>(drawing.remarks().warnings());
    warnings.add("The molecule was added as a new frame, after the others.");
    return adopt(session.canvas.append(drawing.withWarnings(warnings)));
  }

  private Drawing replace(Drawing drawing) {
    return replace(List.of(drawing)).get(0);
  }

  private List<Drawing> replace(List<Drawing> frames) {
    makeRoom();
    return session.canvas.load(frames).stream().map(this::adopt).toList();
  }

  private Drawing adopt(Drawing loaded) {
    session.sources.put(loaded, new Source.Faithful(loaded.detached()));
    return loaded;
  }

  private void makeRoom() {
    session.cancel();
    session.forget();
    // So large a model is in a file. An empty canvas is no reason to forget the one before.
    session
        .drawingIfAny()
        .ifPresent(
            old ->
                replaced =
                    fitsMolText(old)
                        ? new Replaced(old.detached(), session.sources.of(old))
                        : null);
  }
}
