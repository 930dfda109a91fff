package org.initio.plugin.reproduce;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.initio.engine.Engine;
import org.initio.engine.atomic.AtomProblem;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.atomic.AtomicState;
import org.initio.engine.atomic.Configuration;
import org.initio.engine.atomic.Interaction;
import org.initio.engine.atomic.Parameter;
import org.initio.engine.atomic.Term;
import org.initio.engine.atomic.ValenceState;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.plugin.atom.AtomOptions;

/**
 * One atom of the thesis, named as its table names it.
 *
 * @param system an atom or ion, a bond such as "S-F", or a fluoride
 */
record MaclaganCase(String system, String state, boolean doubleZeta, Map<Parameter, Double> held)
    implements Calculation<AtomSolution> {
  static final double LEAST_COST = 0.02;

  private static final Pattern SHELL = Pattern.compile("(?<=^| )4([sp])|([spd])(\\d?)");
  private static final Pattern TERM = Pattern.compile(" (?:\\((\\d[SPD])\\))?(\\d[SPDFG])");

  /** The terms of the p4 parent, in the order in which their levels rise. */
  private static final List<String> PARENTS = List.of("3P", "1D", "1S");

  static MaclaganCase of(MaclaganLine line, Map<Parameter, Double> held) {
    // These rows are of the octahedral state, at a mixing that the thesis chose for orthogonality.
    String state = line.table().matches("5\\.[234]") ? "octahedral" : line.cell("state");
    return new MaclaganCase(line.cell("system"), state, line.cell("zeta").equals("double"), held);
  }

  static Optional<ValenceState> valenceState(String state) {
    String words = state.toLowerCase(Locale.ROOT).replace("square ", "square-");
    return Stream.of("tetrahedral", "octahedral", "bipyramid", "square-pyramid", "t-shape")
        .filter(words::contains)
        .findFirst()
        .map(shape -> ValenceState.named(words.contains(" 4s ") ? shape + "-4s" : shape));
  }

  MaclaganCase inSingleZeta() {
    return new MaclaganCase(system, state, false, MaclaganLine.settingsIn(state));
  }

  @Override
  public String title() {
    return system + " " + state;
  }

  @Override
  public double cost() {
    return LEAST_COST * (doubleZeta ? 3 : 1) * (isFluoride() ? 5 : 1);
  }

  @Override
  public AtomSolution run(Engine engine, Context context) {
    Element element = Element.ofSymbol(system.replaceFirst("\\+?(-F|F\\d)?$", "")).orElseThrow();
    AtomProblem problem =
        AtomProblem.of(element, stateOf(element)).withDoubleZeta(doubleZeta).holding(held);
    if (isFluoride() && problem.state() instanceof ValenceState valence) {
      problem = problem.withField(valence.fluorinesAt(AtomOptions.usualBondLength(element)));
    }
    return (state.endsWith("exchange") ? problem.withExchange() : problem).solve(context);
  }

  private boolean isFluoride() {
    return system.matches(".*F\\d");
  }

  private AtomicState stateOf(Element element) {
    Optional<ValenceState> valence = valenceState(state);
    if (valence.isPresent()) {
      return valence.get();
    } else if (state.equals("ground term")) {
      return Configuration.ground(AtomProblem.valenceElectrons(element)).terms().get(0);
    } else if (state.endsWith(" average")) {
      return configuration(state.replace(" average", ""));
    } else if (state.endsWith("with CI")) {
      return new Interaction(term(state), term(state.startsWith("sp6") ? "s2p4d 2S" : "sp6 2S"));
    }
    return term(state);
  }

  /** Reads "s2p4d" and "sp5 4s". */
  private static Configuration configuration(String text) {
    StringJoiner words = new StringJoiner(" ");
    for (Matcher shell = SHELL.matcher(text); shell.find(); ) {
      words.add(shell.group(1) == null ? "3" + shell.group() : shell.group());
    }
    return Configuration.parse(words.toString());
  }

  /**
   * Reads "sp5d 4F" and "s2p4d (1D)2P": each lower parent that gives the term adds a root below.
   */
  private static Term term(String text) {
    Matcher symbol = TERM.matcher(text);
    if (!symbol.find()) {
      throw new IllegalArgumentException(text);
    }
    Configuration configuration = configuration(text.substring(0, symbol.start()));
    int l = Term.parse(configuration, symbol.group(2)).angularMomentum();
    List<String> lower =
        symbol.group(1) == null ? List.of() : PARENTS.subList(0, PARENTS.indexOf(symbol.group(1)));
    long below =
        lower.stream().filter(parent -> Math.abs(l - 2) <= "SPD".indexOf(parent.charAt(1))).count();
    return Term.parse(configuration, symbol.group(2) + ":" + (below + 1));
  }
}
