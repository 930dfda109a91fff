package org.initio.editor.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Overlays;
import org.initio.editor.jobs.Calculations;
import org.initio.editor.jobs.JobOptions;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.editor.overlay.Overlay;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.panel.Table;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.editor.widgets.NamedPlot;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.request.Task;
import org.initio.engine.result.Mode;
import org.initio.engine.result.Result;
import org.initio.engine.result.Thermochemistry;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Options;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** The normal modes of the present result, and which of them is animated. */
public final class Vibrations implements Feature, Overlay {
  /** Animates the mode with this index, from 0, or none. */
  record Animate(OptionalInt mode) implements Command {}

  /** Leaves a saddle point along an imaginary mode, optimises, and computes frequencies. */
  record FollowDownhill(int mode) implements Command {}

  /** In angstrom: the largest displacement of an atom when leaving a saddle point. */
  private static final double DOWNHILL_PUSH = 0.25;

  final Table modes;
  final Table thermochemistry;
  final NamedPlot spectrum;
  private final Session session;
  private final Overlays overlays;
  private final Calculations calculations;
  private OptionalInt animated = OptionalInt.empty();

  public Vibrations(Session session, Calculations calculations) {
    this.session = session;
    overlays = session.display().canvas();
    this.calculations = calculations;

    modes =
        Table.of(
            "vibrations", session, it -> vibrations(it, session.settings().get(Options.SCALE)));
    thermochemistry =
        Table.of(
            "thermochemistry", session, it -> thermochemistry(it.result(), session.settings()));
    spectrum =
        new NamedPlot(
            "spectrum",
            false,
            () -> session.outcome().map(it -> IrSpectrum.of(it, session.settings())));
  }

  @Override
  public void register(Registry registry) {
    session.display().add(this);
    registry.handle(Animate.class, this::animate);
    registry.handle(FollowDownhill.class, this::downhill);
    session.commands().before(Command.ClearOverlays.class, command -> stop());
    registry.call(
        "mode",
        words ->
            new Animate(
                Words.isOff(words) ? OptionalInt.empty() : OptionalInt.of(Words.index(words))));
    registry.call(
        "downhill", words -> new FollowDownhill(words.isEmpty() ? 0 : Words.index(words)));
    registry.add(modes, thermochemistry);
    registry.add(spectrum);
    registry.page(ui -> new VibrationsPage(ui, this));
  }

  OptionalInt animated() {
    return animated;
  }

  @Override
  public List<String> caption(Outcome shown) {
    return animated.stream()
        .mapToObj(
            i -> "Mode " + (i + 1) + ": " + Wording.wavenumber(shown.modes().get(i)) + " cm-1")
        .toList();
  }

  @Override
  public void cleared() {
    animated = OptionalInt.empty();
  }

  private void animate(Animate command, CompletableFuture<Void> done) {
    List<Mode> all = session.outcome().map(Outcome::modes).orElse(List.of());
    if (all.isEmpty() && command.mode().isPresent()) {
      throw new BadInputException("There are no modes yet. Call \"initio:frequencies\" first.");
    }
    session.endReplay();
    command.mode().ifPresent(mode -> Words.requireIndex("mode", mode, all.size()));
    if (command.mode().isEmpty() || session.isRunning()) {
      stop();
    } else {
      animated = command.mode();
      overlays.showVibration(
          session.requireOutcome().drawing(), all.get(animated.getAsInt()).displacements());
    }
    session.redraw(done);
  }

  private void stop() {
    animated = OptionalInt.empty();
    overlays.hideVibration();
  }

  private void downhill(FollowDownhill command, CompletableFuture<Void> done) {
    Outcome saddle = session.requireOutcome();
    if (saddle.imaginaryModes() == 0) {
      throw new BadInputException("There is no imaginary mode to follow. Run Frequencies first.");
    }
    int index = Words.requireIndex("downhill", command.mode(), saddle.imaginaryModes());
    List<Vector3> mode = saddle.modes().get(index).displacements();
    double push = DOWNHILL_PUSH / mode.stream().mapToDouble(Vector3::length).max().orElseThrow();
    session.endReplay();
    Drawing drawing = saddle.drawing();
    List<Vector3> pushed =
        IntStream.range(0, mode.size())
            .mapToObj(atom -> drawing.atoms().get(atom).position().plus(mode.get(atom).times(push)))
            .toList();
    calculations.run(
        new Calculations.Calculate(Task.OPTIMISE_AND_FREQUENCIES, JobOptions.UNASKED),
        drawing,
        drawing.movedTo(pushed),
        saddle.settings().with(Options.KEEP_SYMMETRY, false),
        done);
  }

  public static Grid vibrations(Outcome outcome, double scale) {
    Grid table =
        scale == 1
            ? new Grid("rrrr", "Mode", "Symmetry", "cm⁻¹", "IR, km/mol")
            : new Grid("rrrrr", "Mode", "Symmetry", "cm⁻¹", "IR, km/mol", "Scaled");
    int number = 0;
    for (Mode mode : outcome.modes()) {
      String[] cells = {
        Integer.toString(++number),
        mode.symmetry(),
        Wording.wavenumber(mode),
        Columns.fixed(mode.irIntensity(), 1),
        mode.wavenumber() < 0 ? "" : Columns.fixed(scale * mode.wavenumber(), 1)
      };
      table.add(Arrays.copyOf(cells, scale == 1 ? 4 : 5));
    }
    return table;
  }

  public static Grid thermochemistry(Result result, JobSettings settings) {
    String kelvin = Columns.brief(settings.temperature());
    String atm = Columns.brief(settings.pressure() / Thermochemistry.STANDARD_PRESSURE);
    Grid table = new Grid("lrl", "Ideal gas, " + kelvin + " K, " + atm + " atm", "Value", "Unit");
    result
        .thermochemistry(settings.temperature(), settings.pressure())
        .ifPresent(gas -> addRows(table, result, gas));
    return table;
  }

  private static void addRows(Grid table, Result result, Thermochemistry gas) {
    double energy = result.energy();
    double kcal = Units.KCAL_MOL_PER_HARTREE;
    table.add("Zero-point energy", Columns.fixed(gas.zeroPointEnergy() * kcal, 2), "kcal/mol");
    table.add("Enthalpy", Columns.fixed(energy + gas.enthalpyCorrection(), 6), "hartree");
    table.add("Gibbs energy", Columns.fixed(energy + gas.gibbsCorrection(), 6), "hartree");
    table.add("Entropy", Columns.fixed(gas.entropy().total() * kcal * 1000, 2), "cal/mol/K");
    table.add("Heat capacity, Cp", Columns.fixed(gas.heatCapacity() * kcal * 1000, 2), "cal/mol/K");
    table.add("Symmetry number", Integer.toString(gas.symmetryNumber()), "");
    if (gas.imaginaryModes() > 0) {
      table.add("Imaginary modes left out", Integer.toString(gas.imaginaryModes()), "");
    }
    Thermochemistry soft =
        result.quasiHarmonicThermochemistry(gas.temperature(), gas.pressure()).orElseThrow();
    table.add(
        "Gibbs, quasi-harmonic", Columns.fixed(energy + soft.gibbsCorrection(), 6), "hartree");
    table.add(
        "Entropy, quasi-harmonic",
        Columns.fixed(soft.entropy().total() * kcal * 1000, 2),
        "cal/mol/K");
  }
}
