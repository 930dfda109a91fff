package org.initio.editor.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.plugin.atom.Analysis;
import org.initio.plugin.atom.AtomWording;
import org.initio.plugin.atom.HartreeFockCheck;

/** Answers the script call {@code initio:d-orbitals}, and passes the other calls on. */
public final class DOrbitalCalls implements Function<String, Future<?>> {
  private static final Pattern OPTION =
      Pattern.compile(
          "(?is)(atom(?==\\d{1,6}$)|state|hartree-fock(?==(?:on|off|true|false)$))=(.*)");

  private final DOrbitalSession orbitals;
  private final Function<String, Future<?>> others;

  public DOrbitalCalls(DOrbitalSession orbitals, Function<String, Future<?>> others) {
    this.orbitals = orbitals;
    this.others = others;
  }

  @Override
  public Future<?> apply(String call) {
    List<String> words = ScriptOptions.words(call);
    String command = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    if (command.equals("d-orbitals")) {
      CompletableFuture<Void> ended = new CompletableFuture<>();
      orbitals.request(ended, done -> start(options(words.subList(1, words.size())), done));
      return ended;

    } else if (command.equals("cancel")) {
      orbitals.cancel();
    }
    return others.apply(call);
  }

  static Map<String, Object> variables(Analysis analysis, Optional<HartreeFockCheck> check) {
    Map<String, Object> variables = new HashMap<>(ScriptVariables.failure(""));
    List<String> warnings = new ArrayList<>(analysis.notes());
    variables.put("initio_d_state", analysis.state().toString());
    analysis.radiusOf3d().ifPresent(radius -> variables.put("initio_d_radius", radius));
    analysis
        .freeAtom()
        .ifPresent(
            atom ->
                variables.put("initio_d_promotion", atom.promotion() * AtomWording.EV_PER_RYDBERG));
    check.ifPresent(
        found -> {
          warnings.addAll(found.warnings());
          variables.put("initio_d_population", found.population());
          variables.put("initio_d_energy_rise", found.energyRise());
          found
              .bondLength()
              .ifPresent(
                  length ->
                      variables.put(
                          "initio_d_bond_growth",
                          (found.bondLengthWithout().orElseThrow() - length)
                              * Units.ANGSTROM_PER_BOHR));
        });
    variables.put("initio_warnings", String.join("\n", warnings));
    return variables;
  }

  private void start(Map<String, String> options, CompletableFuture<Void> done) {
    String atom = options.get("atom");
    orbitals.select(
        shown -> atom == null ? DOrbitalSession.likeliest(shown) : Integer.parseInt(atom) - 1);
    boolean compare = options.getOrDefault("hartree-fock", "off").matches("(?i)on|true");
    orbitals.analyseNow(
        options.getOrDefault("state", ""),
        done,
        compare ? () -> orbitals.compareNow(done) : () -> done.complete(null));
  }

  private static Map<String, String> options(List<String> words) {
    Map<String, String> options = new HashMap<>();
    for (String word : words) {
      Matcher option = OPTION.matcher(word);
      if (!option.matches()) {
        throw new BadInputException(
            "\""
                + word
                + "\" is not an option of d-orbitals. Use atom=1, state=octahedral, state='3s2 3p3 3d1 5D' or hartree-fock=on.");
      }
      options.put(option.group(1).toLowerCase(Locale.ROOT), option.group(2));
    }
    return options;
  }
}
