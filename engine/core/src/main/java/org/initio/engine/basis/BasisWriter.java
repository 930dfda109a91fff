package org.initio.engine.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.initio.engine.molecule.Element;

/** Writes basis sets as text. */
final class BasisWriter {
  private BasisWriter() {}

  static String nwchem(BasisSet set) {
    StringBuilder text = heading("# ", set);
    for (boolean spherical : new boolean[] {true, false}) {
      StringBuilder block = new StringBuilder();
      for (Map.Entry<Element, ElementBasis> entry : set.elements().entrySet()) {
        if (entry.getValue().spherical() == spherical) {
          for (ShellDefinition shell : writableShells(entry.getValue(), true)) {
            block.append(
                String.format(Locale.ROOT, "%-4s %s\n", entry.getKey().symbol(), type(shell)));
            appendRows(block, shell);
          }
        }
      }
      if (!block.isEmpty()) {
        text.append("BASIS \"ao basis\" ").append(spherical ? "SPHERICAL" : "CARTESIAN");
        text.append('\n').append(block).append("END\n");
      }
    }
    StringBuilder potentials = new StringBuilder();
    set.elements()
        .forEach(
            (element, basis) ->
                basis.potential().ifPresent(core -> nwchem(potentials, element.symbol(), core)));
    if (!potentials.isEmpty()) {
      text.append("ECP\n").append(potentials).append("END\n");
    }
    return text.toString();
  }

  private static void nwchem(StringBuilder text, String symbol, CorePotential potential) {
    text.append(symbol).append(" nelec ").append(potential.coreElectrons()).append('\n');
    appendTerms(text.append(symbol).append(" ul\n"), potential.local());
    for (int l = 0; l < potential.semilocal().size(); l++) {
      text.append(symbol).append(' ').append(CorePotential.PROJECTOR_LETTERS.charAt(l));
      appendTerms(text.append('\n'), potential.semilocal().get(l));
    }
  }

  private static void gaussian(StringBuilder text, String symbol, CorePotential potential) {
    int projectors = potential.semilocal().size();
    text.append(
        String.format(
            Locale.ROOT,
            "%1$s     0\n%1$s-ECP %2$d %3$d\n",
            symbol,
            projectors,
            potential.coreElectrons()));
    for (int l = -1; l < projectors; l++) {
      List<PotentialTerm> terms = l < 0 ? potential.local() : potential.semilocal().get(l);
      text.append(l < 0 ? "" : CorePotential.PROJECTOR_LETTERS.charAt(l) + "-");
      text.append("ul potential\n  ").append(Math.max(1, terms.size())).append('\n');
      appendTerms(text, terms);
    }
  }

  /** Other programs want a row in every part, so an empty one gets a zero. */
  private static void appendTerms(StringBuilder text, List<PotentialTerm> terms) {
    for (PotentialTerm term : terms.isEmpty() ? List.of(new PotentialTerm(2, 1, 0)) : terms) {
      text.append(
          String.format(
              Locale.ROOT, "%d %17s %17s\n", term.power(), term.exponent(), term.coefficient()));
    }
  }

  static String gaussian(BasisSet set) {
    StringBuilder text = heading("! ", set);
    for (Map.Entry<Element, ElementBasis> entry : set.elements().entrySet()) {
      if (!entry.getValue().spherical()) {
        text.append(GaussianText.CARTESIAN_COMMENT).append('\n');
      }
      text.append(entry.getKey().symbol()).append("     0\n");
      for (ShellDefinition shell : writableShells(entry.getValue(), false)) {
        text.append(
            String.format(Locale.ROOT, "%-4s %d   1.00\n", type(shell), shell.exponents().size()));
        appendRows(text, shell);
      }
      text.append(GaussianText.SEPARATOR).append('\n');
    }
    StringBuilder potentials = new StringBuilder();
    set.elements()
        .forEach(
            (element, basis) ->
                basis.potential().ifPresent(core -> gaussian(potentials, element.symbol(), core)));
    if (!potentials.isEmpty()) {
      text.append('\n').append(potentials);
    }
    return text.toString();
  }

  /** Every line is marked, so that a name with a line break stays a comment. */
  private static StringBuilder heading(String mark, BasisSet set) {
    StringBuilder text = new StringBuilder();
    // NWChem also ends a line at a semicolon, and joins lines at a backslash.
    String comment = set.name() + "\n" + set.citation().replace("; ", "\n");
    comment
        .replace(';', ',')
        .replace('\\', '/')
        .lines()
        .forEach(line -> text.append(mark).append(line).append('\n'));
    return text;
  }

  /** Splits the shells that a format cannot hold into one for each contraction. */
  private static List<ShellDefinition> writableShells(ElementBasis basis, boolean generalAllowed) {
    List<ShellDefinition> shells = new ArrayList<>();
    for (ShellDefinition shell : basis.shells()) {
      String letters = letters(shell);
      if (letters.equals("SP") || (generalAllowed && letters.chars().distinct().count() == 1)) {
        shells.add(shell);
      } else {
        shell.contractions().forEach(each -> shells.add(segment(shell.exponents(), each)));
      }
    }
    return shells;
  }

  private static ShellDefinition segment(List<Double> exponents, Contraction contraction) {
    List<Double> used = new ArrayList<>();
    List<Double> coefficients = new ArrayList<>();
    for (int i = 0; i < exponents.size(); i++) {
      if (contraction.coefficients().get(i) != 0) {
        used.add(exponents.get(i));
        coefficients.add(contraction.coefficients().get(i));
      }
    }
    return new ShellDefinition(
        used, List.of(new Contraction(contraction.angularMomentum(), coefficients)));
  }

  private static String letters(ShellDefinition shell) {
    StringBuilder letters = new StringBuilder();
    for (Contraction contraction : shell.contractions()) {
      letters.append(BasisLines.SHELL_LETTERS.charAt(contraction.angularMomentum()));
    }
    return letters.toString();
  }

  private static String type(ShellDefinition shell) {
    String letters = letters(shell);
    return letters.equals("SP") ? letters : letters.substring(0, 1);
  }

  private static void appendRows(StringBuilder text, ShellDefinition shell) {
    for (int i = 0; i < shell.exponents().size(); i++) {
      text.append(String.format(Locale.ROOT, " %17s", shell.exponents().get(i)));
      for (Contraction contraction : shell.contractions()) {
        text.append(String.format(Locale.ROOT, " %17s", contraction.coefficients().get(i)));
      }
      text.append('\n');
    }
  }
}
