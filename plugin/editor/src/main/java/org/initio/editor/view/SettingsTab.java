package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.initio.editor.session.Level;
import org.initio.editor.session.Session;
import org.initio.editor.session.Wording;
import org.initio.editor.view.SettingFields.Choice;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.request.Method;
import org.initio.plugin.job.JobSettings;

/** The level of theory and the state for this window's next job. */
final class SettingsTab implements Tab {
  private static final int LARGEST_CHARGE = 8;
  private static final int LARGEST_MULTIPLICITY = 12;
  private static final Choice AUTOMATIC = new Choice("Automatic", "auto");
  private static final String EXPLANATION =
      "The automatic charge is the sum of the formal charges, and the automatic spin is the lowest. Choose it yourself for a triplet such as O₂. The level is remembered for next time; charge, spin and occupation are not.";

  private final Workbench bench;
  private final JPanel names = new JPanel(new GridLayout(0, 1, 0, Widgets.GAP / 2));
  private final JPanel fields = new JPanel(new GridLayout(0, 1, 0, Widgets.GAP / 2));
  private final JCheckBox allElectron;
  private final JComponent page;

  SettingsTab(Workbench bench) {
    this.bench = bench;
    addFields();
    allElectron =
        SettingFields.flag(
            bench,
            "all-electron",
            "Correlate the core electrons too",
            settings -> settings.frozenOrbitals().orElse(1) == 0);
    JPanel form = new JPanel(new BorderLayout(Widgets.GAP, 0));
    form.add(names, BorderLayout.WEST);
    form.add(fields);
    page =
        Sheet.of(
            Widgets.padded(
                Widgets.lines(
                    form,
                    allElectron,
                    SettingFields.flag(
                        bench,
                        "keep-symmetry",
                        "Keep the symmetry, even on a saddle point",
                        JobSettings::keepSymmetry),
                    Widgets.row(
                        Widgets.small(
                            "Estimate the cost",
                            "The time and memory of an optimisation with these settings",
                            bench.call("estimate")),
                        Widgets.small(
                            "Reset", "Back to the default settings", bench.call("reset-settings"))),
                    Widgets.remark(EXPLANATION))));
  }

  /** The level, and whatever else departs from the automatic choice. */
  static String summary(Session session) {
    Level level = Level.of(session);
    JobSettings settings = level.settings();
    List<String> parts =
        new ArrayList<>(
            List.of(
                (level.differs() ? "next: " : "") + name(settings.method()) + "/" + level.basis()));
    settings.charge().ifPresent(charge -> parts.add("charge " + Wording.signed(charge)));
    settings.multiplicity().ifPresent(multiplicity -> parts.add(Wording.spin(multiplicity)));
    settings.occupation().ifPresent(occupation -> parts.add(occupation.toString()));
    if (settings.frozenOrbitals().orElse(1) == 0 && !settings.method().keyword().endsWith("hf")) {
      parts.add("all electrons");
    }
    if (!settings.corePolarisation().isEmpty()) {
      parts.add("polarised cores");
    }
    if (settings.keepSymmetry()) {
      parts.add("symmetry kept");
    }
    if (!session.frozen().descriptions().isEmpty()) {
      parts.add(session.frozen().descriptions().size() + " frozen");
    }
    return String.join(", ", parts);
  }

  @Override
  public String title() {
    return "Settings";
  }

  @Override
  public JComponent component() {
    return page;
  }

  @Override
  public void refresh() {
    allElectron.setEnabled(!bench.session().settings().method().keyword().endsWith("hf"));
  }

  private void addFields() {
    addList(
        "method",
        "Method",
        Stream.of(Method.values())
            .map(method -> new Choice(name(method) + ": " + purpose(method), method.keyword())));
    JComponent bases =
        SettingFields.list(
            bench,
            "basis",
            "Basis",
            Stream.concat(
                    Stream.of(new Choice("Default: " + BasisLibrary.DEFAULT_NAME, "auto")),
                    BasisLibrary.names().stream().map(name -> new Choice(name, name)))
                .toList());
    add(
        "Basis",
        Widgets.ends(
            bases,
            Widgets.small(
                "File…",
                "A basis in NWChem or Gaussian format",
                () ->
                    bench
                        .files()
                        .open(
                            "Choose a basis file",
                            file -> bench.calls().run("set", "basis=" + file)))));
    addList(
        "functions",
        "d and f",
        Stream.of(
            new Choice("As the basis defines them", "auto"),
            new Choice("Cartesian (6d, 10f)", "cartesian"),
            new Choice("Spherical (5d, 7f)", "spherical")));
    addList("charge", "Charge", numbers(-LARGEST_CHARGE, LARGEST_CHARGE, Wording::signed));
    addList(
        "multiplicity",
        "Multiplicity",
        numbers(1, LARGEST_MULTIPLICITY, SettingsTab::multiplicity));
    add(
        "Occupation",
        SettingFields.text(
            bench,
            "occupation",
            "Occupation",
            "Empty for the lowest state. Else name the unpaired electrons, as in b1, or count them, as in a1=3/2.",
            UnaryOperator.identity()));
    add(
        "Core polarisation",
        SettingFields.text(
            bench,
            "core-polarisation",
            "Core polarisation",
            "Empty for none. Type built-in for Kaupp-4s4p5d, or an element's polarisability and cutoff, as in Ba=10.16,0.235.",
            UnaryOperator.identity()));
    addList(
        "convergence",
        "Convergence",
        Stream.of(new Choice("Default", "default"), new Choice("Tight", "tight")));
  }

  private void addList(String setting, String name, Stream<Choice> choices) {
    add(name, SettingFields.list(bench, setting, name, choices.toList()));
  }

  private void add(String name, JComponent field) {
    JLabel label = Widgets.label(name);
    label.setLabelFor(field);
    names.add(label);
    fields.add(field);
  }

  private static Stream<Choice> numbers(int from, int to, IntFunction<String> text) {
    return Stream.concat(
        Stream.of(AUTOMATIC),
        IntStream.rangeClosed(from, to)
            .mapToObj(n -> new Choice(text.apply(n), Integer.toString(n))));
  }

  private static String multiplicity(int multiplicity) {
    String name = Wording.spin(multiplicity);
    return name.endsWith("et") ? multiplicity + " (" + name + ")" : Integer.toString(multiplicity);
  }

  private static String name(Method method) {
    return method.keyword().toUpperCase(Locale.ROOT);
  }

  private static String purpose(Method method) {
    return switch (method) {
      case HF -> "RHF or UHF, as the spin needs";
      case RHF -> "all electrons paired";
      case UHF -> "own orbitals for each spin";
      case ROHF -> "open shell, pure spin";
      case MP2 -> "with correlation, slower";
      case CISD -> "for very small molecules";
      case CISD_Q -> "with Davidson's correction";
    };
  }
}
