package org.initio.editor.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.literature.Examples;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The calls that put another molecule on the canvas. */
final class ModelCalls {
  private record Built(Drawing drawing, List<String> remarks) {}

  private final Session session;
  private @Nullable Drawing replaced;

  ModelCalls(Session session) {
    this.session = session;
  }

  void smiles(List<String> words, CompletableFuture<Void> done) {
    if (String.join("", words).isBlank()) {
      throw new BadInputException("Type a SMILES, such as CCO for ethanol.");
    }
    load(() -> SmilesReader.parse(String.join(" ", words)), done);
  }

  void example(List<String> words, CompletableFuture<Void> done) {
    String name = String.join(" ", words);
    load(
        () ->
            Examples.find(name)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "There is no example \""
                                + name
                                + "\". Quantum > Examples lists them; the letter case counts.")),
        done);
  }

  /** Brings back the molecule that was last replaced, since the editor's Undo cannot. */
  void restore() {
    if (replaced == null) {
      throw new BadInputException("No molecule has been replaced yet.");
    }
    replace(replaced);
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

  /** Goes on with the molecule on the canvas, after building it in 3D if it is a 2D diagram. */
  void withSolidModel(CompletableFuture<Void> done, Consumer<Drawing> then) {
    Drawing drawing = session.drawing();
    Forecasts.requireSmall(drawing);
    Optional<Path> file =
        session.canvas.source().filter(path -> Sketches.mayBeDiagram(drawing, path));
    if (file.isEmpty()) {
      then.accept(drawing);
      return;
    }
    session.start(
        new RunningJob("Building a 3D structure", drawing, false, done),
        (jobs, context) ->
            Sketches.diagram(drawing, file.get()).map(structure -> build(structure, context)),
        built -> {
          try {
            then.accept(built.map(solid -> replace(solid.drawing())).orElse(drawing));
            built.ifPresent(this::tell);
          } catch (BadInputException e) {
            session.refuse(Calculator.explain(e));
            done.complete(null);
          }
        });
  }

  private void load(Supplier<Structure> source, CompletableFuture<Void> done) {
    session.errands.run(
        done,
        context -> build(source.get(), context),
        built -> {
          replace(built.drawing());
          // That a SMILES has neither hydrogens nor a geometry is no news.
          tell(
              new Built(
                  built.drawing(),
                  built.remarks().stream()
                      .filter(
                          remark ->
                              !remark.contains("implicit hydrogen")
                                  && !remark.contains("no 3D geometry"))
                      .toList()));
          done.complete(null);
        });
  }

  private static Built build(Structure structure, Context context) {
    Structure complete = StartingGeometry.complete(structure, context);
    List<String> remarks = new ArrayList<>(complete.warnings());
    Molecule molecule =
        Molecules.of(complete, OptionalInt.empty(), OptionalInt.empty(), remarks::add);
    return new Built(Structures.drawing(complete, molecule), remarks);
  }

  private void tell(Built built) {
    if (!built.remarks().isEmpty()) {
      session.tell(new Status.Stopped(String.join(" ", built.remarks())));
    }
  }

  private Drawing replace(Drawing drawing) {
    session.cancel();
    session.forget();
    // A MOL text cannot hold more, and so large a model is in a file.
    replaced =
        session
            .drawingIfAny()
            .filter(old -> old.atoms().size() < 1000 && old.bonds().size() < 1000)
            .orElse(null);
    return session.canvas.load(drawing);
  }
}
