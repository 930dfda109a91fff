package org.initio.editor.notebook;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.building.Building;
import org.initio.editor.jobs.Calculations;
import org.initio.editor.jobs.CostCheck;
import org.initio.editor.jobs.JobOptions;
import org.initio.editor.model.Outcome;
import org.initio.editor.model.ShortBonds;
import org.initio.editor.model.Structures;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.panel.Table;
import org.initio.editor.scans.Scans;
import org.initio.editor.session.RunningJob;
import org.initio.editor.session.ScriptVariables;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Units;
import org.initio.engine.request.Task;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.notebook.EntryContents;
import org.initio.plugin.notebook.NotebookEntry;
import org.initio.plugin.reaction.Hydrogenation;
import org.initio.plugin.reaction.ReactionJob;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.structure.Structure;
import org.jspecify.annotations.Nullable;

/** Brings entries of the notebook back, compares them, and makes reactions of them. */
public final class Notebook implements Feature {
  /** The reaction on display, in its present direction. */
  private record Shown(String id, ReactionResult reaction, boolean reversed) {}

  final Recorder recorder;
  final Table findingTable = new Table("finding", () -> finding().map(Findings.Finding::table));
  private final Session session;
  private final Building building;
  private final Calculations calculations;
  private final Scans scans;
  private final EntryLookup lookup;
  private Findings.@Nullable Finding finding;
  private @Nullable Shown shown;

  public Notebook(Session session, Building building, Calculations calculations, Scans scans) {
    this.session = session;
    this.building = building;
    this.calculations = calculations;
    this.scans = scans;
    recorder = new Recorder(session);
    lookup = new EntryLookup(session, recorder.entries, recorder.autosave);
  }

  @Override
  public void register(Registry registry) {
    session.onNewResult(recorder::record);
    scans.onFinished(recorder::record);
    registry.handle(NotebookCommand.Recall.class, this::recall);
    registry.handle(NotebookCommand.Compare.class, this::compare);
    registry.handle(NotebookCommand.React.class, this::react);
    registry.handle(NotebookCommand.Reverse.class, (command, done) -> reverse(done));
    registry.handle(NotebookCommand.Hydrogenate.class, this::hydrogenate);
    registry.handleAtOnce(NotebookCommand.ClearHistory.class, command -> clear());
    registry.call("recall", words -> new NotebookCommand.Recall(String.join(" ", words)));
    registry.call("compare", NotebookCommand.Compare::new);
    registry.call("reaction", NotebookCommand.React::new);
    registry.call("reverse", words -> new NotebookCommand.Reverse());
    registry.call(
        "hydrogenation", words -> new NotebookCommand.Hydrogenate(JobOptions.parse(words)));
    registry.call("clear-history", words -> new NotebookCommand.ClearHistory());
    new Upkeep(session, recorder, lookup).register(registry);
    Entries entries = recorder.entries;
    registry.add(
        new Table("history", () -> Optional.of(EntryText.jobTable(entries))),
        new Table("notebook", () -> Optional.of(EntryText.table(entries.all(), entries))),
        findingTable);
    registry.page(ui -> new HistoryPage(ui, this));
  }

  @Override
  public void close() {
    recorder.autosave.close();
  }

  Optional<Findings.Finding> finding() {
    return Optional.ofNullable(finding);
  }

  boolean showsReaction() {
    return shown != null;
  }

  private void clear() {
    recorder.entries.restartNumbers();
    finding = null;
    shown = null;
  }

  private void recall(NotebookCommand.Recall command, CompletableFuture<Void> done) {
    lookup.find(
        List.of(command.entry()),
        done,
        found -> {
          NotebookEntry entry = found.get(0);
          if (entry.kind() == NotebookEntry.Kind.RESULT) {
            lookup.outcomes(found, done, outcomes -> bringBack(entry, outcomes.get(0), done));
          } else {
            session.inBackground(
                done, context -> lookup.read(entry), it -> bringBack(entry, it, done));
          }
        });
  }

  /** Later jobs on the molecule take the entry's name. */
  private void bringBack(NotebookEntry entry, Outcome outcome, CompletableFuture<Void> done) {
    building.bringBack(outcome, done);
    if (!entry.name().equals(entry.subject())) {
      session.drawingIfAny().ifPresent(drawing -> session.sources().name(drawing, entry.name()));
    }
  }

  private void bringBack(NotebookEntry entry, EntryContents read, CompletableFuture<Void> done) {
    if (read instanceof EntryContents.OfScan it) {
      scans.bringBack(it.scan(), it.settings(), done);
      return;
    }
    if (read instanceof EntryContents.OfReaction it) {
      ReactionResult reaction = entry.isReversed() ? it.reaction().reversed() : it.reaction();
      show(new Shown(entry.id(), reaction, entry.isReversed()));
    }
    done.complete(null);
  }

  private void compare(NotebookCommand.Compare command, CompletableFuture<Void> done) {
    if (command.entries().size() != 2) {
      throw new BadInputException("Choose two jobs of the history to compare.");
    }
    lookup.find(
        command.entries(),
        done,
        found ->
            lookup.outcomes(
                found,
                done,
                pair -> {
                  List<String> headings = found.stream().map(this::heading).toList();
                  finding = Findings.comparison(headings, pair.get(0), pair.get(1));
                  shown = null;
                  done.complete(null);
                }));
  }

  private String heading(NotebookEntry entry) {
    return recorder.entries.number(entry).map(number -> "Job " + number).orElse(entry.name());
  }

  private void react(NotebookCommand.React command, CompletableFuture<Void> done) {
    lookup.find(
        command.entries(),
        done,
        found ->
            lookup.outcomes(
                found, done, all -> record(Findings.reaction(all, session.settings()), done)));
  }

  private void reverse(CompletableFuture<Void> done) {
    if (shown == null) {
      throw new BadInputException(
          "No reaction is on display. Make one, or bring one back from the History page.");
    }
    Shown other = new Shown(shown.id, shown.reaction.reversed(), !shown.reversed);
    show(other);
    if (recorder.entries.all().stream().noneMatch(entry -> entry.id().equals(other.id))) {
      done.complete(null);
      return;
    }
    lookup.after(
        recorder.autosave.edit(
            other.id, old -> new NotebookEntry.Edits(old.name(), other.reversed)),
        done,
        snapshot -> done.complete(null));
  }

  private void hydrogenate(NotebookCommand.Hydrogenate command, CompletableFuture<Void> done) {
    JobSettings settings = calculations.settings(Task.ENERGY, command.options());
    session.cancel();
    building.with3dModel(
        done,
        drawing ->
            calculations.start(
                new RunningJob("Hydrogenating", drawing, Optional.of(settings), false, done),
                new CostCheck(
                    Task.OPTIMISE, 1, command.options(), NotebookCommand.Hydrogenate::new),
                (runner, context) -> {
                  Structure start = Structures.named(ShortBonds.lengthen(drawing));
                  return ReactionJob.run(
                      runner, Hydrogenation.of(start, context), settings, false, context);
                },
                reaction -> {
                  session.resume();
                  record(reaction, done);
                }));
  }

  private void record(ReactionResult reaction, CompletableFuture<Void> done) {
    show(new Shown(recorder.record(reaction).id(), reaction, false));
    done.complete(null);
  }

  private void show(Shown next) {
    shown = next;
    finding = Findings.of(next.reaction);
    float energy = (float) (next.reaction.energy() * Units.KCAL_MOL_PER_HARTREE);
    session.scripting().add(ScriptVariables.failure(""));
    session.setVariable("initio_reaction", next.reaction.equation().toString());
    session.setVariable("initio_reaction_energy", energy);
  }
}
