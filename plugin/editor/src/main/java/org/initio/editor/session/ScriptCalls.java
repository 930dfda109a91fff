package org.initio.editor.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.engine.request.Task;

/** Every action on a session. Menus and buttons make the same calls as scripts do. */
public final class ScriptCalls implements Function<String, Future<?>> {
  /** Added to the words of a job, it has the user asked first if the job will be long. */
  public static final String ASK = JobCalls.ASK;

  /** Must see to it that the future is completed, unless it throws. */
  private interface Call extends BiConsumer<List<String>, CompletableFuture<Void>> {}

  private final Session session;
  private final JobCalls jobs;
  private final ModelCalls models;
  private final Relaxer relaxer;
  private final FileCalls files;
  private final StructureCalls structures;
  private final Map<String, Call> calls = new LinkedHashMap<>();

  public ScriptCalls(Session session) {
    this.session = session;
    models = new ModelCalls(session);
    jobs = new JobCalls(session, models);
    structures = new StructureCalls(session, models);
    relaxer = new Relaxer(session, jobs);
    addJobs();
    addDisplay();
    addModels();
    addHistory();
    files = new FileCalls(session, models);
    add("methods", words -> files.methods());
    calls.put("save", files::save);
    calls.put("open", files::open);
    add("save-table", files::saveTable);
  }

  public StructureCalls structures() {
    return structures;
  }

  /** Adds a call that is over when its action returns. */
  public void add(String name, Consumer<List<String>> action) {
    calls.put(
        name,
        (words, done) -> {
          action.accept(words);
          done.complete(null);
        });
  }

  /** Makes a call do something more, for a part of the plugin that has a state of its own. */
  public void also(String name, Runnable more) {
    Call call = find(name);
    calls.put(
        name,
        (words, done) -> {
          more.run();
          call.accept(words, done);
        });
  }

  /** A call from a script. */
  @Override
  public Future<?> apply(String call) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    submit(
        ScriptOptions.words(call), () -> session.scripting.add(ScriptVariables.failure("")), done);
    return done;
  }

  /** A call from a menu or the panel, which nobody waits for. */
  public void run(String... words) {
    submit(List.of(words), () -> {}, new CompletableFuture<>());
  }

  /** Hands the methods paragraph of the present result to something that copies it. */
  public void copyMethods(Consumer<String> clipboard) {
    session.later(
        () -> {
          if (session.outcome().isPresent() && !session.isRunning()) {
            clipboard.accept(files.methods());
            session.tell(new Status.Stopped("The methods paragraph is on the clipboard."));
          }
        });
  }

  /** Looks for an edit. The editor does not announce all of them, so call this often. */
  public void checkForEdits() {
    session.checkForEdits();
    relaxer.look();
  }

  private void submit(List<String> words, Runnable first, CompletableFuture<Void> done) {
    session.later(
        () -> {
          try {
            first.run();
            if (session.notice() instanceof Status.Failed) {
              session.tell(new Status.Ready());
            }
            find(words.isEmpty() ? "" : words.get(0)).accept(words.stream().skip(1).toList(), done);
          } catch (RuntimeException | OutOfMemoryError e) {
            session.refuse(Calculator.explain(e));
            done.complete(null);
          }
        },
        () -> {
          session.scripting.publish(ScriptVariables.failure(Session.CLOSED));
          done.complete(null);
        });
  }

  private Call find(String name) {
    Call call = calls.get(name.toLowerCase(Locale.ROOT).replace("optimize", "optimise"));
    if (call == null) {
      throw new BadInputException(
          "There is no call \"initio:"
              + name
              + "\". Use "
              + String.join(", ", calls.keySet())
              + " or d-orbitals.");
    }
    return call;
  }

  private void addJobs() {
    addJob("optimise", Task.OPTIMISE);
    addJob("energy", Task.ENERGY);
    addJob("frequencies", Task.FREQUENCIES);
    addJob("optimise-frequencies", Task.OPTIMISE_AND_FREQUENCIES);
    calls.put("downhill", jobs::downhill);
    calls.put("scan", jobs::scan);
    calls.put("hydrogenation", jobs::hydrogenation);
    calls.put("estimate", jobs::estimate);
    add(
        "cancel",
        words -> {
          session.tell(new Status.Ready());
          session.cancel();
        });
    add("keep-relaxed", words -> relaxer.set(ScriptOptions.isOn(words)));
    add(
        "set",
        words ->
            words.stream()
                .map(ScriptOptions::setting)
                .forEach(
                    setting -> session.preferences().set(setting.getKey(), setting.getValue())));
    add("reset-settings", words -> session.preferences().reset());
    add("freeze", this::freeze);
    add("unfreeze", words -> session.frozen().clear());
  }

  private void addJob(String name, Task task) {
    calls.put(name, (words, done) -> jobs.calculate(name, task, words, done));
  }

  private void addDisplay() {
    DisplayCalls display = new DisplayCalls(session);
    calls.put("show", (words, done) -> display.show(true, words, done));
    calls.put("hide", (words, done) -> display.show(false, words, done));
    calls.put("charges", display::charges);
    calls.put("orbital", display::orbital);
    calls.put("mode", display::mode);
    calls.put("step", display::step);
    calls.put("clear-overlays", (words, done) -> display.clearOverlays(done));
    add("clear", words -> session.clear());
  }

  private void addModels() {
    calls.put("smiles", models::smiles);
    calls.put("example", models::example);
    calls.put("load", structures::load);
    add("view", structures::view);
    add("restore", words -> models.restore());
    add("last-geometry", words -> models.lastGeometry());
    calls.put(
        "point",
        (words, done) -> {
          ScanRecord scan =
              session
                  .scan()
                  .filter(record -> !record.points().isEmpty() && !session.isRunning())
                  .orElseThrow(() -> new BadInputException("There is no finished scan yet."));
          models.bringBack(
              scan.frame(ScriptOptions.place("point", words, scan.points().size())), done);
        });
  }

  private void addHistory() {
    History history = session.history();
    calls.put(
        "recall", (words, done) -> models.bringBack(history.get(String.join(" ", words)), done));
    add(
        "compare",
        words -> {
          if (words.size() != 2) {
            throw new BadInputException("Choose two jobs of the history to compare.");
          }
          history.report(
              Findings.comparison(words, history.get(words.get(0)), history.get(words.get(1))));
        });
    add(
        "reaction",
        words ->
            jobs.report(
                Findings.reaction(words.stream().map(history::get).toList(), session.settings())));
    add("clear-history", words -> history.clear());
  }

  /** With no words, it freezes what is selected. "atoms" holds each selected atom where it is. */
  private void freeze(List<String> words) {
    Drawing drawing = session.drawing();
    List<String> texts = words;
    if (words.equals(List.of("atoms"))) {
      texts =
          session.canvas.selection(drawing).stream()
              .map(place -> Integer.toString(place + 1))
              .toList();
    } else if (words.isEmpty()) {
      texts = Selection.onCanvas(session).map(Selection::numbers).stream().toList();
    }
    if (texts.isEmpty()) {
      throw new BadInputException(
          "Select one atom, or two to four for a distance, an angle or a dihedral.");
    }
    texts.forEach(text -> session.frozen().add(text, drawing));
  }
}
