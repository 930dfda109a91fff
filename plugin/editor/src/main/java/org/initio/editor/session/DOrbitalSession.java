package org.initio.editor.session;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.initio.editor.host.Canvas;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.HostWindow;
import org.initio.editor.host.Scripting;
import org.initio.editor.host.Sphere;
import org.initio.engine.atomic.AtomProblem;
import org.initio.engine.atomic.AtomicState;
import org.initio.engine.context.BadInputException;
import org.initio.engine.context.Context;
import org.initio.engine.molecule.Element;
import org.initio.engine.molecule.Vector3;
import org.initio.plugin.atom.Analysis;
import org.initio.plugin.atom.AnalysisJob;
import org.initio.plugin.atom.HartreeFockCheck;
import org.initio.plugin.atom.Site;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Jobs;
import org.initio.plugin.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The d-orbital analysis of one window. It never changes the model, so it runs beside any job. */
public final class DOrbitalSession {
  private static final String OUTDATED =
      "The model changed. Right-click the atom to analyse it again.";

  private final Session session;
  private final Calculator calculator;
  private final Canvas canvas;
  private final Sphere sphere;
  private final Scripting scripting;
  private Runnable listener = () -> {};
  private @Nullable Drawing drawing;
  private @Nullable Site site;
  private @Nullable Analysis analysis;
  private @Nullable HartreeFockCheck check;
  private String message = "";
  private CompletableFuture<Void> work = CompletableFuture.completedFuture(null);
  private int requests;

  public DOrbitalSession(Session session, Calculator calculator, HostWindow host) {
    this.session = session;
    this.calculator = calculator;
    canvas = host.canvas();
    sphere = host.sphere();
    scripting = host.scripting();
  }

  /** Calls the listener after every change. */
  public void observe(Runnable newListener) {
    listener = newListener;
  }

  public Optional<Site> site() {
    return Optional.ofNullable(site);
  }

  public Optional<Analysis> analysis() {
    return Optional.ofNullable(analysis);
  }

  public Optional<HartreeFockCheck> check() {
    return Optional.ofNullable(check);
  }

  /** Why the last request gave nothing; else empty. */
  public String message() {
    return message;
  }

  public boolean isBusy() {
    return !work.isDone();
  }

  /** Grows with each atom that is asked about, so that a view knows when to come forward. */
  public int requests() {
    return requests;
  }

  /** Analyses the atom with this {@link Drawing.DrawnAtom#index()}, or else the likeliest one. */
  public void analyse(OptionalInt index) {
    request(
        done -> {
          select(
              shown ->
                  index.isEmpty()
                      ? likeliest(shown)
                      : shown.atoms().stream()
                          .map(Drawing.DrawnAtom::index)
                          .toList()
                          .indexOf(index.getAsInt()));
          analyseNow("", done, () -> done.complete(null));
        });
  }

  /** Analyses the same atom in another state. */
  public void choose(String state) {
    request(done -> analyseNow(state, done, () -> done.complete(null)));
  }

  public void compareWithHartreeFock() {
    request(this::compareNow);
  }

  public void cancel() {
    request(done -> done.complete(null));
  }

  public void clear() {
    request(
        done -> {
          forget();
          done.complete(null);
        });
  }

  /** The editor does not announce all edits, so call this often. */
  public void checkForEdits() {
    if (drawing != null) {
      canvas.whenIdle(this::noticeEdits);
    }
  }

  public void close() {
    if (isBusy()) {
      fail(Session.CLOSED, work);
    }
    forget();
  }

  private void request(Consumer<CompletableFuture<Void>> start) {
    request(new CompletableFuture<>(), start);
  }

  /** From any thread: starts work in place of any that is running. It must complete the future. */
  void request(CompletableFuture<Void> done, Consumer<CompletableFuture<Void>> start) {
    session.later(
        () -> {
          noticeEdits();
          if (isBusy()) {
            fail("The d-orbital analysis was cancelled.", work);
          }
          work = done;
          message = "";
          try {
            start.accept(done);
          } catch (BadInputException e) {
            fail(String.valueOf(e.getMessage()), done);
          }
          listener.run();
        },
        () -> done.complete(null));
  }

  /** Reads the canvas, and takes the atom at a place in its list. */
  void select(ToIntFunction<Drawing> place) {
    requests++;
    forget();
    Drawing shown = session.sources.read();
    if (session.sources.replacement(shown).isPresent()) {
      throw new BadInputException(
          "The canvas does not show the file's whole molecule in 3D yet. Press Optimise first.");
    }
    int chosen = place.applyAsInt(shown);
    if (chosen < 0 || chosen >= shown.atoms().size()) {
      throw new BadInputException(
          "Choose an atom of the molecule on display, from 1 to " + shown.atoms().size() + ".");
    }
    site = Site.of(Structures.of(shown), chosen);
    drawing = shown;
  }

  /** The Si, P, S or Cl atom with the most bonds. */
  static int likeliest(Drawing shown) {
    return IntStream.range(0, shown.atoms().size())
        .filter(
            i ->
                Element.ofAtomicNumber(shown.atoms().get(i).atomicNumber())
                    .filter(AtomProblem::covers)
                    .isPresent())
        .boxed()
        .max(
            Comparator.comparingLong(
                i ->
                    shown.bonds().stream()
                        .filter(bond -> bond.first() == i || bond.second() == i)
                        .count()))
        .orElseThrow(
            () ->
                new BadInputException(
                    "The d-orbital analysis is for Si, P, S and Cl, and this molecule has none of them."));
  }

  /** An empty state takes the one that the bonds suggest. */
  void analyseNow(String state, CompletableFuture<Void> done, Runnable then) {
    Site atom = site().orElseThrow(() -> new BadInputException(OUTDATED));
    Vector3 centre = Objects.requireNonNull(drawing).atoms().get(atom.place()).position();
    analysis = null;
    sphere.hide();
    AtomicState wanted = state.isBlank() ? atom.suggestedState() : atom.state(state);
    submit(
        (jobs, context) -> AnalysisJob.run(atom, wanted, context),
        done,
        result -> {
          analysis = result;
          result.radiusOf3d().ifPresent(radius -> sphere.show(centre, radius));
          scripting.publish(DOrbitalCalls.variables(result, check()));
          then.run();
        });
  }

  void compareNow(CompletableFuture<Void> done) {
    Analysis shown = analysis().orElseThrow(() -> new BadInputException(OUTDATED));
    Structure structure = Structures.of(Objects.requireNonNull(drawing));
    JobSettings settings = session.settings();
    check = null;
    submit(
        (jobs, context) -> HartreeFockCheck.run(jobs, structure, shown.site(), settings, context),
        done,
        result -> {
          check = result;
          scripting.publish(DOrbitalCalls.variables(shown, check()));
          done.complete(null);
        });
  }

  private <T> void submit(
      BiFunction<Jobs, Context, T> job, CompletableFuture<Void> done, Consumer<T> success) {
    Context context = Context.defaults().withCancellation(done::isDone);
    calculator.stopWarmUp();
    calculator.submit(
        jobs -> job.apply(jobs, context),
        (T result) -> ifWanted(done, () -> success.accept(result)),
        problem -> ifWanted(done, () -> fail(problem, done)));
  }

  private void ifWanted(CompletableFuture<Void> done, Runnable change) {
    canvas.whenIdle(
        () -> {
          noticeEdits();
          if (!done.isDone()) {
            change.run();
          }
          listener.run();
        });
  }

  private void fail(String problem, CompletableFuture<Void> done) {
    message = problem;
    scripting.publish(ScriptVariables.failure(problem));
    scripting.print("Initio: " + problem);
    done.complete(null);
  }

  private void noticeEdits() {
    if (drawing != null && !canvas.shows(drawing)) {
      forget();
      if (isBusy()) {
        fail(OUTDATED, work);
      }
      message = OUTDATED;
      listener.run();
    }
  }

  private void forget() {
    drawing = null;
    site = null;
    analysis = null;
    check = null;
    sphere.hide();
  }
}
