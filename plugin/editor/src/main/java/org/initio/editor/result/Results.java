package org.initio.editor.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Overlays;
import org.initio.editor.model.Comparison;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.editor.overlay.Layer;
import org.initio.editor.overlay.Overlay;
import org.initio.editor.overlay.ResultDisplay;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.panel.Table;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.Result;
import org.jspecify.annotations.Nullable;

/** The present result: its caption and dipole arrow, its derived properties, and its page. */
public final class Results implements Feature, Overlay {
  /** Switches layers on, and none off: a script says for itself which to hide. */
  private record AddLayers(List<Layer> layers) implements Command {}

  final Table summary;
  final Table experiment;
  final Table refinement;
  private final Session session;
  private final Overlays overlays;
  private @Nullable Result analysed;
  private @Nullable DerivedProperties properties;
  private boolean dipoleDrawn;
  private boolean published;

  public Results(Session session) {
    this.session = session;
    overlays = session.display().canvas();
    summary = Table.of("summary", session, ResultTables::summary);
    experiment =
        Table.of("experiment", session, it -> ResultTables.experiment(propertiesSoFar(it)));
    refinement =
        new Table(
            "refinement",
            () -> session.outcome().flatMap(ResultTables::refinement).map(Comparison::table));
  }

  @Override
  public void register(Registry registry) {
    ResultDisplay display = session.display();
    display.add(this, Layer.CAPTION, Layer.DIPOLE);
    registry.handle(Command.ShowLayers.class, (it, done) -> show(it.layers(), it.on(), done));
    registry.handle(AddLayers.class, (it, done) -> show(it.layers(), true, done));
    registry.handle(Command.ClearOverlays.class, (it, done) -> show(display.layers(), false, done));
    registry.handleAtOnce(
        Command.Clear.class,
        command -> {
          session.endReplay();
          session.forget();
          display.resetLayers();
        });
    registry.call("show", words -> new AddLayers(layers(words)));
    registry.call("hide", words -> new Command.ShowLayers(layers(words), false));
    registry.call("clear-overlays", words -> new Command.ClearOverlays());
    registry.call("clear", words -> new Command.Clear());
    registry.add(summary, experiment, refinement);
    registry.page(ui -> new ResultPage(ui, this));
  }

  /** Empty until they have been computed. */
  public Optional<DerivedProperties> properties(Outcome outcome) {
    return Optional.ofNullable(outcome.result().equals(analysed) ? properties : null);
  }

  public DerivedProperties propertiesSoFar(Outcome outcome) {
    return properties(outcome).orElseGet(() -> DerivedProperties.preliminary(outcome.result()));
  }

  @Override
  public void paint(Outcome shown) {
    boolean wanted = session.display().shows(Layer.DIPOLE);
    if (!wanted) {
      overlays.hideDipole();
    } else if (!dipoleDrawn) {
      overlays.showDipole(shown.drawing(), shown.dipoleInDebye());
    }
    dipoleDrawn = wanted;
    if (!published && session.variablesDescribeResult()) {
      properties(shown).ifPresent(this::publish);
    }
  }

  @Override
  public List<String> caption(Outcome shown) {
    String level = shown.level();
    Molecule molecule = shown.result().molecule();
    if (molecule.charge() != 0 || molecule.multiplicity() != 1) {
      level += ", " + Wording.state(molecule);
    }
    if (shown.isOptimised()) {
      level +=
          shown.result().constraints().isEmpty() ? ", optimised" : ", optimised with constraints";
    }
    List<String> lines = new ArrayList<>(List.of(level));
    lines.add(String.format(Locale.ROOT, "E = %.6f hartree", shown.result().energy()));
    lines.add(String.format(Locale.ROOT, "Dipole %.2f D", shown.dipoleInDebye().length()));
    if (!shown.job().warnings().isEmpty()) {
      lines.add("Warning: see the Quantum panel");
    }
    return lines;
  }

  @Override
  public boolean computeMissing(Outcome shown, CompletableFuture<Void> done) {
    if (properties(shown).isPresent()) {
      return false;
    }
    session.inBackground(
        done,
        context -> DerivedProperties.of(shown, session.calculator().experiments(), context),
        found -> {
          analysed = shown.result();
          properties = found;
          session.display().redraw(done);
        });
    return true;
  }

  @Override
  public void cleared() {
    dipoleDrawn = false;
    published = false;
  }

  private void publish(DerivedProperties known) {
    published = true;
    session.setVariable("initio_loewdin_charges", known.charges(ChargeScheme.LOEWDIN));
    session.setVariable("initio_fitted_charges", known.charges(ChargeScheme.FITTED));
  }

  private void show(List<Layer> layers, boolean on, CompletableFuture<Void> done) {
    layers.forEach(layer -> session.display().set(layer, on));
    session.redraw(done);
  }

  private List<Layer> layers(List<String> words) {
    List<String> names = words.isEmpty() ? List.of("") : words;
    List<Layer> all = session.display().layers();
    return names.stream().map(name -> Words.choice(name, all, Layer::keyword)).toList();
  }
}
