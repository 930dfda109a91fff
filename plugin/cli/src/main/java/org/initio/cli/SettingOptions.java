package org.initio.cli;

import java.util.List;
import java.util.StringJoiner;
import org.initio.engine.basis.BasisLibrary;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Method;
import org.initio.plugin.job.BasisTexts;
import org.initio.plugin.job.JobSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that say what to calculate. Each is a keyword of {@link JobSettings}. */
final class SettingOptions {
  private static final List<String> WITH_VALUE =
      List.of(
          "method",
          "frozen-orbitals",
          "charge",
          "multiplicity",
          "occupation",
          "stability",
          "convergence",
          "temperature",
          "pressure");

  private SettingOptions() {}

  static void addTo(CommandSpec command) {
    StringJoiner methods = new StringJoiner(", ");
    for (Method method : Method.values()) {
      methods.add(method.keyword());
    }
    command
        .addOption(
            Syntax.option(
                "--method",
                "NAME",
                "One of " + methods + ". Default: hf, which is RHF for a singlet and else UHF."))
        .addOption(
            Syntax.flag(
                "--all-electron", "In MP2 and CISD, correlate the core too. Default: frozen core."))
        .addOption(
            Syntax.option(
                "--frozen-orbitals",
                "N",
                "In MP2 and CISD, leave the N lowest orbitals uncorrelated."))
        .addOption(
            Syntax.repeatable(
                "--basis",
                "NAME",
                "A name from \"initio basis list\", or an NWChem or Gaussian file. Repeat it as"
                    + " Cl=NAME for one element. Default: "
                    + BasisLibrary.DEFAULT_NAME
                    + ", or def2-SVP with an element beyond xenon."))
        .addOption(Syntax.flag("--cartesian", "Six d and ten f functions, whatever the basis."))
        .addOption(Syntax.flag("--spherical", "Five d and seven f functions, whatever the basis."))
        .addOption(
            Syntax.repeatable(
                "--core-polarisation",
                "CORE",
                "built-in (Ca, Sr and Ba with 2 valence electrons), or an element's polarisability and cutoff, as in Ba=10.16,0.235. Repeatable."))
        .addOption(Syntax.option("--charge", "N", "Default: from the input, else 0."))
        .addOption(
            Syntax.option("--multiplicity", "N", "Default: from the input, else the lowest."))
        .addOption(
            Syntax.option(
                "--occupation",
                "SPECIES",
                "Choose the state: the species of each unpaired electron (sigma_g,pi_u), or alpha/beta electrons by species (a1=3/2,b1=1/1). Default: the lowest."))
        .addOption(
            Syntax.option(
                "--stability",
                "WHEN",
                "Test that the SCF is at a minimum: auto (where there is cause), follow (always), report (always, but stay on a saddle) or off."))
        .addOption(
            Syntax.option("--convergence", "RULE", "Of an optimisation: default, tight or baker."))
        .addOption(
            Syntax.flag(
                "--keep-symmetry",
                "Optimise within the starting point group, even to a saddle point."))
        .addOption(
            Syntax.repeatable(
                "--freeze",
                "ATOMS",
                "Hold an atom (3), a distance (1,2), an angle or a dihedral during an optimisation, as it is or at a value (1,2=1.54). Repeatable."))
        .addOption(
            Syntax.option("--temperature", "KELVIN", "Of the thermochemistry. Default: 298.15."))
        .addOption(Syntax.option("--pressure", "ATM", "Of the thermochemistry. Default: 1."));
  }

  static JobSettings read(ParseResult arguments) {
    JobSettings settings = JobSettings.defaults();
    for (String keyword : WITH_VALUE) {
      if (arguments.hasMatchedOption("--" + keyword)) {
        settings = settings.with(keyword, arguments.matchedOptionValue("--" + keyword, ""));
      }
    }
    for (String keyword : List.of("basis", "core-polarisation", "freeze")) {
      for (String value : arguments.matchedOptionValue("--" + keyword, List.<String>of())) {
        settings = settings.with(keyword, value);
      }
    }
    for (String functions : List.of("cartesian", "spherical")) {
      if (arguments.hasMatchedOption("--" + functions)) {
        if (settings.spherical().isPresent()) {
          throw new BadInputException("Give --cartesian or --spherical, not both.");
        }
        settings = settings.with("functions", functions);
      }
    }
    if (arguments.hasMatchedOption("--all-electron")) {
      if (settings.frozenOrbitals().isPresent()) {
        throw new BadInputException("Give --all-electron or --frozen-orbitals, not both.");
      }
      settings = settings.with("all-electron", "true");
    }
    // A wrong basis is then refused once, not for each molecule.
    BasisTexts.resolve(settings);
    return settings.withKeepSymmetry(arguments.hasMatchedOption("--keep-symmetry"));
  }
}
