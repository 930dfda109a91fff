package org.initio.editor.session;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.initio.editor.host.Scripting;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Task;

/** Carries out a script's calls on a session. */
public final class ScriptCalls implements Function<String, Future<?>> {
  private final Session session;
  private final Scripting scripting;

  public ScriptCalls(Session session, Scripting scripting) {
    this.session = session;
    this.scripting = scripting;
  }

  @Override
  public Future<?> apply(String call) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    session.later(
        () -> {
          try {
            dispatch(ScriptOptions.words(call), done);
          } catch (BadInputException e) {
            session.refuse(e);
            done.complete(null);
          }
        },
        () -> {
          scripting.publish(ScriptVariables.failure(Session.CLOSED));
          done.complete(null);
        });
    return done;
  }

  private void dispatch(List<String> words, CompletableFuture<Void> done) {
    String command = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    List<String> options = words.stream().skip(1).toList();
    switch (command) {
      case "optimise", "optimize" -> start(Task.OPTIMISE, options, done);
      case "energy" -> start(Task.ENERGY, options, done);
      case "frequencies" -> start(Task.FREQUENCIES, options, done);
      case "mode" -> perform(() -> session.animateNow(mode(options)), done);
      case "cancel" -> perform(session::cancelNow, done);
      case "clear" -> perform(session::clearNow, done);
      default ->
          throw new BadInputException(
              "There is no call \"initio:"
                  + command
                  + "\". Use optimise, energy, frequencies, d-orbitals, mode, cancel or clear.");
    }
  }

  private void start(Task task, List<String> options, CompletableFuture<Void> done) {
    session.start(task, ScriptOptions.apply(options, session.settings()), done);
  }

  private static void perform(Runnable action, CompletableFuture<Void> done) {
    action.run();
    done.complete(null);
  }

  private OptionalInt mode(List<String> options) {
    String choice = String.join(" ", options);
    if (choice.equalsIgnoreCase("off")) {
      return OptionalInt.empty();
    }
    int count = session.outcome().map(outcome -> outcome.modes().size()).orElse(0);
    if (count == 0) {
      throw new BadInputException("There are no modes yet. Call \"initio:frequencies\" first.");
    }
    int number = choice.matches("\\d{1,6}") ? Integer.parseInt(choice) : 0;
    if (number < 1 || number > count) {
      throw new BadInputException("Give \"initio:mode\" a number from 1 to " + count + ", or off.");
    }
    return OptionalInt.of(number - 1);
  }
}
