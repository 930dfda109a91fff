package org.initio.plugin.reproduce;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.atomic.Parameter;
import org.initio.engine.atomic.Subshell;
import org.initio.plugin.literature.Quantity;
import org.initio.plugin.literature.Row;

/** One line of the thesis's table, and the parameters that it is to be computed with. */
final class MaclaganLine {
  private static final Pattern SETTING =
      Pattern.compile("\\b(2p|3s|3p|3d|4s|4p|beta|lam|mix_alpha|theta)=(\\d[\\d.]*)(?:/(\\d))?");
  private static final Pattern ALL_EXPONENTS = Pattern.compile("exponents ([\\d. ]+)");

  private final Map<String, String> cells;

  MaclaganLine(Map<String, String> cells) {
    this.cells = cells;
  }

  String cell(String column) {
    return Objects.requireNonNull(cells.get(column));
  }

  String table() {
    return cell("table");
  }

  /** Which number it is, without saying where it is evaluated. */
  String quantity() {
    return cell("quantity").replace("_at_printed", "");
  }

  Row row(Quantity kind) {
    String[] fraction = cell("printed").split("/", -1);
    Optional<BigDecimal> printed =
        Row.figure(fraction[0])
            .map(
                top ->
                    fraction.length == 1
                        ? top
                        : top.divide(
                            new BigDecimal(fraction[1]), kind.decimals(), RoundingMode.HALF_EVEN));
    return new Row(
        table(),
        cell("system"),
        cell("state") + ", " + cell("zeta") + " zeta",
        kind,
        cell("quantity"),
        printed,
        Optional.empty(),
        Row.figure(cell("recomputed")),
        cell("note"));
  }

  boolean isIntegral() {
    return quantity().matches("(S[_(]|V_[nF]|[IJK]\\(|[FGR]\\d\\(|\\(|mix_alpha_max).*");
  }

  /** Table 2.17 analyses one set of exponents, and optimises nothing. */
  boolean isAtPrinted() {
    return cell("quantity").endsWith("_at_printed") || table().equals("2.17");
  }

  /** What the thesis kept fixed while it optimised the rest. */
  Map<Parameter, Double> heldInOptimum(List<MaclaganLine> all) {
    Map<Parameter, Double> held = settingsIn(cell("state"));
    if (table().equals("5.1")) {
      held.putAll(settingsIn(stated(all, "E_rel")));
    } else if (cell("state").equals("sp6 2S with CI")) {
      held.putAll(settingsIn(cell("note") + stated(all, "E_rel")));
    } else if (cell("zeta").equals("double") && table().matches("2\\.[56]")) {
      held.putAll(settingsIn(stated(all, "E_rel_at_printed")));
    }
    return held;
  }

  /** The printed parameters of this line's state, and those that only a note gives. */
  Map<Parameter, Double> inputs(List<MaclaganLine> all) {
    Map<Parameter, Double> values = heldInOptimum(all);
    for (MaclaganLine other : ofSameState(all)) {
      Parameter.named(other.cell("quantity"))
          .filter(
              parameter ->
                  parameter.compareTo(Parameter.ZETA_3S) >= 0 && !other.cell("printed").isEmpty())
          .ifPresent(parameter -> values.put(parameter, Double.valueOf(other.cell("printed"))));
      Matcher listed = ALL_EXPONENTS.matcher(other.cell("note"));
      if (listed.matches()) {
        String[] exponents = listed.group(1).split(" ", -1);
        for (int i = 0; i < exponents.length; i++) {
          values.put(
              Parameter.exponentOf(List.of(Subshell.values()).get(i)),
              Double.valueOf(exponents[i]));
        }
      }
    }
    values.putAll(settingsIn(isIntegral() ? cell("note") : stated(all, "E_rel_at_printed")));
    return values;
  }

  /** Reads words such as "3d=0.860" and "theta=2/3". */
  static Map<Parameter, Double> settingsIn(String text) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Matcher setting = SETTING.matcher(text); setting.find(); ) {
      String name = setting.group(1);
      String label =
          name.equals("lam")
              ? "lambda_3d"
              : name.equals("beta") ? "beta_3d" : name.length() == 2 ? "zeta_" + name : name;
      double divisor = setting.group(3) == null ? 1 : Double.parseDouble(setting.group(3));
      values.put(
          Parameter.named(label).orElseThrow(), Double.parseDouble(setting.group(2)) / divisor);
    }
    return values;
  }

  /** The note on one quantity of this line's state. */
  private String stated(List<MaclaganLine> all, String quantity) {
    return ofSameState(all).stream()
        .filter(other -> other.cell("quantity").equals(quantity))
        .map(other -> other.cell("note"))
        .findFirst()
        .orElse("");
  }

  /** Table 2.6 gives the radii of the orbitals of Table 2.5. */
  private List<MaclaganLine> ofSameState(List<MaclaganLine> all) {
    String source = table().equals("2.6") ? "2.5" : table();
    return all.stream()
        .filter(
            other ->
                other.table().equals(source)
                    && other.cell("state").equals(cell("state"))
                    && other.cell("system").equals(cell("system"))
                    && other.cell("zeta").equals(cell("zeta")))
        .toList();
  }
}
