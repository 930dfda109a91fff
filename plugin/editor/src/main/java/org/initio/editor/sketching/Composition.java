package org.initio.editor.sketching;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Structures;
import org.initio.editor.model.Wording;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Session;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Molecule;
import org.initio.plugin.builder.StartingGeometry;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.structure.Formula;
import org.initio.plugin.structure.Molecules;
import org.initio.plugin.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The formula, charge and spin that a job on the canvas would be given. It follows all edits. */
final class Composition {
  private static final String NOTHING = "No molecule yet";

  private record Input(Optional<Drawing> drawing, OptionalInt charge, OptionalInt multiplicity) {}

  private final Session session;
  private final CanvasPoll polling;
  private @Nullable Input last;
  private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);
  private String text = NOTHING;

  Composition(Session session) {
    this.session = session;
    polling = new CanvasPoll(session, () -> pending.isDone(), this::look);
  }

  String text() {
    return text;
  }

  void poll() {
    polling.poll();
  }

  private void look(Optional<Drawing> drawing) {
    JobSettings settings = session.settings();
    Input now =
        new Input(drawing, settings.get(Options.CHARGE), settings.get(Options.MULTIPLICITY));
    if (!now.equals(last)) {
      last = now;
      CompletableFuture<Void> done = new CompletableFuture<>();
      pending = done;
      String none = session.canvas().frameCount() > 1 ? "Several frames are shown" : NOTHING;
      session.inBackground(
          done,
          context -> drawing.map(it -> describe(it, now, context)).orElse(none),
          found -> {
            text = found;
            done.complete(null);
          });
    }
  }

  private String describe(Drawing drawing, Input input, Context context) {
    try {
      Structures.requireSmall(drawing);
      Structure structure =
          session.sources().replacement(drawing).orElseGet(() -> Structures.of(drawing));
      Molecule molecule =
          Molecules.of(
              StartingGeometry.complete(structure, context),
              input.charge,
              input.multiplicity,
              notice -> {});
      boolean chosen = input.charge.isPresent() || input.multiplicity.isPresent();
      return Formula.customary(molecule)
          + ", "
          + Wording.state(molecule)
          + (chosen ? " (chosen in Settings)" : "");
    } catch (RuntimeException e) {
      return Calculator.explain(e);
    }
  }
}
