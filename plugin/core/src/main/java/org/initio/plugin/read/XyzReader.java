package org.initio.plugin.read;

import java.util.ArrayList;
import java.util.List;
import org.initio.plugin.structure.Atoms;
import org.initio.plugin.structure.Structure;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Reads XYZ files of one or more frames. Tolerant of layout, and strict about every atom. */
final class XyzReader {
  private static final int DECIMALS_OF_A_PROGRAM = 4;

  private final Lines file;

  private XyzReader(Lines file) {
    this.file = file;
  }

  static List<Structure> read(Lines file) {
    return new XyzReader(file).frames();
  }

  private List<Structure> frames() {
    List<Structure> frames = new ArrayList<>();
    String remark = file.peek();
    if (file.skipToContent() && peekRow().count() < 0) {
      return List.of(frameWithoutCount(file.number() > 0 ? remark : ""));
    }
    while (file.skipToContent()) {
      String line = file.next();
      int count = XyzRow.of(file.number(), line).count();
      if (count < 0) {
        throw file.refusal(
            Lines.quote(line)
                + " comes after the "
                + frames.get(frames.size() - 1).container().getAtomCount()
                + " atoms that the count line announces. Correct the count or remove the line.");
      }
      frames.add(frame(count));
    }
    return frames;
  }

  private Structure frame(int count) {
    int countLine = file.number();
    file.admit(count, countLine);
    boolean hasComment = file.hasNext() && !peekRow().isAtom();
    String comment = hasComment ? file.next() : "";
    List<XyzRow> rows = new ArrayList<>();
    while (rows.size() < count) {
      if (!file.skipToContent()) {
        throw file.refusal(
            "the file ends after "
                + rows.size()
                + " of the "
                + count
                + " atoms that line "
                + countLine
                + " announces. Restore the missing lines or correct the count.");
      }
      rows.add(nextRow());
    }
    return XyzComment.apply(comment, structure(rows), file, countLine + 1);
  }

  private Structure frameWithoutCount(String remark) {
    XyzRow first = peekRow();
    boolean stated = first.isChargeAndMultiplicity();
    String title = stated || !first.resemblesAtom() ? file.next() : remark;
    List<XyzRow> rows = new ArrayList<>();
    while (file.skipToContent()) {
      rows.add(nextRow());
      file.requireModest(rows.size(), file.number());
    }
    if (rows.isEmpty()) {
      throw file.refusal("there are no atoms. Write each as a symbol and x, y, z in angstrom.");
    }
    Structure structure = structure(rows);
    return stated
        ? structure.withStated(
            Numbers.whole(first.fields().get(0)), Numbers.whole(first.fields().get(1)))
        : XyzComment.apply(title, structure, file, first.line());
  }

  private XyzRow peekRow() {
    return XyzRow.of(file.number() + 1, file.peek());
  }

  private XyzRow nextRow() {
    String line = file.next();
    XyzRow row = XyzRow.of(file.number(), line);
    if (row.fields().size() < XyzRow.SYMBOL_AND_COORDINATES) {
      throw file.refusal(
          Lines.quote(line)
              + " is not an atom. Write a symbol and three coordinates, with spaces between them.");
    }
    return row;
  }

  private Structure structure(List<XyzRow> rows) {
    IAtomContainer container = Atoms.newContainer();
    int x = firstCoordinate(rows);
    for (XyzRow row : rows) {
      List<String> fields = row.fields();
      Nuclide.ofLabel(fields.get(0))
          .orElseThrow(() -> file.refusal(row.line(), Nuclide.unknown(fields.get(0))))
          .addTo(container)
          .setPoint3d(Numbers.point(fields, x, file, row.line()));
    }
    if (!file.hasNext() && !file.text().endsWith("\n")) {
      requireWholeLastNumber(rows, x);
    }
    return Structure.of("", container);
  }

  /** Extra columns follow z, except the nuclear charge that GAMESS puts in front of x. */
  private int firstCoordinate(List<XyzRow> rows) {
    boolean nuclearCharges = !rows.isEmpty();
    boolean flags = rows.size() > 1;
    for (XyzRow row : rows) {
      List<String> fields = row.fields();
      if (fields.size() <= XyzRow.SYMBOL_AND_COORDINATES
          || Numbers.decimal(fields.get(XyzRow.SYMBOL_AND_COORDINATES)).isEmpty()) {
        return 1;
      }
      int protons = Nuclide.ofLabel(fields.get(0)).map(n -> n.element().atomicNumber()).orElse(0);
      nuclearCharges &= Numbers.whole(fields.get(1)).orElse(-1) == protons;
      flags &= decimals(fields.get(1)) == 0 && decimals(fields.get(fields.size() - 1)) > 0;
    }
    if (flags && !nuclearCharges) {
      throw file.refusal(
          rows.get(0).line(),
          "it is unclear which three columns are the coordinates. Keep only the symbol and x, y, z.");
    }
    return nuclearCharges ? 2 : 1;
  }

  /** A program writes all its numbers alike, so a short one at the very end was cut off. */
  private void requireWholeLastNumber(List<XyzRow> rows, int x) {
    int[] decimals =
        rows.stream()
            .flatMap(row -> row.fields().subList(x, x + 3).stream())
            .mapToInt(XyzReader::decimals)
            .toArray();
    int last = decimals.length - 1;
    boolean alike = last > 2 && decimals[0] >= DECIMALS_OF_A_PROGRAM;
    for (int i = 1; i < last; i++) {
      alike &= decimals[i] == decimals[0];
    }
    if (alike && decimals[last] < decimals[0]) {
      throw file.refusal(
          "the file seems to be cut off in its last number. Restore it, or if the number is"
              + " right, end the line.");
    }
  }

  private static int decimals(String number) {
    int point = Math.max(number.indexOf('.'), number.indexOf(','));
    return point < 0 ? 0 : number.length() - point - 1;
  }
}
