package org.initio.editor.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.host.Overlays;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.Label;
import org.initio.editor.host.Overlays.LegendEntry;
import org.initio.editor.model.Measurements;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.Wording;
import org.initio.editor.overlay.Colours;
import org.initio.editor.overlay.Layer;
import org.initio.editor.overlay.Overlay;
import org.initio.editor.overlay.ResultDisplay;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.panel.Table;
import org.initio.editor.result.ChargeScheme;
import org.initio.editor.result.DerivedProperties;
import org.initio.editor.result.Results;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.write.Columns;
import org.initio.plugin.write.Grid;

/** Charges, bonds and angles: on the molecule, and in tables. */
public final class StructureDetails implements Feature, Overlay {
  /** Chooses which charges are drawn, and draws them. */
  record ShowCharges(ChargeScheme scheme) implements Command {}

  /** Lights atoms, bonds or angles, each given as its atoms' places, and so their rows. */
  record Light(List<List<Integer>> rows) implements Command {
    @Override
    public boolean dismissesFailure() {
      return false;
    }
  }

  static final Layer CHARGES = new Layer("charges", "Charge labels");
  static final Layer CHARGE_COLOURS = new Layer("charge-colours", "Charge colours");
  static final Layer BOND_ORDERS =
      new Layer("bond-orders", "Bond orders", it -> it.result().wavefunction().isPresent());
  static final Layer LENGTHS = new Layer("lengths", "Bond lengths");
  static final Layer ANGLES = new Layer("angles", "Bond angles");
  static final Layer GHOST = new Layer("ghost", "Starting structure", Outcome::hasStart);

  static final List<Layer> CHECK_BOXES =
      List.of(
          CHARGES,
          LENGTHS,
          CHARGE_COLOURS,
          ANGLES,
          Layer.NUMBERS,
          BOND_ORDERS,
          Layer.DIPOLE,
          GHOST,
          Layer.CAPTION);

  final List<Table> tables;
  private final Session session;
  private final ResultDisplay display;
  private final Overlays overlays;
  private final Results results;
  private ChargeScheme scheme = ChargeScheme.MULLIKEN;
  private List<List<Integer>> lit = List.of();

  public StructureDetails(Session session, Results results) {
    this.session = session;
    overlays = session.display().canvas();
    this.results = results;
    display = session.display();
    tables =
        List.of(
            Table.of("charges", session, it -> charges(it, results.propertiesSoFar(it))),
            Table.of("bonds", session, it -> bonds(it, results.propertiesSoFar(it))),
            Table.of("angles", session, StructureDetails::angles));
  }

  @Override
  public void register(Registry registry) {
    display.add(this, Layer.NUMBERS, CHARGES, CHARGE_COLOURS, BOND_ORDERS, LENGTHS, ANGLES, GHOST);
    registry.handle(ShowCharges.class, this::showCharges);
    registry.handleAtOnce(Light.class, this::light);
    registry.call("highlight", this::parseHighlight);
    session.commands().before(Command.ClearOverlays.class, command -> lit = List.of());
    List<ChargeScheme> schemes = List.of(ChargeScheme.values());
    registry.call(
        "charges",
        words ->
            new ShowCharges(Words.choice(String.join(" ", words), schemes, ChargeScheme::title)));
    tables.forEach(registry::add);
    registry.page(ui -> new StructurePage(ui, this));
  }

  ChargeScheme scheme() {
    return scheme;
  }

  List<List<Integer>> lit() {
    return lit;
  }

  @Override
  public void paint(Outcome shown) {
    overlays.showGhost(
        display.shows(GHOST) && shown.hasStart()
            ? Optional.of(shown.drawing().movedTo(shown.start()))
            : Optional.empty());
    results.properties(shown).ifPresent(known -> label(shown, known));
  }

  @Override
  public List<LegendEntry> legend(Outcome shown) {
    Optional<DerivedProperties> known = results.properties(shown);
    if (known.isEmpty()) {
      return List.of();
    }
    List<LegendEntry> legend = new ArrayList<>();
    boolean orders = display.shows(BOND_ORDERS) && BOND_ORDERS.appliesTo().test(shown);
    if (display.shows(LENGTHS)) {
      legend.add(new Chip("Bond lengths in Å" + (orders ? ", and orders" : ""), Labels.BOND));
    } else if (orders) {
      legend.add(new Chip("Mayer bond orders", Labels.BOND));
    }
    String title = scheme.title() + " charges";
    if (display.shows(CHARGE_COLOURS)) {
      legend.add(Colours.scale(title, Labels.fullCharge(known.get().charges(scheme)), 2));
    } else if (display.shows(CHARGES)) {
      legend.add(new Chip(title, Colours.PLAIN));
    }
    return legend;
  }

  @Override
  public void cleared() {
    lit = List.of();
  }

  private Command parseHighlight(List<String> words) {
    if (Words.isOff(words)) {
      return new Light(List.of());
    }
    int count = session.requireOutcome().drawing().atoms().size();
    List<List<Integer>> rows = words.stream().map(Words::atoms).toList();
    if (rows.isEmpty() || !rows.stream().allMatch(row -> isRow(row, count))) {
      throw new BadInputException(
          "Give \"initio:highlight\" one, two or three different atoms from 1 to "
              + count
              + ", as in 2,1,3, or off.");
    }
    return new Light(rows);
  }

  private static boolean isRow(List<Integer> atoms, int count) {
    return atoms.size() <= 3
        && atoms.stream().filter(it -> it >= 0 && it < count).distinct().count() == atoms.size();
  }

  /** A click may arrive just after its result has given way to that of a smaller molecule. */
  private void light(Light command) {
    if (!command.rows().isEmpty()) {
      session.endReplay();
    }
    int count = session.outcome().map(it -> it.drawing().atoms().size()).orElse(0);
    lit = command.rows().stream().filter(row -> isRow(row, count)).toList();
    display.repaint();
  }

  private void showCharges(ShowCharges command, CompletableFuture<Void> done) {
    scheme = command.scheme();
    if (!display.shows(CHARGE_COLOURS)) {
      display.set(CHARGES, true);
    }
    session.redraw(done);
  }

  private void label(Outcome shown, DerivedProperties known) {
    List<Double> charges = known.charges(scheme);
    List<Label> labels =
        new ArrayList<>(
            Labels.bonds(shown, known, display.shows(LENGTHS), display.shows(BOND_ORDERS)));
    if (display.shows(CHARGES)) {
      labels.addAll(Labels.charges(shown.drawing(), charges));
    }
    if (display.shows(ANGLES)) {
      labels.addAll(Labels.angles(shown));
    }
    overlays.showLabels(labels);
    overlays.showHighlights(
        lit.stream()
            .filter(row -> row.size() > 1 || !charges.isEmpty())
            .map(row -> Labels.highlight(shown.drawing(), charges, row))
            .toList());
    overlays.colourAtoms(
        shown.drawing(), display.shows(CHARGE_COLOURS) ? Labels.colours(charges) : List.of());
  }

  private static Grid charges(Outcome outcome, DerivedProperties properties) {
    Grid table = new Grid("lrrr", "Atom", "Mulliken", "Loewdin", "Fitted");
    for (int atom = 0; atom < outcome.drawing().atoms().size(); atom++) {
      List<String> cells =
          new ArrayList<>(List.of(Wording.atoms(outcome.drawing(), List.of(atom))));
      for (ChargeScheme scheme : ChargeScheme.values()) {
        List<Double> charges = properties.charges(scheme);
        cells.add(charges.isEmpty() ? "" : Wording.change(charges.get(atom), 3));
      }
      table.add(cells.toArray(String[]::new));
    }
    return table;
  }

  private static Grid bonds(Outcome outcome, DerivedProperties properties) {
    Grid table = new Grid("lrrr", "Bond", "Length, Å", "Moved", "Mayer order");
    for (List<Integer> bond : Measurements.bonds(outcome.drawing())) {
      table.add(
          Wording.atoms(outcome.drawing(), bond),
          Measurements.text(outcome.drawing().positions(), bond),
          Measurements.change(outcome, bond),
          properties.bondOrder(bond).map(order -> Columns.fixed(order, 2)).orElse(""));
    }
    return table;
  }

  private static Grid angles(Outcome outcome) {
    Grid table = new Grid("lrr", "Angle", "Degrees", "Moved");
    for (List<Integer> angle : Measurements.angles(outcome.drawing())) {
      table.add(
          Wording.atoms(outcome.drawing(), angle),
          Measurements.text(outcome.drawing().positions(), angle),
          Measurements.change(outcome, angle));
    }
    return table;
  }
}
