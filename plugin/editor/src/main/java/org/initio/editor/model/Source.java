package org.initio.editor.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;
import org.initio.engine.notice.Notice;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;

/** How a frame of the editor compares with the file or SMILES that it came from. */
public sealed interface Source {
  String AS_IT_STANDS = " The model has been edited since, and was calculated as it stands.";
  String EDITED_DIAGRAM =
      "This is a 2D diagram, not a geometry, and it has been edited. Open the file again, press"
          + " Energy to have it built in 3D, and edit that.";
  String REOPEN = " Open the file again with File > Open, and edit what that shows.";

  /** The frame before any edit, with what its source says besides atoms and bonds. */
  Drawing asRead();

  /** The frame as it is now, with whatever still applies of what the source says. */
  Drawing describe(Drawing now);

  /**
   * The molecule to build and calculate in place of the frame, if it is not the frame itself.
   *
   * @throws BadInputException if neither would be what the user means
   */
  default Optional<Structure> replacement(Drawing now) {
    return Optional.empty();
  }

  /** The frame has the source's atoms, all of them and in their places. */
  record Matching(Drawing asRead) implements Source {
    @Override
    public Drawing describe(Drawing now) {
      // The title of an XYZ file knows nothing of bonds, so it outlasts a change in them.
      if (asRead.isSameMolecule(now) || (asRead.hasSameElements(now) && now.isTitled())) {
        return now.with(asRead.remarks());
      }
      return asRead.remarks().stateChargeOrSpin()
          ? noted(
              now,
              "charge-and-spin-dropped",
              "The atoms or bonds have been edited, so the charge and spin that the input stated no"
                  + " longer apply. Check them, and choose others in Settings.")
          : now.with(Drawing.Remarks.NONE);
    }
  }

  /** The file is a 2D diagram, or leaves hydrogens implicit. */
  record Incomplete(Drawing asRead, Structure structure) implements Source {
    @Override
    public Drawing describe(Drawing now) {
      return asRead.isSameMolecule(now)
          ? now.with(asRead.remarks())
          : noted(
              now,
              "edited-since-read",
              "The file was a 2D diagram or left out hydrogens." + AS_IT_STANDS);
    }

    @Override
    public Optional<Structure> replacement(Drawing now) {
      boolean diagram = Structures.isDiagram(structure) && (now.isFlat() || isBarelyMoved(now));
      if (asRead.isSameMolecule(now)) {
        return Optional.of(diagram ? structure : Structures.placed(structure, now.positions()))
            .filter(wanted -> !Atoms.areComplete(wanted.container()));
      }
      if (diagram && isBarelyMoved(now)) {
        throw new BadInputException(EDITED_DIAGRAM);
      }
      return Optional.empty();
    }

    private boolean isBarelyMoved(Drawing now) {
      return asRead.isFlat() && keepsMostPlaces(asRead, now);
    }
  }

  /** The file is a 2D diagram, which the editor has given hydrogens or bent, as Jmol 16 does. */
  record Embellished(Drawing asRead, Structure structure) implements Source {
    @Override
    public Drawing describe(Drawing now) {
      return asRead.isSameMolecule(now)
          ? now
          : noted(now, "edited-since-read", "The file was a 2D diagram." + AS_IT_STANDS);
    }

    @Override
    public Optional<Structure> replacement(Drawing now) {
      if (asRead.isSameMolecule(now)) {
        return Optional.of(structure);
      }
      if (keepsMostPlaces(asRead, now)) {
        throw new BadInputException(EDITED_DIAGRAM);
      }
      return Optional.empty();
    }
  }

  /** The editor's reader has lost, added, changed or misplaced atoms. */
  record Misread(Drawing asRead, Structure structure, String difference) implements Source {
    @Override
    public Drawing describe(Drawing now) {
      return noted(now, "edited-since-read", difference + AS_IT_STANDS);
    }

    @Override
    public Optional<Structure> replacement(Drawing now) {
      if (!asRead.hasSameElements(now)) {
        return Optional.empty();
      }
      if (Structures.isDiagram(structure)) {
        return Optional.of(structure);
      }
      if (asRead.positions().equals(now.positions())) {
        return Optional.of(
            structure.withWarning(
                "misread", difference + " The file's molecule was put in its place."));
      }
      throw new BadInputException(difference + REOPEN);
    }
  }

  /** The file is truncated or ambiguous, though the editor shows something for it. */
  record Unreadable(Drawing asRead, String refusal) implements Source {
    @Override
    public Drawing describe(Drawing now) {
      return noted(now, "edited-since-read", refusal + AS_IT_STANDS);
    }

    @Override
    public Optional<Structure> replacement(Drawing now) {
      if (asRead.hasSameElements(now)) {
        throw new BadInputException(refusal);
      }
      return Optional.empty();
    }
  }

  private static boolean keepsMostPlaces(Drawing asRead, Drawing now) {
    Set<Vector3> places = Set.copyOf(now.positions());
    long unmoved = asRead.positions().stream().filter(places::contains).count();
    return unmoved > 1 && 2 * unmoved >= Math.min(places.size(), asRead.atoms().size());
  }

  private static Drawing noted(Drawing drawing, String code, String warning) {
    return drawing.with(new Drawing.Remarks("", List.of(), List.of(Notice.of(code, warning))));
  }
}
