package org.initio.plugin.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Convergence;
import org.initio.engine.request.Method;
import org.initio.engine.request.Occupation;

/** Reads the values of settings as users type them. */
final class Keywords {
  private static final List<String> SPIN_STATES =
      List.of("singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet", "octet");

  private Keywords() {}

  static boolean isAutomatic(String text) {
    return text.equalsIgnoreCase("auto") || text.equalsIgnoreCase("automatic");
  }

  static Method method(String text) {
    List<String> known = new ArrayList<>();
    for (Method method : Method.values()) {
      if (method.keyword().equalsIgnoreCase(text)) {
        return method;
      }
      known.add(method.keyword());
    }
    throw unknown("method", text, known);
  }

  static Convergence convergence(String text) {
    return choice("convergence", text, Convergence.values());
  }

  static <E extends Enum<E>> E choice(String keyword, String text, E[] choices) {
    List<String> known = new ArrayList<>();
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text)) {
        return choice;
      }
      known.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw unknown(keyword, text, known);
  }

  static Optional<Occupation> occupation(String text) {
    return isAutomatic(text) ? Optional.empty() : Optional.of(Occupation.parse(text));
  }

  static Optional<Boolean> spherical(String text) {
    if (isAutomatic(text)) {
      return Optional.empty();
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "spherical" -> Optional.of(true);
      case "cartesian" -> Optional.of(false);
      default -> throw unknown("functions", text, List.of("cartesian", "spherical", "auto"));
    };
  }

  static boolean flag(String keyword, String text) {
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

  private static BadInputException unknown(String keyword, String text, List<String> known) {
    return new BadInputException(
        "\""
            + text
            + "\" is not a choice for "
            + keyword
            + ". Use one of: "
            + String.join(", ", known)
            + ".");
  }
}
