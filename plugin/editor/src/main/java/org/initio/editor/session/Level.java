package org.initio.editor.session;

import java.io.File;
import java.util.Optional;
import java.util.stream.Collectors;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.molecule.Element;
import org.initio.plugin.job.JobSettings;

/**
 * The level of theory that heads the panel: that of the running job, or else of the next one.
 *
 * @param differs whether the result on display was calculated at another level
 */
public record Level(JobSettings settings, String basis, boolean differs) {
  public static Level of(Session session) {
    JobSettings settings = session.runningSettings().orElse(session.settings());
    Optional<Outcome> shown = session.outcome().filter(outcome -> !session.isRunning());
    Optional<Outcome> same =
        shown.filter(
            outcome ->
                outcome.settings().method() == settings.method()
                    && outcome.settings().basis().equals(settings.basis()));
    return new Level(
        settings,
        same.map(outcome -> outcome.result().basisName()).orElseGet(() -> basis(session, settings)),
        shown.isPresent() && same.isEmpty());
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
