package org.initio.plugin.job;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.theory.Dispersion;
import org.initio.engine.theory.Theory;

/** Reads the values of settings as users type them. */
final class Keywords {
  static final String AUTO = "auto";
  static final List<String> SPIN_STATES =
      List.of("singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet", "octet");

  static final List<String> METHODS = Theory.known().stream().map(Theory::keyword).toList();

  private Keywords() {}

  /** Each method, followed by its forms with a dispersion correction. */
  static Stream<Theory> theories() {
    return Theory.known().stream()
        .flatMap(
            plain ->
                Stream.concat(
                    Stream.of(plain),
                    Stream.of(Dispersion.values())
                        .filter(it -> plain.correlation().isEmpty() && plain.reference().isEmpty())
                        .filter(it -> it.isParametrisedFor(plain.functional()))
                        .map(plain::withDispersion)));
  }

  static Theory theory(String text) {
    return Theory.parse(text).orElseThrow(() -> unknownMethod(text));
  }

  private static BadInputException unknownMethod(String text) {
    return new BadInputException(
        "\"%s\" is not a choice for method. The nearest names are %s. Use one of: %s. Add -d3bj or -d3 for dispersion."
            .formatted(text, String.join(", ", Theory.nearest(text)), String.join(", ", METHODS)));
  }

  static boolean isAutomatic(String text) {
    return text.equalsIgnoreCase(AUTO) || text.equalsIgnoreCase("automatic");
  }

  /** The place of a text among the known words, in any letter case. */
  static int place(String keyword, String text, List<String> known) {
    int place = known.indexOf(text.toLowerCase(Locale.ROOT));
    if (place < 0) {
      throw unknown(keyword, text, known);
    }
    return place;
  }

  static boolean isSpherical(String text) {
    return place("functions", text, List.of("cartesian", "spherical", AUTO)) == 1;
  }

  static boolean isOn(String keyword, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "true", "on", "yes" -> true;
      case "false", "off", "no" -> false;
      default -> throw unknown(keyword, text, List.of("true", "false"));
    };
  }

  static OptionalInt multiplicity(String text) {
    int named = SPIN_STATES.indexOf(text.toLowerCase(Locale.ROOT));
    return named >= 0 ? OptionalInt.of(named + 1) : wholeNumber("multiplicity", text);
  }

  static OptionalInt wholeNumber(String keyword, String text) {
    if (isAutomatic(text)) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(Short.parseShort(text.replace('\u2212', '-')));
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "The " + keyword + " must be a small whole number, not \"" + text + "\".");
    }
  }

  static double positive(String quantity, String text) {
    double value =
        text.matches("\\d{0,9}\\.?\\d{1,9}([eE][+-]?\\d)?") ? Double.parseDouble(text) : 0;
    if (value <= 0) {
      throw new BadInputException(
          "The " + quantity + " must be a number above zero, not \"" + text + "\".");
    }
    return value;
  }

  static double between(String quantity, String text, double least, double most) {
    double value = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (value < least || value > most) {
      String range = (least + " to " + most).replaceAll("\\.0\\b", "");
      throw new BadInputException("The " + quantity + " must be a number from " + range + ".");
    }
    return value;
  }

  private static BadInputException unknown(String keyword, String text, List<String> known) {
    return new BadInputException(
        "\"%s\" is not a choice for %s. Use one of: %s."
            .formatted(text, keyword, String.join(", ", known)));
  }
}
