package org.initio.plugin.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.vecmath.Point3d;
import org.initio.engine.molecule.Element;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Reads the ATOM and HETATM records of a PDB file, one structure for each model. */
final class PdbReader {
  private static final Pattern CHARGE = Pattern.compile("(\\d?)([+-])(\\d?)");
  private static final Pattern COORDINATES = Pattern.compile("(?:\\.\\d{3}[ \\d-]{4}){2}\\.\\d{3}");
  private static final Pattern OTHER_RECORDS_WITH_NUMBERS =
      Pattern.compile("REMARK|TITLE|COMPND|HEADER|USER|CRYST|SCALE|ORIGX|MTRIX|TVECT|SIGATM|TER");
  private static final int END_OF_Z = 54;

  private final Lines file;
  private final PdbElements elements;
  private final List<Structure> models = new ArrayList<>();
  private final Map<String, String> locationOfResidue = new HashMap<>();
  private IAtomContainer container = Atoms.newContainer();
  private int otherLocations;
  private int waterOxygens;
  private int waterHydrogens;

  private PdbReader(Lines file) {
    this.file = file;
    this.elements = new PdbElements(file);
  }

  static List<Structure> read(Lines file) {
    return new PdbReader(file).models();
  }

  private List<Structure> models() {
    boolean inModel = false;
    boolean closed = false;
    while (file.hasNext()) {
      String line = file.next().stripLeading();
      String record = columns(line, 1, 6).toUpperCase(Locale.ROOT);
      if (record.startsWith("ATOM") || record.equals("HETATM")) {
        addAtom(line);
        closed = false;
      } else if (record.equals("MODEL") || record.equals("ENDMDL") || record.equals("END")) {
        finishModel();
        inModel = record.equals("MODEL");
      } else {
        requireNoAtom(record, line);
      }
      closed |= record.startsWith("END") || record.equals("CONECT") || record.equals("TER");
    }
    if (inModel) {
      throw file.refusal("the file ends inside a MODEL. Restore the rest of it, down to ENDMDL.");
    }
    finishModel();
    if (!closed && !models.isEmpty()) {
      models.add(
          models
              .remove(models.size() - 1)
              .withWarning("The file has no END record. Check that no atoms were cut off."));
    }
    return models;
  }

  private void requireNoAtom(String record, String line) {
    if (!record.isEmpty() && !file.hasNext() && "HETATM ATOM".contains(record)) {
      throw file.refusal("the file is cut off in an atom's record. Restore the rest of it.");
    }
    if (!OTHER_RECORDS_WITH_NUMBERS.matcher(record).lookingAt()
        && COORDINATES.matcher(line).find()) {
      throw file.refusal(
          "the line has coordinates, but does not start with ATOM or HETATM. Correct or delete it.");
    }
  }

  private void addAtom(String line) {
    if (line.length() < END_OF_Z || line.substring(0, END_OF_Z).indexOf('\t') >= 0) {
      throw file.refusal(
          "the record is cut off or out of its columns. PDB needs x, y and z in columns 31 to 54.");
    }
    String location = columns(line, 17, 17);
    if (!location.isEmpty()
        && !location.equals(
            locationOfResidue.computeIfAbsent(line.substring(21, 27), r -> location))) {
      otherLocations++;
      return;
    }
    Point3d point = new Point3d(coordinate(line, 31), coordinate(line, 39), coordinate(line, 47));
    Nuclide nuclide = elements.of(line);
    IAtom atom = nuclide.addTo(container);
    atom.setPoint3d(point);
    atom.setFormalCharge(charge(columns(line, 79, 80)));
    file.requireModest(container.getAtomCount(), file.number());
    if (PdbElements.isWater(line)) {
      waterOxygens += nuclide.element() == Element.O ? 1 : 0;
      waterHydrogens += nuclide.element() == Element.H ? 1 : 0;
    }
  }

  private double coordinate(String line, int column) {
    // A record shifted sideways would still parse, with digits or signs lost to its neighbours.
    if (".,".indexOf(line.charAt(column + 3)) < 0) {
      throw file.refusal(
          Lines.quote(columns(line, column, column + 7))
              + " is not a coordinate in its columns. PDB needs x, y and z in columns 31 to 54,"
              + " each with three decimals.");
    }
    return Numbers.coordinate(columns(line, column, column + 7), file, file.number());
  }

  private static int charge(String field) {
    Matcher match = CHARGE.matcher(field);
    if (!match.matches()) {
      return 0;
    }
    String size = match.group(1) + match.group(3);
    return Integer.parseInt(match.group(2) + (size.isEmpty() ? "1" : size));
  }

  private void finishModel() {
    if (container.isEmpty()) {
      return;
    }
    file.admit(container.getAtomCount(), file.number());
    Structure model = Structure.of("", container);
    if (otherLocations > 0) {
      model =
          model.withWarning(
              "Only the first alternate location of each residue was used; records left out: "
                  + otherLocations
                  + ".");
    }
    if (waterHydrogens < waterOxygens) {
      model =
          model.withWarning(
              "The water molecules have no hydrogens, so they count as oxygen atoms. Add the"
                  + " hydrogens or delete the water.");
    }
    models.add(model);
    container = Atoms.newContainer();
    locationOfResidue.clear();
    otherLocations = 0;
    waterOxygens = 0;
    waterHydrogens = 0;
  }

  /** Counted from 1 and inclusive, as the format's documentation does. */
  static String columns(String line, int first, int last) {
    return line.substring(Math.min(first - 1, line.length()), Math.min(last, line.length()))
        .strip();
  }
}
