package org.initio.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.initio.engine.atomic.AtomProblem;
import org.initio.engine.atomic.AtomSolution;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.plugin.atom.AtomFormat;
import org.initio.plugin.atom.AtomOptions;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One atom in Slater orbitals: the size and the cost of its 3d. */
final class AtomCommand implements Command {
  private static final List<String> SINGLE =
      List.of(
          "charge",
          "configuration",
          "term",
          "mix-with",
          "valence-state",
          "zeta",
          "ligand",
          "distance",
          "orthogonal-to");
  private static final List<String> REPEATABLE = List.of("hybrid", "lone-pair", "hold");

  private final Terminal terminal;

  AtomCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public String name() {
    return "atom";
  }

  @Override
  public CommandSpec syntax() {
    return Syntax.command(
            name(),
            "The size and cost of 3d orbitals in Si, P, S or Cl (Maclagan 1968).",
            "atom Cl --configuration \"3s2 3p4 3d1\" --term 4D --zeta double",
            "atom P --valence-state bipyramid",
            "atom S --valence-state octahedral --ligand F --plot sf6.svg")
        .addPositional(Syntax.operand("ATOM", "Si, P, S or Cl, or an ion such as S+."))
        .addOption(Syntax.option("--charge", "N", "Another way to name an ion."))
        .addOption(
            Syntax.option(
                "--configuration",
                "TEXT",
                "Electrons in 3s, 3p, 3d, 4s and 4p. Default: the ground state."))
        .addOption(
            Syntax.option(
                "--term",
                "SYMBOL",
                "Such as 4D, or 2D:2 for the second lowest 2D. Default: the configuration's average."))
        .addOption(
            Syntax.option(
                "--mix-with", "TEXT", "A configuration whose like term interacts with this one."))
        .addOption(
            Syntax.option(
                "--valence-state",
                "NAME",
                "tetrahedral, octahedral, bipyramid, square-pyramid, t-shape, bipyramid-4s or t-shape-4s."))
        .addOption(
            Syntax.repeatable(
                "--hybrid",
                "TEXT",
                "A bond of your own valence state, such as \"3s=1 3pz=1\". Repeatable."))
        .addOption(Syntax.repeatable("--lone-pair", "TEXT", "Likewise, with two electrons."))
        .addOption(Syntax.option("--zeta", "KIND", "single (default) or double, for 3d."))
        .addOption(Syntax.option("--ligand", "F", "Put a fluorine on each bond."))
        .addOption(
            Syntax.option(
                "--distance", "ANGSTROM", "To the fluorines. Default: the usual bond length."))
        .addOption(Syntax.flag("--exchange", "Add the exchange of 3d with the fluorines."))
        .addOption(
            Syntax.option(
                "--orthogonal-to",
                "SHELL",
                "Keep a double-zeta 3d orthogonal to fluorine's 1s or 2s."))
        .addOption(
            Syntax.repeatable(
                "--hold",
                "NAME=VALUE",
                "Fix a parameter, such as zeta_3d=1.2 or mix_alpha=0.25. Repeatable."))
        .addOption(Syntax.flag("--json", "Print one line of JSON."))
        .addOption(Syntax.repeatable("--plot", "FILE.svg", "Plot the radial distributions."))
        .addOption(
            Syntax.repeatable(
                "--output",
                "FILE",
                "Write the report (.txt, .json), the plot (.svg) or its points (.csv). Repeatable."));
  }

  @Override
  public ExitStatus run(ParseResult arguments) {
    AtomProblem problem =
        AtomOptions.problem(arguments.matchedPositionalValue(0, ""), options(arguments));
    Map<Path, AtomFormat> files = files(arguments);
    AtomSolution atom = problem.solve(Context.defaults());
    terminal.print(
        (arguments.hasMatchedOption("--json") ? AtomFormat.JSON : AtomFormat.TXT).text(atom));
    atom.warnings().forEach(warning -> terminal.tell("initio: warning: " + warning));
    files.forEach((file, format) -> TextFiles.write(file, format.text(atom)));
    return ExitStatus.DONE;
  }

  private static Map<String, List<String>> options(ParseResult arguments) {
    Map<String, List<String>> options = new HashMap<>();
    for (String name : SINGLE) {
      if (arguments.hasMatchedOption("--" + name)) {
        options.put(name, List.of(arguments.matchedOptionValue("--" + name, "")));
      }
    }
    for (String name : REPEATABLE) {
      options.put(name, arguments.matchedOptionValue("--" + name, List.<String>of()));
    }
    if (arguments.hasMatchedOption("--exchange")) {
      options.put("exchange", List.of("on"));
    }
    return options;
  }

  private static Map<Path, AtomFormat> files(ParseResult arguments) {
    Map<Path, AtomFormat> files = new LinkedHashMap<>();
    for (String option : List.of("--plot", "--output")) {
      for (String name : arguments.matchedOptionValue(option, List.<String>of())) {
        Path file = TextFiles.path(name);
        String extension = FileName.of(file).extension();
        if (option.equals("--plot") && !extension.equals("svg")) {
          throw new BadInputException("The plot is an SVG image. End its name in .svg.");
        }
        files.put(file, AtomFormat.ofExtension(extension));
        TextFiles.requireWritable(file);
      }
    }
    return files;
  }
}
