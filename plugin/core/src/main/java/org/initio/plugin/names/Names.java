package org.initio.plugin.names;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Element;
import org.initio.plugin.literature.Examples;
import org.initio.plugin.notice.Refusals;
import org.initio.plugin.read.SmilesReader;
import org.initio.plugin.structure.Structure;

/**
 * Reads a name or a SMILES. The first of these that fits is taken: a name or formula of the {@link
 * CommonMolecules}, a SMILES, an element's symbol, one of the papers' examples, a systematic name.
 */
public final class Names {
  /** The code of the refusal of a text that is nothing known. */
  public static final String UNKNOWN = "unknown-name";

  private static final int LONGEST_NAME = 1000;
  private static final int LONGEST_QUOTED = 60;
  private static final String SMILES_PREFIX = "smiles:";

  /** After a space SMILES allows a title, and would take "S alanine" for hydrogen sulfide. */
  private static final Pattern ONE_SMILES = Pattern.compile("\\S++(?: \\|[^|]*+\\|)?");

  private static final Pattern LIKE_SMILES =
      Pattern.compile("(?:\\[[^\\]]{1,12}+]|Cl|Br|[BCNOPSFIbcnops\\d().%/\\\\+-])++|.*[=#@].*");
  private static final Pattern LIKE_FORMULA = Pattern.compile("(?:[A-Z][a-z]?+\\d*+)++");

  private Names() {}

  /**
   * Loads OPSIN only if nothing else fits.
   *
   * @throws BadInputException if the text stands for no molecule, or for several alike
   */
  public static Reading read(String typed) {
    String text = Spelling.plain(typed);
    if (text.isEmpty()) {
      throw Refusals.of(UNKNOWN, "Type a name or a SMILES, such as ethanol or CCO.");
    }
    if (text.regionMatches(true, 0, SMILES_PREFIX, 0, SMILES_PREFIX.length())) {
      return smiles(SmilesReader.parse(text.substring(SMILES_PREFIX.length())));
    }
    return readQuickly(text)
        .or(() -> text.length() > LONGEST_NAME ? Optional.empty() : SystematicNames.read(text))
        .orElseThrow(() -> refusal(text));
  }

  /** All but the systematic names, and so quick enough for each keystroke. */
  public static Optional<Reading> readQuickly(String typed) {
    String text = Spelling.plain(typed);
    return listed(text)
        .map(reading -> withSmilesDoubt(reading, text))
        .or(() -> atom(text))
        .or(() -> asSmiles(text).map(Names::smiles))
        .or(() -> Examples.find(text).map(it -> new Reading(it, "an example from the papers")));
  }

  /** Whether the text is a name or formula of one of the {@link CommonMolecules}. */
  public static boolean isListed(String text) {
    return listed(text).isPresent();
  }

  /** The text that {@link #read} takes as this SMILES, whatever else it might be. */
  public static String forSmiles(String smiles) {
    return SMILES_PREFIX + smiles;
  }

  /** Empty unless the whole text is one valid SMILES. */
  public static Optional<Structure> asSmiles(String text) {
    try {
      // CDK reads lone aromatic atoms too, as in "Co" or "no", but nobody means them so.
      boolean loneAromatic = text.matches("[A-Za-z]*") && !text.matches("(?:Cl|Br|[A-Z])*+");
      return ONE_SMILES.matcher(text).matches() && !loneAromatic
          ? Optional.of(SmilesReader.parse(text))
          : Optional.empty();
    } catch (BadInputException invalid) {
      return Optional.empty();
    }
  }

  private static Reading smiles(Structure structure) {
    return new Reading(OpenStereo.noted(structure), "a SMILES");
  }

  private static Optional<Reading> listed(String text) {
    Optional<CommonMolecule> named = CommonMolecules.named(text);
    if (named.isPresent()) {
      return named.map(molecule -> byName(molecule, text));
    }
    List<CommonMolecule> alike = CommonMolecules.withFormula(text);
    return alike.size() == 1 ? Optional.of(byFormula(alike.get(0), text)) : Optional.empty();
  }

  private static Reading byName(CommonMolecule molecule, String text) {
    Reading reading = new Reading(molecule.structure(), molecule.name() + ", from the list");
    boolean loose =
        molecule.looseNames().stream()
            .map(Spelling::ofName)
            .anyMatch(Spelling.ofName(text)::equals);
    return loose
        ? reading.withDoubt(
            "\"%s\" has several forms, of which %s was taken.".formatted(text, molecule.name()))
        : reading;
  }

  private static Reading byFormula(CommonMolecule molecule, String text) {
    Reading reading = new Reading(molecule.structure(), "the formula of " + molecule.name());
    boolean mayHaveIsomers = molecule.formula().matches("(?!C2H\\d$)C\\d.*");
    return mayHaveIsomers
        ? reading.withDoubt(
            "A formula does not tell isomers apart. %s was taken as %s."
                .formatted(text, molecule.name()))
        : reading;
  }

  private static Reading withSmilesDoubt(Reading listed, String text) {
    return asSmiles(text).isEmpty()
        ? listed
        : listed.withDoubt(
            "%s was taken as %s, and not as a SMILES. For that, type %s."
                .formatted(text, listed.meaning(), forSmiles(text)));
  }

  /** In SMILES, C, N, Cl and the like stand for their hydrides. */
  private static Optional<Reading> atom(String text) {
    return Element.ofSymbol(text)
        .filter(element -> element.symbol().equals(text) && asSmiles(text).isEmpty())
        .map(element -> SmilesReader.parse("[" + text + "]").withName(text))
        .map(atom -> new Reading(atom, "the symbol of one atom"));
  }

  private static BadInputException refusal(String text) {
    List<String> alike =
        CommonMolecules.withFormula(text).stream().map(CommonMolecule::name).toList();
    if (!alike.isEmpty()) {
      return Refusals.of(
          Reading.AMBIGUOUS, "%s is the formula of several molecules. Type %s.", text, or(alike));
    }
    String quoted =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    List<String> nearest = CommonMolecules.nearestNames(text);
    return Refusals.of(
        UNKNOWN,
        "\"%s\" is not a known name or a valid SMILES. %s%s",
        quoted,
        nearest.isEmpty() ? "" : "Did you mean " + or(nearest) + "? ",
        advice(text));
  }

  private static String advice(String text) {
    if (LIKE_SMILES.matcher(text).matches()) {
      try {
        SmilesReader.parse(text);
      } catch (BadInputException invalid) {
        return invalid.notice().text();
      }
    }
    if (LIKE_FORMULA.matcher(text).matches()) {
      return "A formula does not say how its atoms are joined, so give a name or a SMILES.";
    }
    return (text.length() > LONGEST_NAME ? Optional.<String>empty() : SystematicNames.fault(text))
        .map(fault -> "As a systematic name: " + fault)
        .orElse("A systematic name, such as 2-chlorobutane, need not be in the list.");
  }

  private static String or(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " or ") + names.get(last);
  }
}
