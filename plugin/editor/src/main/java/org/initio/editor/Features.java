package org.initio.editor;

import java.util.List;
import org.initio.editor.building.Building;
import org.initio.editor.constraints.Constraints;
import org.initio.editor.dorbitals.DOrbitals;
import org.initio.editor.editing.Editing;
import org.initio.editor.editing.Undoing;
import org.initio.editor.export.Exports;
import org.initio.editor.export.ReportPictures;
import org.initio.editor.help.Help;
import org.initio.editor.host.Sphere;
import org.initio.editor.jobs.Calculations;
import org.initio.editor.jobs.KeepRelaxed;
import org.initio.editor.levels.Levels;
import org.initio.editor.naming.Naming;
import org.initio.editor.notebook.Notebook;
import org.initio.editor.opening.FileOpener;
import org.initio.editor.orbitals.Orbitals;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.result.Results;
import org.initio.editor.scans.Scans;
import org.initio.editor.script.ScriptCalls;
import org.initio.editor.session.Session;
import org.initio.editor.settings.Settings;
import org.initio.editor.sketching.Build;
import org.initio.editor.sketching.Sketching;
import org.initio.editor.spectra.Vibrations;
import org.initio.editor.steps.OptimisationSteps;
import org.initio.editor.structure.StructureDetails;
import org.initio.editor.theme.Themes;

/** The features of one window. A new one is added here, and nowhere else. */
final class Features {
  final ScriptCalls calls;
  final Registry registry;
  final FileOpener opener;
  private final Session session;
  private final List<Feature> all;

  Features(Session session, Sphere sphere) {
    this.session = session;
    calls = new ScriptCalls(session);
    registry = new Registry(session.commands(), calls);
    Building building = new Building(session);
    Constraints constraints = new Constraints(session);
    Calculations calculations = new Calculations(session, building, constraints);
    Results results = new Results(session);
    Scans scans = new Scans(session, building, calculations, constraints);
    opener = new FileOpener(session, building);
    // In the order of their controls, pages and menu items.
    all =
        List.of(
            new Levels(session),
            calculations,
            building,
            new Build(),
            new Naming(),
            new Sketching(session, building),
            new Editing(session, building),
            new Undoing(session),
            opener,
            new KeepRelaxed(session, calculations),
            constraints,
            results,
            new StructureDetails(session, results),
            new Orbitals(session),
            new Vibrations(session, calculations),
            new OptimisationSteps(session),
            scans,
            new DOrbitals(session, sphere),
            new Notebook(session, building, calculations, scans),
            new Exports(session, building),
            new Settings(session, constraints),
            new ReportPictures(session),
            new Themes(),
            new Help());
    all.forEach(feature -> feature.register(registry));
  }

  /** Looks for edits. The editor does not announce all of them, so call this often. */
  void poll() {
    session.checkForEdits();
    all.forEach(Feature::poll);
  }

  void close() {
    all.forEach(Feature::close);
    session.close();
  }
}
