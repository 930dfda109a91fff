package org.initio.editor.session;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.Label;
import org.initio.editor.host.Scripting;
import org.initio.engine.molecule.Molecule;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.plugin.literature.Experiments;
import org.jspecify.annotations.Nullable;

/** Decides what of a result is drawn. The user's choice of overlays outlasts the result. */
public final class ResultDisplay {
  private static final Set<Layer> AT_FIRST = Set.of(Layer.CAPTION, Layer.DIPOLE);

  private final Overlays overlays;
  private final Scripting scripting;
  private final Errands errands;
  private final Supplier<Experiments> experiments;
  private final Set<Layer> layers = EnumSet.copyOf(AT_FIRST);

  /** The legend of each surface that is on the canvas. */
  private final Map<Layer, List<Chip>> surfaces = new EnumMap<>(Layer.class);

  private ChargeScheme scheme = ChargeScheme.MULLIKEN;
  private OrbitalChoice orbital = OrbitalChoice.HOMO;
  private OptionalInt animatedMode = OptionalInt.empty();
  private CompletableFuture<Void> drawing = CompletableFuture.completedFuture(null);
  private @Nullable Outcome outcome;
  private @Nullable Result examined;
  private @Nullable Insight insight;
  private boolean dipoleDrawn;
  private boolean publishes;

  ResultDisplay(
      Overlays overlays, Scripting scripting, Errands errands, Supplier<Experiments> experiments) {
    this.overlays = overlays;
    this.scripting = scripting;
    this.errands = errands;
    this.experiments = experiments;
  }

  public boolean shows(Layer layer) {
    return layers.contains(layer);
  }

  public ChargeScheme scheme() {
    return scheme;
  }

  public OrbitalChoice orbital() {
    return orbital;
  }

  /** The place in {@link Outcome#modes()} of the vibration that is animated. */
  public OptionalInt animatedMode() {
    return animatedMode;
  }

  /** Empty until it has been worked out. */
  public Optional<Insight> insight(Outcome of) {
    return of.result().equals(examined) ? Optional.ofNullable(insight) : Optional.empty();
  }

  public boolean isBusy() {
    return !drawing.isDone() && insight != null;
  }

  /** Completes the future when all that is switched on has been drawn. */
  void show(Outcome shown, CompletableFuture<Void> done) {
    publishes = true;
    draw(shown, done);
  }

  /** Leaves the script's variables alone, since they tell why the last job gave no result. */
  void showAgain(Outcome shown) {
    publishes = false;
    draw(shown, new CompletableFuture<>());
  }

  private void draw(Outcome shown, CompletableFuture<Void> done) {
    withdraw();
    outcome = shown;
    if (!shown.result().equals(examined)) {
      examined = shown.result();
      insight = null;
    } else if (insight != null && publishes) {
      scripting.add(ScriptVariables.of(insight));
    }
    redraw(done);
  }

  /** Takes everything off the canvas, until the next result. */
  void withdraw() {
    drawing.complete(null);
    outcome = null;
    animatedMode = OptionalInt.empty();
    dipoleDrawn = false;
    surfaces.clear();
    overlays.clear();
  }

  /** A job that the user asks for must show something, even after Clear overlays. */
  void expectResult() {
    if (layers.isEmpty()) {
      layers.addAll(AT_FIRST);
    }
  }

  void reset() {
    withdraw();
    layers.clear();
    expectResult();
  }

  void set(Layer layer, boolean on) {
    if (on) {
      layers.add(layer);
    } else {
      layers.remove(layer);
      removeSurface(layer);
    }
  }

  void choose(ChargeScheme chosen) {
    scheme = chosen;
  }

  void choose(OrbitalChoice chosen) {
    orbital = chosen;
    layers.add(Layer.ORBITAL);
    // The old orbital stays until the new one is ready, so that the canvas does not flicker.
    surfaces.remove(Layer.ORBITAL);
  }

  void animate(OptionalInt mode) {
    if (outcome != null && mode.isPresent()) {
      animatedMode = mode;
      overlays.showVibration(
          outcome.drawing(), outcome.modes().get(mode.getAsInt()).displacements());
    } else {
      animatedMode = OptionalInt.empty();
      overlays.hideVibration();
    }
  }

  /** Draws what is at hand, and sends for the first thing that is not. */
  void redraw(CompletableFuture<Void> done) {
    if (drawing != done) {
      drawing.complete(null);
      drawing = done;
    }
    Outcome shown = outcome;
    if (shown == null) {
      done.complete(null);
      return;
    }
    paint(shown);
    Optional<Layer> missing =
        Surfaces.LAYERS.stream()
            .filter(layer -> shows(layer) && !surfaces.containsKey(layer) && applies(layer, shown))
            .findFirst();
    if (insight == null) {
      errands.run(
          done,
          context -> Insight.of(shown, experiments.get(), context),
          found -> {
            insight = found;
            if (publishes) {
              scripting.add(ScriptVariables.of(found));
            }
            redraw(done);
          });
    } else if (missing.isPresent()) {
      Layer layer = missing.get();
      OrbitalChoice chosen = orbital;
      errands.run(
          done,
          context -> Surfaces.of(layer, shown, chosen, context),
          drawn -> {
            overlays.showSurface(layer.keyword(), drawn.surface());
            surfaces.put(layer, drawn.legend());
            redraw(done);
          });
    } else {
      done.complete(null);
    }
  }

  /** Whether the result has anything for the layer to show. */
  public static boolean applies(Layer layer, Outcome outcome) {
    boolean orbitals = outcome.result().wavefunction().isPresent();
    return switch (layer) {
      case GHOST -> outcome.isOptimised();
      case SPIN ->
          orbitals
              && (outcome.result().molecule().multiplicity() > 1
                  || outcome.wavefunction().unrestricted());
      case ORBITAL, POTENTIAL, BOND_ORDERS -> orbitals;
      default -> true;
    };
  }

  private void removeSurface(Layer layer) {
    surfaces.remove(layer);
    overlays.hideSurface(layer.keyword());
  }

  private void paint(Outcome shown) {
    overlays.showCaption(shows(Layer.CAPTION) ? caption(shown) : List.of());
    if (!shows(Layer.DIPOLE)) {
      overlays.hideDipole();
    } else if (!dipoleDrawn) {
      overlays.showDipole(shown.drawing(), shown.dipoleInDebye());
    }
    dipoleDrawn = shows(Layer.DIPOLE);
    overlays.showGhost(
        shows(Layer.GHOST) && shown.isOptimised()
            ? Optional.of(shown.drawing().movedTo(shown.start()))
            : Optional.empty());
    if (insight != null) {
      annotate(shown, insight);
    }
  }

  private void annotate(Outcome shown, Insight known) {
    List<Double> charges = known.charges(scheme);
    List<Label> labels = new ArrayList<>(Annotations.bonds(shown, known, layers));
    if (shows(Layer.CHARGES)) {
      labels.addAll(Annotations.charges(shown.drawing(), charges));
    }
    if (shows(Layer.ANGLES)) {
      labels.addAll(Annotations.angles(shown));
    }
    overlays.showLabels(labels);
    overlays.colourAtoms(
        shown.drawing(), shows(Layer.CHARGE_COLOURS) ? Annotations.colours(charges) : List.of());
    List<Chip> legend = new ArrayList<>();
    surfaces.values().forEach(legend::addAll);
    if (shows(Layer.CHARGES) || shows(Layer.CHARGE_COLOURS)) {
      legend.add(new Chip(scheme.title() + " charges", Annotations.PLAIN));
    }
    if (shows(Layer.CHARGE_COLOURS)) {
      for (int sign : new int[] {1, 0, -1}) {
        legend.add(
            new Chip(
                Wording.change(sign * Annotations.fullCharge(charges), 1),
                Annotations.colour(sign)));
      }
    }
    overlays.showLegend(legend);
  }

  private List<String> caption(Outcome shown) {
    List<String> lines = new ArrayList<>();
    if (animatedMode.isPresent()) {
      Mode mode = shown.modes().get(animatedMode.getAsInt());
      lines.add(
          "Mode " + (animatedMode.getAsInt() + 1) + ": " + Wording.wavenumber(mode) + " cm-1");
    }
    if (surfaces.containsKey(Layer.ORBITAL)) {
      lines.add(orbital.describe(shown.result()));
    }
    String level = shown.level();
    Molecule molecule = shown.result().molecule();
    if (molecule.charge() != 0 || molecule.multiplicity() != 1) {
      level += ", " + Wording.state(molecule);
    }
    lines.add(
        !shown.isOptimised()
            ? level
            : level
                + (shown.result().constraints().isEmpty()
                    ? ", optimised"
                    : ", optimised with constraints"));
    lines.add(String.format(Locale.ROOT, "E = %.6f hartree", shown.result().energy()));
    lines.add(String.format(Locale.ROOT, "Dipole %.2f D", shown.dipoleInDebye().length()));
    if (!shown.job().warnings().isEmpty()) {
      lines.add("Warning: see the Quantum panel");
    }
    return lines;
  }
}
