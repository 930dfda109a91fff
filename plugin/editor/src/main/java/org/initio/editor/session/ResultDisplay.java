package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.initio.editor.host.Overlays;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.Mode;

/** Decides what of a result is drawn on the canvas. */
final class ResultDisplay {
  private final Overlays overlays;
  private OptionalInt animatedMode = OptionalInt.empty();

  ResultDisplay(Overlays overlays) {
    this.overlays = overlays;
  }

  OptionalInt animatedMode() {
    return animatedMode;
  }

  void show(Outcome outcome) {
    overlays.showCaption(caption(outcome));
    overlays.showDipole(outcome.drawing(), outcome.dipoleInDebye());
  }

  void animate(Outcome outcome, OptionalInt mode) {
    animatedMode = mode;
    if (mode.isPresent()) {
      overlays.showVibration(
          outcome.drawing(), outcome.modes().get(mode.getAsInt()).displacements());
    } else {
      overlays.hideVibration();
    }
    overlays.showCaption(caption(outcome));
  }

  void clear() {
    animatedMode = OptionalInt.empty();
    overlays.clear();
  }

  private List<String> caption(Outcome outcome) {
    List<String> lines = new ArrayList<>();
    if (animatedMode.isPresent()) {
      Mode mode = outcome.modes().get(animatedMode.getAsInt());
      lines.add(
          "Mode " + (animatedMode.getAsInt() + 1) + ": " + Wording.wavenumber(mode) + " cm-1");
    }
    String level = outcome.level();
    Molecule molecule = outcome.result().molecule();
    if (molecule.charge() != 0 || molecule.multiplicity() != 1) {
      level += ", " + Wording.state(molecule);
    }
    lines.add(outcome.result().optimisation().isPresent() ? level + ", optimised" : level);
    lines.add(String.format(Locale.ROOT, "E = %.6f hartree", outcome.result().energy()));
    lines.add(String.format(Locale.ROOT, "Dipole %.2f D", outcome.dipoleInDebye().length()));
    if (!outcome.job().warnings().isEmpty()) {
      lines.add("Warning: see the Quantum panel");
    }
    return lines;
  }
}
