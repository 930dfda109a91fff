package org.initio.editor.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
      int equals = option.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(
            "\""
                + option
                + "\" is not an option. Write name=value with no spaces, as in basis=6-31G* or"
                + " charge=1.");
      }
      String name = option.substring(0, equals).toLowerCase(Locale.ROOT);
      settings = settings.with(name, option.substring(equals + 1));
    }
    return settings;
  }
}
