package org.initio.editor.view;

import java.awt.CardLayout;
import java.util.List;
import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.initio.editor.session.Plots;
import org.initio.editor.session.Session;
import org.initio.editor.session.Tables;

/** The IR spectrum and the table of modes, either of which animates one, and thermochemistry. */
final class VibrationsTab implements Tab {
  private final Workbench bench;
  private final ChartView spectrum;
  private final TextTable modes = new TextTable("Vibrations");
  private final TextTable thermochemistry = new TextTable("Thermochemistry");
  private final JTextArea saddleText = Widgets.paragraph("");
  private final JPanel saddle;
  private final JComponent spectrumPart;
  private final JButton stop;
  private final JLabel hint = Widgets.label("Click a peak or a row to see it move.");
  private final Page page;
  private Tables shown = Tables.VIBRATIONS;
  private OptionalInt animated = OptionalInt.empty();
  private boolean refreshing;

  VibrationsTab(Workbench bench) {
    this.bench = bench;
    spectrum = new ChartView("Spectrum", 13, peak -> animate(imaginary() + peak));
    stop = Widgets.link("Stop the animation", "Leave the atoms at rest", bench.call("mode", "off"));
    hint.setForeground(Widgets.MUTED);
    saddle =
        Widgets.padded(
            Widgets.lines(
                saddleText,
                Widgets.row(
                    Widgets.small(
                        "Follow it downhill",
                        "Push the atoms along the chosen imaginary mode, optimise, and check again",
                        this::downhill))));
    saddle.setOpaque(true);
    saddle.setBackground(Widgets.WARNING);
    JComponent shape =
        Widgets.row(
            Widgets.label("Width"),
                SettingFields.number(
                    bench,
                    "line-width",
                    "Line width",
                    "The full width of a line at half its height, in cm⁻¹"),
            Widgets.label(" Scale"),
                SettingFields.number(
                    bench,
                    "scale",
                    "Scale factor",
                    "Multiplies the frequencies. Hartree-Fock runs high, and 0.9 is usual for it."));
    spectrumPart = Widgets.lines(spectrum, Widgets.ends(shape, bench.plotLinks(Plots.SPECTRUM)));

    CardLayout cards = new CardLayout();
    JPanel tables = new JPanel(cards);
    JPanel state = Widgets.row(hint, stop);
    state.setPreferredSize(stop.getPreferredSize());
    tables.add(
        Widgets.between(Widgets.lines(saddle, spectrumPart), modes.scrolled(), state), "Spectrum");
    tables.add(thermochemistryPart(), "Thermochemistry");
    Switcher kinds =
        new Switcher(
            List.of("Spectrum", "Thermochemistry"),
            1,
            name -> {
              shown = name.equals("Spectrum") ? Tables.VIBRATIONS : Tables.THERMOCHEMISTRY;
              cards.show(tables, name);
            });
    page =
        new Page(
            Widgets.column(Widgets.ends(kinds.component(), bench.tableLinks(() -> shown)), tables));
    modes.table().setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    modes
        .table()
        .getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!refreshing && !event.getValueIsAdjusting()) {
                animate(modes.table().getSelectedRow());
              }
            });
  }

  @Override
  public String title() {
    return "Vibrations";
  }

  @Override
  public JComponent component() {
    return page.component();
  }

  @Override
  public void refresh() {
    Session session = bench.session();
    boolean computed = bench.outcome().flatMap(outcome -> outcome.result().modes()).isPresent();
    page.show(
        computed,
        bench.withoutResult(
            "Optimise the geometry, then press Frequencies. The IR spectrum, the vibrations and the thermochemistry are then here."));
    refreshing = true;
    modes.show(Tables.VIBRATIONS.of(session));
    thermochemistry.show(Tables.THERMOCHEMISTRY.of(session));
    if (!session.display().animatedMode().equals(animated) || modes.table().getSelectedRow() < 0) {
      animated = session.display().animatedMode();
      animated.ifPresentOrElse(
          row -> modes.table().changeSelection(row, 0, false, false),
          modes.table()::clearSelection);
    }
    refreshing = false;
    int imaginary = imaginary();
    // The spectrum of a saddle point is of no use, and its room goes to the explanation.
    saddle.setVisible(imaginary > 0);
    spectrumPart.setVisible(
        imaginary == 0 || page.component().getHeight() > 44 * Widgets.plainFont().getSize());
    Widgets.update(
        saddleText,
        "A frequency that ends in i is imaginary: the energy falls along that mode, so this structure is not a minimum.");
    spectrum.show(Plots.SPECTRUM.of(session), animated.orElse(-1) - imaginary);
    stop.setVisible(animated.isPresent());
    hint.setVisible(animated.isEmpty());
  }

  private JComponent thermochemistryPart() {
    JComponent conditions =
        Widgets.row(
            Widgets.label("Temperature, K"),
                SettingFields.number(bench, "temperature", "Temperature", "In kelvin"),
            Widgets.label(" Pressure, atm"),
                SettingFields.number(bench, "pressure", "Pressure", "In atmospheres"));
    return Widgets.column(
        conditions,
        thermochemistry.whole(),
        Widgets.remark(
            "Rigid rotor and harmonic oscillators, with unscaled frequencies. Enthalpy and Gibbs energy include the electronic energy. Modes below about 100 cm⁻¹ make the entropy uncertain."));
  }

  private int imaginary() {
    return (int)
        bench.session().outcome().stream()
            .flatMap(outcome -> outcome.modes().stream())
            .filter(mode -> mode.wavenumber() < 0)
            .count();
  }

  private void animate(int place) {
    bench.calls().run("mode", place < 0 ? "off" : Integer.toString(place + 1));
  }

  private void downhill() {
    int chosen = animated.orElse(0);
    bench.calls().run("downhill", Integer.toString(chosen < imaginary() ? chosen + 1 : 1));
  }
}
