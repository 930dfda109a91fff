package org.initio.editor.notebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.EditorRemedies;
import org.initio.editor.model.Measurements;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Step;
import org.initio.editor.model.Wording;
import org.initio.editor.result.ResultTables;
import org.initio.editor.result.Verdict;
import org.initio.editor.scans.ScanRecord;
import org.initio.editor.spectra.IrSpectrum;
import org.initio.editor.spectra.Vibrations;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.export.MethodsParagraph;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.plot.Plot;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.scan.ScanResult;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** What a report says of one entry. For {@code display}, see {@link HtmlReport}. */
record ReportSection(Html html, UnaryOperator<JobSettings> display) {
  private static final String SIDE_BY_SIDE = "div class=\"beside\"";
  private static final String WARNINGS = "ul class=\"warnings\"";
  private static final int LARGE_PICTURE = 400;
  private static final int SMALL_PICTURE = 220;

  /** In km/mol. A spectrum with no stronger line would show only rounding errors. */
  private static final double FAINT = 0.01;

  void job(JobResult saved, JobSettings settings) {
    JobSettings shown = display.apply(settings);
    double scale = shown.get(Options.SCALE);
    JobResult job = saved.scaledBy(scale).at(shown.temperature(), shown.pressure());
    Outcome outcome = Outcome.saved(job, settings);
    String state = outcome.formula() + ", " + Wording.state(job.result().molecule());
    html.element("p", "Verdict: " + Verdict.of(outcome).headline() + ".");
    html.list(WARNINGS, outcome.warnings());
    html.within(
        SIDE_BY_SIDE,
        () ->
            html.picture(outcome.drawing(), state, LARGE_PICTURE)
                .table(ResultTables.summary(outcome)));
    structure(outcome);
    if (!outcome.modes().isEmpty()) {
      html.element("h3", "Vibrations");
      if (outcome.modes().stream()
          .anyMatch(it -> it.wavenumber() > 0 && it.irIntensity() > FAINT)) {
        html.plot(IrSpectrum.of(outcome, shown));
      }
      html.within(
          SIDE_BY_SIDE,
          () ->
              html.table(Vibrations.vibrations(outcome, scale))
                  .table(Vibrations.thermochemistry(job.result(), shown)));
    }
    if (outcome.steps().size() > 1) {
      html.element("h3", "Optimisation").plot(descent(outcome.steps()));
    }
    methods(List.of(), List.of(job));
  }

  void scan(ScanResult result, JobSettings settings) {
    ScanRecord scan = ScanRecord.of(result, settings);
    Outcome lowest = scan.lowest();
    html.list(WARNINGS, EditorRemedies.texts(result.notices())).plot(scan.plot());
    html.within(
        SIDE_BY_SIDE,
        () ->
            html.picture(lowest.drawing(), "The lowest point", LARGE_PICTURE).table(scan.table()));
    String how =
        "The %s was scanned through %d values, with all other coordinates %s. What follows describes the lowest point."
            .formatted(
                scan.coordinate(),
                result.points().size(),
                result.scan().relaxed()
                    ? "that were not frozen optimised at each"
                    : "left unoptimised");
    methods(List.of(how), List.of(lowest.job()));
  }

  void reaction(ReactionResult reaction) {
    Findings.Finding finding = Findings.of(reaction);
    List<ReactionResult.Part> parts =
        reaction.parts().stream().sorted(Comparator.comparing(it -> it.count() > 0)).toList();
    Grid energies = new Grid("lrr", "Molecule", "Count", "E, hartree");
    html.within(
        SIDE_BY_SIDE,
        () -> {
          for (ReactionResult.Part part : parts) {
            JobResult job = part.job();
            String role = part.count() < 0 ? ", reactant" : ", product";
            html.picture(Outcome.saved(job).drawing(), job.name() + role, SMALL_PICTURE);
            energies.add(
                job.name(), Columns.brief(part.count()), Columns.fixed(job.result().energy(), 6));
          }
        });
    html.within(SIDE_BY_SIDE, () -> html.table(finding.table()).table(energies));
    List<String> remarks = finding.remarks();
    html.element("p", remarks.get(0)).list(WARNINGS, remarks.subList(1, remarks.size()));
    methods(
        List.of("Each change is that of the products less that of the reactants."),
        parts.stream().map(ReactionResult.Part::job).toList());
  }

  private void structure(Outcome outcome) {
    Drawing drawing = outcome.drawing();
    Grid atoms = new Grid("lrrrr", "Atom", "x, Å", "y, Å", "z, Å", "Mulliken charge");
    for (int atom = 0; atom < drawing.atoms().size(); atom++) {
      Vector3 at = drawing.atoms().get(atom).position();
      atoms.add(
          Wording.atoms(drawing, List.of(atom)),
          Columns.fixed(at.x(), 5),
          Columns.fixed(at.y(), 5),
          Columns.fixed(at.z(), 5),
          Wording.change(outcome.result().mullikenCharges().get(atom), 3));
    }
    Grid bonds = measured(drawing, Measurements.bonds(drawing), "Bond", "Length, Å");
    Grid angles = measured(drawing, Measurements.angles(drawing), "Angle", "Degrees");
    html.element("h3", "Structure");
    html.within(SIDE_BY_SIDE, () -> html.table(atoms).table(bonds).table(angles));
  }

  private static Grid measured(Drawing drawing, List<List<Integer>> all, String... headings) {
    Grid table = new Grid("lr", headings);
    List<Vector3> positions = drawing.positions();
    all.forEach(it -> table.add(Wording.atoms(drawing, it), Measurements.text(positions, it)));
    return table;
  }

  private void methods(List<String> introduction, List<JobResult> jobs) {
    List<MethodsParagraph.Parts> all = jobs.stream().map(MethodsParagraph::parts).toList();
    html.element("h3", "Methods");
    Stream.concat(introduction.stream(), all.stream().map(MethodsParagraph.Parts::paragraph))
        .distinct()
        .forEach(paragraph -> html.element("p", paragraph));
    html.element("h3", "References");
    html.list(
        "ul class=\"references\"",
        all.stream().flatMap(parts -> parts.references().stream()).distinct().sorted().toList());
  }

  private static Plot descent(List<Step> steps) {
    double end = steps.get(steps.size() - 1).energy();
    List<Plot.Point> points = new ArrayList<>();
    for (Step step : steps) {
      double height = (step.energy() - end) * Units.KCAL_MOL_PER_HARTREE;
      points.add(new Plot.Point(points.size() + 1, height, Columns.fixed(height, 3) + " kcal/mol"));
    }
    return new Plot(
        "Energy above that of the last step",
        "Step",
        "Energy / kcal/mol",
        Plot.Kind.CURVES,
        List.of(new Plot.Series("Energy", points)));
  }
}
