package org.initio.editor.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.initio.editor.session.Command;
import org.initio.editor.session.ScriptVariables;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;

/** The names of a window's script calls, each with the parser that makes its command. */
public final class ScriptCalls implements Function<String, Future<?>> {
  private final Session session;
  private final Map<String, Function<String, Command>> parsers = new LinkedHashMap<>();

  public ScriptCalls(Session session) {
    this.session = session;
  }

  /** The parser gets the words after the name, on the event thread. */
  public void add(String name, Function<List<String>, Command> parser) {
    parsers.put(name, text -> parser.apply(Words.of(text)));
  }

  /** For a text whose primes are no quotes, as in 2,2',4,4'-tetrachlorobiphenyl. */
  public void addWithText(String name, Function<String, Command> parser) {
    parsers.put(name, text -> parser.apply(text.replaceFirst("^'(.*)'$", "$1")));
  }

  @Override
  public Future<?> apply(String call) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    session.commands().send(() -> parse(call), done);
    return done;
  }

  private Command parse(String call) {
    session.scripting().add(ScriptVariables.failure(""));
    String[] parts = call.strip().split("\\s+", 2);
    String name = String.join("", Words.of(parts[0]));
    Function<String, Command> parser =
        parsers.get(name.toLowerCase(Locale.ROOT).replace("optimize", "optimise"));
    if (parser == null) {
      String known = String.join(", ", parsers.keySet()).replaceFirst(", (\\S+)$", " or $1");
      throw new BadInputException("There is no call \"initio:" + name + "\". Use " + known + ".");
    }
    return parser.apply(parts.length > 1 ? parts[1] : "");
  }
}
