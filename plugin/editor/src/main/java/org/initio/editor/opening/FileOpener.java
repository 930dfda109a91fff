package org.initio.editor.opening;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.building.Building;
import org.initio.editor.export.Exports;
import org.initio.editor.host.FileListener;
import org.initio.editor.host.Import;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.FileName;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.saved.SavedResults;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;

/**
 * Puts structure files on the canvas. Initio's readers decide what a file means. The editor's
 * reading is kept where it agrees, since it also has residues, atom names and vibrations.
 */
public final class FileOpener implements Feature, FileListener {
  record Load(Path file) implements Command {}

  /** Shows a file that Initio refuses, so that the user can look at it or correct it. */
  record View(Path file) implements Command {}

  /** The molecules of a file, if Initio is to read it, or else why it is refused. */
  private record Reading(List<Structure> structures, Optional<String> refusal) {}

  private final Session session;
  private final Building building;

  /** The last notice about a file, which the next file makes obsolete. */
  private Status told = new Status.Ready();

  public FileOpener(Session session, Building building) {
    this.session = session;
    this.building = building;
  }

  @Override
  public void register(Registry registry) {
    registry.handle(Load.class, (command, done) -> load(existing(command.file()), done));
    registry.handleAtOnce(View.class, command -> view(existing(command.file())));
    registry.call("load", words -> new Load(path("load", words)));
    registry.call("view", words -> new View(path("view", words)));
  }

  /** Why Initio refuses a file, if it does so whatever the editor would make of it. */
  public static Optional<String> refusal(Path file) {
    return Calculator.withBundleLoader(() -> read(file)).refusal();
  }

  /** From any thread: loads a file, and answers with a message if that failed. */
  public CompletableFuture<Optional<String>> open(Path file) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    CompletableFuture<Optional<String>> answer =
        done.thenApply(
            over ->
                session.status() instanceof Status.Failed failed
                    ? Optional.of(failed.message())
                    : Optional.empty());
    session.commands().send(() -> new Load(file), done);
    return answer;
  }

  @Override
  public void chosen(Path file) {
    session.commands().send(() -> new Load(file), new CompletableFuture<>());
  }

  @Override
  public void imported(Import read) {
    Status notice = ImportCheck.run(session, read).notice();
    session.later(() -> tell(notice));
  }

  @Override
  public void failed(Path file) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    session.later(
        () -> session.inBackground(done, context -> read(file), it -> offer(file, it, done)));
  }

  @Override
  public void takenForBinary() {
    String message =
        "Jmol took that file for a binary one, as it does if a character such as \u00c5 comes near"
            + " the start. Open it with File > Open, or with \"initio:load FILE\" in a script.";
    session.later(() -> tell(new Status.Failed(message)));
  }

  private void offer(Path file, Reading reading, CompletableFuture<Void> done) {
    reading.refusal().ifPresent(message -> tell(new Status.Failed(message)));
    if (!reading.structures().isEmpty() || SavedResults.isResult(file)) {
      String message = "Jmol could not read " + file.getFileName() + ", but Initio can.";
      tell(new Status.Question(message, List.of(new Status.Answer("Open it", new Load(file)))));
    }
    done.complete(null);
  }

  private void load(Path file, CompletableFuture<Void> done) {
    if (SavedResults.isResult(file)) {
      session.commands().send(() -> new Exports.OpenResult(file), done);
      return;
    }
    session.inBackground(
        done,
        context -> read(file),
        reading -> {
          if (reading.refusal().isPresent()) {
            session.refuse(reading.refusal().get());
            tell(
                new Status.Failed(
                    reading.refusal().get(),
                    List.of(new Status.Answer("Show what Jmol makes of it", new View(file)))));
            done.complete(null);
          } else if (isBetterBuilt(file, reading.structures())) {
            building.show(file, reading::structures, done);
          } else {
            loadWithEditor(file, !reading.structures().isEmpty(), done);
          }
        });
  }

  private void view(Path file) {
    tell(
        ImportCheck.run(
                session,
                building.open(file).orElseThrow(() -> new BadInputException(nothingIn(file))))
            .notice());
  }

  private void loadWithEditor(Path file, boolean readable, CompletableFuture<Void> done) {
    Optional<Import> read = building.open(file);
    Optional<ImportCheck.Finding> finding = read.map(it -> ImportCheck.run(session, it));
    boolean foreign = !readable && read.filter(it -> it.frames().isEmpty()).isPresent();
    if (foreign || finding.filter(ImportCheck.Finding::matches).isPresent()) {
      tell(finding.orElseThrow().notice());
      done.complete(null);
      return;
    }
    building.showInstead(
        file,
        () -> {
          try {
            return StructureFiles.read(file);
          } catch (BadInputException e) {
            throw read.isPresent()
                ? e
                : new BadInputException(nothingIn(file) + " " + e.getMessage());
          }
        },
        done);
  }

  /** Jmol's XML reader would fetch a DTD. Of many diagrams, each is built when it is needed. */
  private static boolean isBetterBuilt(Path file, List<Structure> structures) {
    return !structures.isEmpty()
        && (FileName.of(file).extension().equals("cml")
            || (structures.size() == 1 && !Atoms.areComplete(structures.get(0).container())));
  }

  /** A protein is past Initio's limits, but the user may open one to cut a part out of it. */
  private static Reading read(Path file) {
    try {
      return new Reading(
          StructureFiles.isRecognised(file) ? StructureFiles.read(file) : List.of(),
          Optional.empty());
    } catch (BadInputException e) {
      return new Reading(
          List.of(),
          StructureFiles.isPastALimit(e) ? Optional.empty() : Optional.of(Calculator.explain(e)));
    }
  }

  private void tell(Status notice) {
    if (!(notice instanceof Status.Ready) || session.status().equals(told)) {
      session.tell(notice);
    }
    told = notice;
  }

  private static String nothingIn(Path file) {
    return "Jmol found no molecule in " + file.getFileName() + ".";
  }

  private static Path path(String call, List<String> words) {
    if (words.isEmpty()) {
      throw new BadInputException(
          "Name a structure file, as in \"initio:" + call + " water.xyz\".");
    }
    return TextFiles.path(String.join(" ", words));
  }

  private static Path existing(Path file) {
    if (!file.toFile().isFile()) {
      throw new BadInputException("There is no file " + file + ". Check the name and the folder.");
    }
    return file;
  }
}
