package org.initio.editor.notebook;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.initio.editor.host.Drawing;
import org.initio.editor.model.Outcome;
import org.initio.editor.scans.ScanRecord;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.molecule.Units;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.notebook.EntryContents;
import org.initio.plugin.notebook.NotebookEntry;
import org.initio.plugin.notebook.NotebookFolder;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.scan.ScanResult;
import org.initio.plugin.structure.Formula;

/** Makes an entry of each result, scan and reaction, and tells the user of what is not saved. */
final class Recorder {
  private static final String FOLDER = "initio-notebook";

  /** A SMILES makes a misleading name: CO is methanol. */
  private static final Pattern SMILES =
      Pattern.compile("(?:Cl|Br|[BCNOPSFIbcnops\\d()=#%/\\\\.+-]|\\[[^]]*+])++");

  final Entries entries = new Entries();
  final Autosave autosave;
  final Path folder;
  private final Session session;
  private CompletableFuture<Autosave.Snapshot> lastWork;

  Recorder(Session session) {
    this.session = session;
    folder = session.preferences().beside(FOLDER);
    autosave =
        new Autosave(
            new NotebookFolder(folder, NotebookFolder.Bound.STANDARD),
            snapshot -> session.later(() -> update(snapshot)));
    lastWork = autosave.refresh();
  }

  /** Looks for other windows' entries, unless the last look or save is still going on. */
  void refresh() {
    if (lastWork.isDone()) {
      lastWork = autosave.refresh();
    }
  }

  void record(Outcome outcome) {
    String job =
        outcome.result().modes().isPresent() ? "freq" : outcome.isOptimised() ? "opt" : "energy";
    NotebookEntry.Summary summary =
        new NotebookEntry.Summary(
            name(outcome), outcome.formula(), outcome.level(), job, outcome.result().energy());
    NotebookEntry entry = NotebookEntry.create(NotebookEntry.Kind.RESULT, summary);
    entries.number(entry, outcome);
    add(entry, new EntryContents.OfJob(outcome.job(), outcome.settings()), outcome.drawing());
  }

  void record(ScanResult scan, ScanRecord record) {
    Outcome lowest = record.lowest();
    double range = scan.finished().stream().mapToDouble(scan::height).max().orElseThrow();
    String molecule = nameOnCanvas(lowest).orElse(lowest.formula());
    NotebookEntry.Summary summary =
        new NotebookEntry.Summary(
            molecule + ", " + record.coordinate(),
            lowest.formula(),
            lowest.level(),
            "scan",
            range / Units.KCAL_MOL_PER_HARTREE);
    add(
        NotebookEntry.create(NotebookEntry.Kind.SCAN, summary),
        new EntryContents.OfScan(scan, record.settings()),
        lowest.drawing());
  }

  /** Its picture is that of its largest molecule. */
  NotebookEntry record(ReactionResult reaction) {
    NotebookEntry.Summary summary =
        new NotebookEntry.Summary(
            "",
            Findings.equation(reaction),
            Findings.level(reaction),
            "reaction",
            reaction.energy());
    NotebookEntry entry = NotebookEntry.create(NotebookEntry.Kind.REACTION, summary);
    EntryContents contents = new EntryContents.OfReaction(reaction);
    JobResult largest =
        Collections.max(
            contents.jobs(), Comparator.comparingInt(job -> job.result().molecule().size()));
    add(entry, contents, Outcome.saved(largest).drawing());
    return entry;
  }

  /** Empty if all is saved. */
  static String unsavedMessage(Autosave.Snapshot snapshot) {
    int count = snapshot.unsaved().size();
    return count == 0
        ? ""
        : EntryText.count(count)
            + (count == 1 ? " is" : " are")
            + " not saved, and will be lost when this window closes. "
            + snapshot.cause()
            + " Earlier entries are safe.";
  }

  private void add(NotebookEntry entry, EntryContents contents, Drawing pictured) {
    entries.add(entry);
    lastWork = autosave.add(entry, contents, pictured.detached());
  }

  /** A job of the editor is called by its formula, and one from a file may have a real name. */
  private String name(Outcome outcome) {
    String own = outcome.job().name();
    return own.equals(Formula.customary(outcome.result().molecule()))
        ? nameOnCanvas(outcome).orElse("")
        : own;
  }

  private Optional<String> nameOnCanvas(Outcome outcome) {
    String formula = Formula.customary(outcome.result().molecule());
    return session
        .drawingIfAny()
        .filter(outcome.drawing()::isSameMolecule)
        .flatMap(session.sources()::nameOf)
        .filter(name -> !name.isBlank() && !name.equals(formula))
        .filter(SMILES.asMatchPredicate().negate());
  }

  /** The script's own variables are left alone, since its job has not failed. */
  private void update(Autosave.Snapshot now) {
    Autosave.Snapshot before = entries.snapshot();
    entries.update(now);
    List<String> unreadable = now.listing().unreadable();
    if (now.failures() > before.failures() && !now.unsaved().isEmpty()) {
      String message = unsavedMessage(now);
      session.scripting().print("Initio: " + message);
      if (!(session.status() instanceof Status.Question)) {
        session.tell(new Status.Failed(message + " The History page can try again."));
      }
    } else if (!before.listing().unreadable().containsAll(unreadable)
        && session.status() instanceof Status.Ready) {
      session.inform(
          "The notebook has "
              + EntryText.count(unreadable.size())
              + " that cannot be read. The History page says why.");
    }
  }
}
