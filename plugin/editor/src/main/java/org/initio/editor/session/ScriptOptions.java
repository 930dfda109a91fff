package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.job.JobSettings;

/** Reads the text of a script call, such as {@code optimise basis=6-31G* charge=1}. */
final class ScriptOptions {
  /** Single quotes keep the spaces in a file name; Jmol has used up the double ones. */
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\S)++");

  private ScriptOptions() {}

  static List<String> words(String call) {
    List<String> words = new ArrayList<>();
    for (Matcher matcher = WORD.matcher(call); matcher.find(); ) {
      words.add(matcher.group().replaceAll("'([^']*)'", "$1"));
    }
    return words;
  }

  /** The window's settings, overruled by each {@code name=value}. */
  static JobSettings apply(List<String> options, JobSettings window) {
    JobSettings settings = window;
    for (String option : options) {
      Map.Entry<String, String> setting = setting(option);
      settings = settings.with(setting.getKey(), setting.getValue());
    }
    return settings;
  }

  static Map.Entry<String, String> setting(String option) {
    int equals = option.indexOf('=');
    if (equals < 1) {
      throw new BadInputException(
          "\""
              + option
              + "\" is not an option. Write name=value with no spaces, as in basis=6-31G* or charge=1.");
    }
    return Map.entry(
        option.substring(0, equals).toLowerCase(Locale.ROOT), option.substring(equals + 1).strip());
  }

  /** The place, from 0, that a call's one number names among so many things. */
  static int place(String call, List<String> words, int count) {
    String text = String.join(" ", words);
    int number = text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > count) {
      throw new BadInputException("Give \"initio:" + call + "\" a number from 1 to " + count + ".");
    }
    return number - 1;
  }

  static double number(String text) {
    String plain = text.strip().replace('−', '-').replace(',', '.');
    if (!plain.matches("[+-]?\\d{0,9}\\.?\\d{1,12}")) {
      throw new BadInputException("\"" + text + "\" is not a number. Write one such as 1.54.");
    }
    return Double.parseDouble(plain);
  }

  /** Reads "2,1,3" as places from 0. */
  static List<Integer> atoms(String text) {
    if (!text.strip().matches("\\d{1,6}([-, ]+\\d{1,6})*")) {
      throw new BadInputException("Select the atoms, or give their numbers, as in 2,1,3.");
    }
    return Stream.of(text.strip().split("[-, ]+", -1)).map(n -> Integer.parseInt(n) - 1).toList();
  }

  static <T> T choice(String word, List<T> choices, Function<T, String> name) {
    return choices.stream()
        .filter(choice -> name.apply(choice).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "\""
                        + word
                        + "\" is not a choice here. Use one of: "
                        + choices.stream()
                            .map(name)
                            .collect(Collectors.joining(", "))
                            .toLowerCase(Locale.ROOT)
                        + "."));
  }

  /** No word means on. */
  static boolean isOn(List<String> words) {
    return words.isEmpty()
        || choice(String.join(" ", words), List.of(true, false), on -> on ? "on" : "off");
  }
}
