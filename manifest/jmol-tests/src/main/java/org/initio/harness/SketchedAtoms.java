package org.initio.harness;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;

/** Finds the atoms that the sketch pad shows. Its classes are inside the plugin's bundle. */
final class SketchedAtoms {
  private SketchedAtoms() {}

  /** For each atom, its shares of the pad's width and height. */
  static List<List<Double>> on(JComponent pad) {
    // The sketch is fitted to the pad when it is painted.
    pad.paintImmediately(0, 0, pad.getWidth(), pad.getHeight());
    try {
      Field field = pad.getClass().getDeclaredField("molecule");
      field.setAccessible(true);
      Object molecule = field.get(pad);
      Class<?> type = molecule.getClass();
      List<List<Double>> atoms = new ArrayList<>();
      for (int atom = 0; atom < (int) type.getMethod("getAllAtoms").invoke(molecule); atom++) {
        double x = (double) type.getMethod("getAtomX", int.class).invoke(molecule, atom);
        double y = (double) type.getMethod("getAtomY", int.class).invoke(molecule, atom);
        atoms.add(List.of(x / pad.getWidth(), y / pad.getHeight()));
      }
      return atoms;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
