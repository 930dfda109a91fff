package org.initio.editor.view;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.initio.editor.session.Session;
import org.initio.editor.session.Wording;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.request.Method;
import org.initio.plugin.job.JobSettings;

/** Method, basis, charge and multiplicity for this window's next job. */
final class SettingsTab implements Tab {
  private static final int LARGEST_CHARGE = 8;
  private static final int LARGEST_MULTIPLICITY = 12;
  private static final String EXPLANATION =
      """
      The default basis becomes def2-SVP if there is an element beyond xenon.

      HF is restricted for a singlet, and unrestricted otherwise.

      The automatic charge is the sum of the formal charges, and the automatic multiplicity is the \
      lowest possible. Choose the multiplicity yourself for a triplet such as O\u2082.""";

  private record Choice(String text, UnaryOperator<JobSettings> change) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final Session session;
  private final JPanel names = new JPanel(new GridLayout(0, 1, 0, Widgets.GAP));
  private final JPanel fields = new JPanel(new GridLayout(0, 1, 0, Widgets.GAP));
  private final JPanel page;

  SettingsTab(Session session) {
    this.session = session;
    JPanel form = new JPanel(new BorderLayout(Widgets.GAP, 0));
    form.add(names, BorderLayout.WEST);
    form.add(fields);
    page = Widgets.padded(Widgets.column(form, Widgets.paragraph(EXPLANATION)));
    addField(
        "Method",
        Arrays.stream(Method.values())
            .map(method -> new Choice(name(method), settings -> settings.withMethod(method)))
            .toList());
    addField(
        "Core",
        List.of(
            new Choice("Frozen in MP2 and CISD", settings -> settings.with("all-electron", "false")),
            new Choice("Correlated too", settings -> settings.with("all-electron", "true"))));
    addField("Basis", bases());
    addField("Charge", numbers("charge", -LARGEST_CHARGE, LARGEST_CHARGE, Wording::signed));
    addField(
        "Multiplicity",
        numbers("multiplicity", 1, LARGEST_MULTIPLICITY, SettingsTab::multiplicity));
    addBox("Core polarisation", PolarisationField.of(session));
  }

  /** The level, and whatever else departs from the automatic choice. */
  static String summary(JobSettings settings) {
    String basis =
        settings.basis().isEmpty() ? BasisLibrary.DEFAULT_NAME : String.join(" ", settings.basis());
    List<String> parts = new ArrayList<>(List.of(name(settings.method()) + "/" + basis));
    settings.frozenOrbitals().ifPresent(count -> parts.add(count == 0 ? "all electrons" : count + " frozen"));
    settings.charge().ifPresent(charge -> parts.add("charge " + Wording.signed(charge)));
    settings.multiplicity().ifPresent(multiplicity -> parts.add(Wording.spin(multiplicity)));
    if (!settings.corePolarisation().isEmpty()) {
      parts.add("core polarisation");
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
    // Only this tab changes the settings, and the first choice of each field is the default.
  }

  private void addField(String name, List<Choice> choices) {
    JComboBox<Choice> box = new JComboBox<>(choices.toArray(Choice[]::new));
    box.setMaximumRowCount(2 * LARGEST_CHARGE + 2);
    box.addActionListener(
        event ->
            session.setSettings(
                box.getItemAt(box.getSelectedIndex()).change().apply(session.settings())));
    addBox(name, box);
  }

  private void addBox(String name, JComboBox<?> box) {
    box.setFont(Widgets.plainFont());
    box.setName(name);
    JLabel label = Widgets.label(name);
    label.setLabelFor(box);
    names.add(label);
    fields.add(box);
  }

  private static List<Choice> bases() {
    List<Choice> choices = new ArrayList<>();
    choices.add(
        new Choice(
            "Default: " + BasisLibrary.DEFAULT_NAME, settings -> settings.withBasis(List.of())));
    for (String name : BasisLibrary.names()) {
      choices.add(new Choice(name, settings -> settings.withBasis(List.of(name))));
    }
    return choices;
  }

  private static List<Choice> numbers(String keyword, int from, int to, IntFunction<String> text) {
    List<Choice> choices = new ArrayList<>();
    choices.add(new Choice("Automatic", settings -> settings.with(keyword, "auto")));
    IntStream.rangeClosed(from, to)
        .mapToObj(n -> new Choice(text.apply(n), s -> s.with(keyword, Integer.toString(n))))
        .forEach(choices::add);
    return choices;
  }

  private static String multiplicity(int multiplicity) {
    String name = Wording.spin(multiplicity);
    return name.endsWith("et") ? multiplicity + " (" + name + ")" : Integer.toString(multiplicity);
  }

  private static String name(Method method) {
    return method.keyword().toUpperCase(Locale.ROOT);
  }
}
