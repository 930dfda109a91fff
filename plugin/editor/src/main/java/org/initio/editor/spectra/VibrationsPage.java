package org.initio.editor.spectra;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.util.List;
import java.util.OptionalInt;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import org.initio.editor.model.Outcome;
import org.initio.editor.panel.Page;
import org.initio.editor.panel.Table;
import org.initio.editor.panel.Ui;
import org.initio.editor.settings.SettingFields;
import org.initio.editor.widgets.ChartView;
import org.initio.editor.widgets.SharedRoom;
import org.initio.editor.widgets.TabBar;
import org.initio.editor.widgets.TextTable;
import org.initio.editor.widgets.Widgets;
import org.initio.plugin.job.Options;

/** The IR spectrum and the table of modes, either of which animates one, and thermochemistry. */
final class VibrationsPage extends Page {
  private final Vibrations vibrations;
  private final ChartView spectrum;
  private final TextTable modes = new TextTable("Vibrations");
  private final TextTable thermochemistry = new TextTable("Thermochemistry");
  private final JPanel saddle;
  private final JButton stop;
  private final JLabel hint = Widgets.hint("Click a peak or a row to see it move.");
  private Table shown;
  private boolean newModes;
  private OptionalInt animated = OptionalInt.empty();
  private boolean refreshing;

  VibrationsPage(Ui ui, Vibrations vibrations) {
    super(ui, "Vibrations");
    this.vibrations = vibrations;
    shown = vibrations.modes;
    spectrum =
        new ChartView("Spectrum", vibrations.spectrum, 9, peak -> animate(imaginary() + peak));
    stop = Widgets.link("Stop the animation", "Leave the atoms at rest", () -> animate(-1));

    String tip = "Push the atoms along the chosen imaginary mode, optimise, and check again";
    JButton downhill = Widgets.small("Follow it downhill", tip, this::downhill);
    JLabel saddleText = Widgets.label("Imaginary mode: not a minimum.");
    saddleText.setToolTipText(
        "A frequency that ends in i is imaginary: the energy falls along that mode");
    saddle = Widgets.ends(saddleText, downhill);
    saddle.setBorder(BorderFactory.createEmptyBorder(1, Widgets.GAP / 2, 1, 1));
    saddle.setOpaque(true);
    saddle.setBackground(Widgets.WARNING);
    JComponent shape =
        Widgets.row(
            Widgets.label("Width"), SettingFields.number(ui, Options.LINE_WIDTH),
            Widgets.label(" Scale"), SettingFields.number(ui, Options.SCALE));
    JComponent spectrumPart =
        Widgets.lines(spectrum, Widgets.ends(shape, ui.plotLinks(vibrations.spectrum)));

    CardLayout cards = new CardLayout();
    JPanel tables = new JPanel(cards);
    JPanel state = Widgets.row(hint, stop);
    state.setPreferredSize(stop.getPreferredSize());
    JPanel list = Widgets.lines(modes.scrolled(), state);
    JPanel both = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    both.add(saddle, BorderLayout.NORTH);
    both.add(new SharedRoom(spectrumPart, list, 0.55));
    tables.add(both, "Spectrum");
    tables.add(thermochemistryPart(), "Thermochemistry");
    TabBar kinds =
        new TabBar(
            List.of("Spectrum", "Thermochemistry"),
            1,
            name -> {
              shown = name.equals("Spectrum") ? vibrations.modes : vibrations.thermochemistry;
              cards.show(tables, name);
            });
    setContent(
        Widgets.padded(
            Widgets.column(Widgets.ends(kinds.component(), ui.tableLinks(() -> shown)), tables)));
    modes.table().setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    ListSelectionModel rows = modes.table().getSelectionModel();
    rows.addListSelectionListener(
        event -> {
          if (!refreshing && !event.getValueIsAdjusting()) {
            animate(modes.table().getSelectedRow());
          }
        });
    ui.session()
        .onNewResult(
            outcome -> newModes = !outcome.modes().isEmpty() && outcome.refinedFrom().isEmpty());
    ui.session().observe(this::comeForwardWithNewModes);
  }

  private void comeForwardWithNewModes() {
    if (newModes) {
      newModes = false;
      ui.panel().turnTo(this);
    }
  }

  @Override
  protected int leastLines() {
    return 27;
  }

  @Override
  protected List<String> statedMessages() {
    return ui.outcome().map(it -> it.warningsCoded("imaginary-modes")).orElse(List.of());
  }

  @Override
  public boolean givesWayTo(Outcome outcome) {
    return outcome.modes().isEmpty();
  }

  @Override
  public void refresh() {
    boolean computed = ui.outcome().flatMap(outcome -> outcome.result().modes()).isPresent();
    showIf(
        computed,
        ui.withoutResult(
            "Optimise the geometry, then press Frequencies. The IR spectrum, the vibrations and the thermochemistry are then here."));
    refreshing = true;
    modes.show(vibrations.modes.grid());
    thermochemistry.show(vibrations.thermochemistry.grid());
    if (!vibrations.animated().equals(animated) || modes.table().getSelectedRow() < 0) {
      animated = vibrations.animated();
      animated.ifPresentOrElse(
          row -> modes.table().changeSelection(row, 0, false, false),
          modes.table()::clearSelection);
    }
    refreshing = false;
    int imaginary = imaginary();
    saddle.setVisible(imaginary > 0);
    spectrum.refresh(animated.orElse(-1) - imaginary);
    stop.setVisible(animated.isPresent());
    hint.setVisible(animated.isEmpty());
  }

  private JComponent thermochemistryPart() {
    JComponent conditions =
        Widgets.row(
            Widgets.label("Temperature, K"), SettingFields.number(ui, Options.TEMPERATURE),
            Widgets.label(" Pressure, atm"), SettingFields.number(ui, Options.PRESSURE));
    return Widgets.column(
        conditions,
        thermochemistry.whole(),
        Widgets.remark(
            "Rigid rotor and harmonic oscillators, with unscaled frequencies. Enthalpy and Gibbs energy include the electronic energy. Modes below about 100 cm⁻¹ make the entropy uncertain; the quasi-harmonic values treat them as free rotors, and are then the better choice."));
  }

  private int imaginary() {
    return ui.session().outcome().map(Outcome::imaginaryModes).orElse(0);
  }

  private void animate(int place) {
    ui.send(new Vibrations.Animate(place < 0 ? OptionalInt.empty() : OptionalInt.of(place)));
  }

  private void downhill() {
    int chosen = animated.orElse(0);
    ui.send(new Vibrations.FollowDownhill(chosen < imaginary() ? chosen : 0));
  }
}
