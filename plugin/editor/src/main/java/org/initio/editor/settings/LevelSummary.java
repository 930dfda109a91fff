package org.initio.editor.settings;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.initio.editor.constraints.Constraints;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.editor.session.Session;
import org.initio.engine.Engine;
import org.initio.engine.basis.BasisChoice;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;
import org.initio.engine.result.Result;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;

/** The panel's header: the level of the running job or else of the next, and unusual settings. */
final class LevelSummary {
  private LevelSummary() {}

  static String of(Session session, Constraints constraints) {
    JobSettings settings = session.job().flatMap(job -> job.settings).orElse(session.settings());
    List<String> parts = new ArrayList<>(List.of(level(session, settings)));
    settings.get(Options.CHARGE).ifPresent(charge -> parts.add("charge " + Wording.signed(charge)));
    settings
        .get(Options.MULTIPLICITY)
        .ifPresent(multiplicity -> parts.add(Wording.spin(multiplicity)));
    settings.get(Options.OCCUPATION).ifPresent(occupation -> parts.add(occupation.toString()));
    if (settings.get(Options.FROZEN_ORBITALS).orElse(1) == 0
        && Options.ALL_ELECTRON.control().applies().test(settings)) {
      parts.add("all electrons");
    }
    if (settings.get(Options.FROZEN_ORBITALS).orElse(0) > 0
        && Options.ALL_ELECTRON.control().applies().test(settings)) {
      parts.add("frozen orbitals: " + settings.text(Options.FROZEN_ORBITALS));
    }
    if (!settings.isDefault(Options.GRID) && Options.GRID.control().applies().test(settings)) {
      parts.add(settings.text(Options.GRID) + " grid");
    }
    if (!settings.isDefault(Options.INTEGRALS)) {
      parts.add(settings.text(Options.INTEGRALS) + " integrals");
    }
    if (!settings.isDefault(Options.STABILITY)) {
      parts.add("stability: " + settings.text(Options.STABILITY));
    }
    if (!settings.get(Options.CORE_POLARISATION).isEmpty()) {
      parts.add("polarised cores");
    }
    if (settings.get(Options.KEEP_SYMMETRY)) {
      parts.add("symmetry kept");
    }
    if (!constraints.descriptions().isEmpty()) {
      parts.add(constraints.descriptions().size() + " frozen");
    }
    return String.join(", ", parts);
  }

  /** Starts with "next:" if the result on display was calculated at another level. */
  private static String level(Session session, JobSettings settings) {
    String method = settings.theory().name() + "/";
    if (session.isRunning() || session.outcome().isEmpty()) {
      return method + basis(session, settings);
    }
    Outcome shown = session.requireOutcome();
    return isRepeatedBy(shown, settings)
        ? method + shown.result().basisName()
        : "next: " + method + basis(session, settings);
  }

  /**
   * A saved result states the reference, the integrals and the basis that the settings may leave
   * open.
   */
  private static boolean isRepeatedBy(Outcome shown, JobSettings settings) {
    Result result = shown.result();
    try {
      String basis =
          settings.basis().isEmpty()
              ? BasisChoice.automatic().resolve(result.molecule()).name()
              : String.join(";", settings.basis());
      return (shown.settings().basis().equals(settings.basis())
              || basis.equalsIgnoreCase(result.basisName()))
          && (shown.settings().theory().equals(settings.theory())
              || Engine.theoryUsed(settings.theory(), result.molecule(), result.basis())
                  .equals(result.theory()));
    } catch (BadInputException notForThisMolecule) {
      return false;
    }
  }

  private static String basis(Session session, JobSettings settings) {
    if (!settings.basis().isEmpty()) {
      return settings.basis().stream()
          .map(text -> new File(text).getName())
          .collect(Collectors.joining(" "));
    }
    // For such an element the engine picks another default, which its result then names.
    boolean heavy =
        session.drawingIfAny().stream()
            .flatMap(drawing -> drawing.atoms().stream())
            .anyMatch(atom -> atom.atomicNumber() > Element.XE.atomicNumber());
    return heavy ? "default basis" : BasisLibrary.DEFAULT_NAME;
  }
}
