package org.initio.editor.opening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.initio.editor.host.Drawing;
import org.initio.editor.host.Import;
import org.initio.editor.host.Title;
import org.initio.editor.model.Source;
import org.initio.editor.model.Structures;
import org.initio.editor.session.Calculator;
import org.initio.editor.session.Session;
import org.initio.editor.session.Status;
import org.initio.engine.context.BadInputException;
import org.initio.engine.notice.Notice;
import org.initio.plugin.read.StructureFiles;
import org.initio.plugin.read.XyzComments;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;

/**
 * Compares what the editor's lenient readers made of a file with Initio's own reading. It gives the
 * atoms the charges and isotopes that were lost, and records each frame's {@link Source}.
 */
final class ImportCheck {
  /**
   * @param matches whether the editor shows each molecule of the file as it is there
   * @param notice what to tell the user at once
   */
  record Finding(boolean matches, Status notice) {}

  /** The most frame-molecule pairs to compare, if there are more of one than of the other. */
  private static final int MOST_PAIRS = 250_000;

  private final Session session;
  private final Import read;

  private ImportCheck(Session session, Import read) {
    this.session = session;
    this.read = read;
  }

  /** Call it while nothing else changes the model. */
  static Finding run(Session session, Import read) {
    return read.frames().isEmpty()
        ? unchecked(read)
        : Calculator.withBundleLoader(new ImportCheck(session, read)::check);
  }

  private static Finding unchecked(Import read) {
    return new Finding(
        false,
        new Status.Info(
            "Only Jmol has read "
                + read.file().getFileName()
                + ", and it may lose the charge and the spin. Check them in a result, and choose"
                + " others in Settings."));
  }

  private Finding check() {
    List<Structure> structures;
    try {
      structures =
          read.text()
              .map(text -> StructureFiles.parse(read.file(), text.replaceAll("\r\n?", "\n")))
              .orElseGet(() -> StructureFiles.read(read.file()));
    } catch (BadInputException refusal) {
      return refused(refusal);
    }
    List<Source> sources = new ArrayList<>();
    for (Drawing frame : read.frames()) {
      Source source = source(frame, sources.size(), structures);
      session.sources().put(frame, source);
      if (read.text().isEmpty()) {
        session.sources().name(frame, Title.of(read.file()).name());
      }
      sources.add(source);
    }
    // Jmol gives each vibration of a result a frame of its own.
    boolean oneResult = structures.size() == 1 && StructureFiles.hasJobExtension(read.file());
    boolean matches =
        (oneResult || sources.size() == structures.size())
            && sources.stream().allMatch(it -> it instanceof Source.Matching || isToBeBuilt(it));
    return new Finding(matches, notice(sources, structures.size()));
  }

  private Finding refused(BadInputException refusal) {
    if (StructureFiles.isPastALimit(refusal)) {
      return unchecked(read);
    }
    String message = Calculator.explain(refusal);
    for (Drawing frame : read.frames()) {
      session.sources().put(frame, new Source.Unreadable(frame.detached(), message));
    }
    return new Finding(false, new Status.Failed(message));
  }

  private Source source(Drawing frame, int place, List<Structure> structures) {
    // The user may have asked for only some of the file's frames.
    boolean paired = structures.size() == read.frames().size() || structures.size() == 1;
    boolean searchable = (long) structures.size() * read.frames().size() <= MOST_PAIRS;
    Optional<Structure> counterpart =
        paired
            ? Optional.of(structures.get(Math.min(place, structures.size() - 1)))
            : onlyMatch(
                frame, searchable ? structures : structures.stream().skip(place).limit(1).toList());
    if (counterpart.isEmpty()) {
      return new Source.Unreadable(
          frame.detached(),
          "It is not clear which of the molecules in " + name() + " Jmol shows." + Source.REOPEN);
    }
    // The plugin's own texts come back in saved states, with the charge and spin in their titles.
    String title = frame.remarks().comment();
    Structure structure =
        title.startsWith(Drawing.OWN_TITLE)
            ? XyzComments.apply(title, counterpart.get())
            : counterpart.get();
    if (read.asInFile() && FrameComparison.isEmbellishedDiagram(frame, structure)) {
      return new Source.Embellished(frame.detached(), structure);
    }
    Optional<String> difference =
        read.asInFile()
            ? FrameComparison.of(frame, structure)
            : FrameComparison.ofAtoms(frame, structure);
    if (difference.isPresent()) {
      return differing(
          frame.detached(),
          structure,
          "Jmol's model is not that of " + name() + ": " + difference.get() + ".");
    }
    boolean chargedSince =
        !read.asInFile() && frame.atoms().stream().anyMatch(atom -> atom.formalCharge() != 0);
    Drawing labelled = Structures.labelled(frame, structure);
    if (chargedSince && !labelled.isSameMolecule(frame)) {
      return edited(frame.detached(), structure);
    }
    session.canvas().label(labelled);
    return Atoms.areComplete(structure.container())
        ? new Source.Matching(labelled.detached())
        : new Source.Incomplete(labelled.detached(), structure);
  }

  private Source differing(Drawing frame, Structure structure, String sentence) {
    return read.asInFile()
        ? new Source.Misread(frame, structure, sentence)
        : edited(frame.withNotices(List.of(Notice.of("differs-from-file", sentence))), structure);
  }

  private static Source edited(Drawing frame, Structure structure) {
    return Structures.isDiagram(structure) && frame.isFlat()
        ? new Source.Unreadable(frame, Source.EDITED_DIAGRAM)
        : new Source.Matching(frame);
  }

  /** Empty if there is none, or if two that fit differ in what the frame cannot show. */
  private static Optional<Structure> onlyMatch(Drawing frame, List<Structure> structures) {
    List<Structure> matches =
        structures.stream().filter(it -> FrameComparison.of(frame, it).isEmpty()).toList();
    boolean alike =
        matches.size() == 1
            || (matches.stream().noneMatch(Structures::isDiagram)
                && matches.stream().map(it -> Structures.labelled(frame, it)).distinct().count()
                    == 1);
    return alike ? Optional.of(matches.get(0)) : Optional.empty();
  }

  private Status notice(List<Source> sources, int molecules) {
    for (Source source : sources) {
      if (source instanceof Source.Unreadable unreadable) {
        return new Status.Failed(unreadable.refusal());
      }
      if (source instanceof Source.Misread misread) {
        return new Status.Info(
            misread.difference() + " The first job will put the file's molecule in its place.");
      }
    }
    if (sources.size() < molecules) {
      String share = sources.size() + " of the " + molecules;
      return new Status.Info("Jmol shows " + share + " molecules in " + name() + ".");
    }
    return sources.stream().anyMatch(ImportCheck::isToBeBuilt)
        ? new Status.Info(
            name()
                + " is a 2D diagram or leaves out hydrogens. A job will first build the whole"
                + " molecule in 3D, so edit it only then.")
        : new Status.Ready();
  }

  private static boolean isToBeBuilt(Source source) {
    return source instanceof Source.Incomplete || source instanceof Source.Embellished;
  }

  private String name() {
    return String.valueOf(read.file().getFileName());
  }
}
