package org.initio.editor.orbitals;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Overlays.LegendEntry;
import org.initio.editor.model.Outcome;
import org.initio.editor.overlay.Layer;
import org.initio.editor.overlay.Overlay;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.panel.Table;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.engine.result.OrbitalLevel;
import org.initio.engine.result.Result;
import org.initio.engine.result.Spin;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** The chosen orbital, and the surfaces that are on the canvas. */
public final class Orbitals implements Feature, Overlay {
  /** A script's orbital joins the other surfaces, and one that is clicked may replace them. */
  record ShowOrbital(OrbitalChoice orbital, boolean clicked) implements Command {}

  record SetIsovalue(Layer layer, double isovalue) implements Command {}

  /** Fixes the potential's colours at plus and minus so many kcal/mol, or frees them. */
  record SetColourLimit(OptionalDouble limit) implements Command {}

  /** Whether a surface that is switched on by a click leaves the others on. */
  record AllowSeveral(boolean on) implements Command {}

  static final List<Layer> LAYERS = List.of(Surfaces.ORBITAL, Surfaces.SPIN, Surfaces.POTENTIAL);

  final Table table;
  private final Session session;
  private final Overlays overlays;

  /** Each surface that is on the canvas as it should be. */
  private final Map<Layer, Surfaces.Drawn> drawn = new HashMap<>();

  /** Kept while a surface is on, so that another isovalue or scale needs no new grid. */
  private final Map<Layer, Surfaces.Grids> grids = new HashMap<>();

  private OrbitalChoice orbital = OrbitalChoice.HOMO;
  private SurfaceStyle style = SurfaceStyle.DEFAULT;
  private Layer latest = Surfaces.ORBITAL;
  private boolean several;

  public Orbitals(Session session) {
    this.session = session;
    overlays = session.display().canvas();
    table = Table.of("orbitals", session, outcome -> orbitals(outcome.result()));
  }

  @Override
  public void register(Registry registry) {
    session.display().add(this, LAYERS.toArray(Layer[]::new));
    registry.handle(ShowOrbital.class, this::show);
    registry.call("orbital", this::parse);
    registry.handle(SetIsovalue.class, this::setIsovalue);
    registry.handle(SetColourLimit.class, this::setColourLimit);
    registry.handle(AllowSeveral.class, this::allowSeveral);
    registry.call("isovalue", this::parseIsovalue);
    registry.call(
        "colour-scale",
        words -> new SetColourLimit(SurfaceStyle.parseLimit(String.join(" ", words))));
    registry.call("several-surfaces", words -> new AllowSeveral(Words.isOn(words)));
    session.commands().before(Command.ShowLayers.class, this::makeRoom);
    session.commands().before(Command.Clear.class, command -> resetStyle());
    registry.add(table);
    registry.page(ui -> new OrbitalsPage(ui, this));
  }

  /** Empty while the layer is off. */
  Optional<OrbitalChoice> shown() {
    return Optional.of(orbital).filter(it -> session.display().shows(Surfaces.ORBITAL));
  }

  SurfaceStyle style() {
    return style;
  }

  boolean allowsSeveral() {
    return several;
  }

  /** The surface that the isovalue control acts on: of those that are on, the latest. */
  Optional<Layer> current() {
    return Stream.concat(Stream.of(latest), LAYERS.stream())
        .filter(session.display()::shows)
        .filter(layer -> session.outcome().map(layer.appliesTo()::test).orElse(true))
        .findFirst();
  }

  /** In kcal/mol; empty if it is neither fixed nor known from a surface on the canvas. */
  OptionalDouble colourLimit() {
    Surfaces.Drawn potential = drawn.get(Surfaces.POTENTIAL);
    return potential == null ? style.fixedLimit() : potential.limit();
  }

  @Override
  public List<String> caption(Outcome shown) {
    return drawn.containsKey(Surfaces.ORBITAL)
        ? List.of(orbital.describe(shown.result()))
        : List.of();
  }

  @Override
  public List<LegendEntry> legend(Outcome shown) {
    return LAYERS.stream()
        .flatMap(layer -> Stream.ofNullable(drawn.get(layer)))
        .flatMap(surface -> surface.legend().stream())
        .toList();
  }

  @Override
  public boolean computeMissing(Outcome shown, CompletableFuture<Void> done) {
    OrbitalChoice chosen = orbital;
    SurfaceStyle wanted = style;
    for (Layer layer : LAYERS) {
      if (session.display().shows(layer)
          && !drawn.containsKey(layer)
          && layer.appliesTo().test(shown)) {
        Optional<Surfaces.Grids> kept = Optional.ofNullable(grids.get(layer));
        session.inBackground(
            done,
            context -> {
              Surfaces.Grids values =
                  kept.orElseGet(() -> Surfaces.grids(layer, shown, chosen, context));
              return Surfaces.of(layer, shown, values, wanted, context);
            },
            computed -> {
              overlays.showSurface(layer.keyword(), computed.surface());
              drawn.put(layer, computed);
              grids.put(layer, computed.grids());
              session.display().redraw(done);
            });
        return true;
      }
    }
    return false;
  }

  @Override
  public void switchedOff(Layer layer) {
    drawn.remove(layer);
    grids.remove(layer);
    overlays.hideSurface(layer.keyword());
  }

  @Override
  public void cleared() {
    drawn.clear();
    grids.clear();
  }

  private Command parse(List<String> words) {
    return Words.isOff(words)
        ? new Command.ShowLayers(List.of(Surfaces.ORBITAL), false)
        : new ShowOrbital(
            OrbitalChoice.parse(String.join(" ", words), session.requireOutcome().result()), false);
  }

  /** The words are a number, after a surface unless that on display is meant. */
  private Command parseIsovalue(List<String> words) {
    Optional<Layer> layer =
        words.size() == 2
            ? Optional.of(Words.choice(words.get(0), LAYERS, Layer::keyword))
            : current().filter(any -> words.size() == 1);
    String advice = "Name a surface and a number, as in \"initio:isovalue orbital 0.03\".";
    Layer chosen = layer.orElseThrow(() -> new BadInputException(advice));
    return new SetIsovalue(chosen, SurfaceStyle.parseIsovalue(chosen, words.get(words.size() - 1)));
  }

  private void setIsovalue(SetIsovalue command, CompletableFuture<Void> done) {
    style = style.withIsovalue(command.layer(), command.isovalue());
    drawn.remove(command.layer());
    session.redraw(done);
  }

  private void setColourLimit(SetColourLimit command, CompletableFuture<Void> done) {
    style = new SurfaceStyle(style.isovalues(), command.limit());
    drawn.remove(Surfaces.POTENTIAL);
    session.redraw(done);
  }

  private void allowSeveral(AllowSeveral command, CompletableFuture<Void> done) {
    several = command.on();
    current().ifPresent(this::makeRoomFor);
    session.redraw(done);
  }

  private void resetStyle() {
    style = SurfaceStyle.DEFAULT;
    several = false;
  }

  private void makeRoom(Command.ShowLayers command) {
    if (command.on()) {
      command.layers().stream().filter(LAYERS::contains).forEach(this::makeRoomFor);
    }
  }

  private void makeRoomFor(Layer surface) {
    latest = surface;
    for (Layer other : LAYERS) {
      if (!several && !other.equals(surface)) {
        session.display().set(other, false);
      }
    }
  }

  private void show(ShowOrbital command, CompletableFuture<Void> done) {
    command.orbital().requireIn(session.requireOutcome().result());
    orbital = command.orbital();
    latest = Surfaces.ORBITAL;
    if (command.clicked()) {
      makeRoomFor(Surfaces.ORBITAL);
    }
    session.display().set(Surfaces.ORBITAL, true);
    // The old orbital stays until the new one is ready, so that the canvas does not flicker.
    drawn.remove(Surfaces.ORBITAL);
    grids.remove(Surfaces.ORBITAL);
    session.redraw(done);
  }

  private static Grid orbitals(Result result) {
    Grid table = new Grid("rllrr", "Orbital", "Spin", "Symmetry", "Electrons", "eV");
    boolean restricted = result.betaOrbitals().isEmpty();
    for (Spin spin : restricted ? List.of(Spin.ALPHA) : List.of(Spin.values())) {
      int number = 0;
      for (OrbitalLevel level : OrbitalChoice.levels(result, spin)) {
        table.add(
            Integer.toString(++number),
            restricted ? "both" : spin.name().toLowerCase(Locale.ROOT),
            level.symmetry(),
            Columns.brief(level.occupation()),
            Columns.fixed(level.energy() * Units.EV_PER_HARTREE, 3));
      }
    }
    return table;
  }
}
