package org.initio.editor.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;

/**
 * One to four atoms that are selected on the canvas, in the order of a chain.
 *
 * @param numbers as a call takes them, such as "2,1,3"
 * @param value their distance in angstrom or their angle in degrees; zero for one atom
 */
public record Selection(String numbers, int size, double value, String description) {
  /** Those that the editor has selected. Empty if they are more than four. */
  public static Optional<Selection> onCanvas(Session session) {
    return session
        .drawingIfAny()
        .flatMap(
            drawing -> {
              List<Integer> places = session.canvas.selection(drawing);
              return places.size() > 4
                  ? Optional.empty()
                  : of(drawing, Measures.chain(drawing.positions(), places));
            });
  }

  /** Those that the user has typed the numbers of. */
  public static Optional<Selection> typed(Session session, String numbers) {
    try {
      List<Integer> places = ScriptOptions.atoms(numbers);
      Frozen.requireAtoms(session.drawing(), places);
      return of(session.drawing(), places);
    } catch (BadInputException notYet) {
      return Optional.empty();
    }
  }

  private static Optional<Selection> of(Drawing drawing, List<Integer> places) {
    if (places.isEmpty() || places.size() > 4) {
      return Optional.empty();
    }
    String numbers =
        places.stream().map(place -> Integer.toString(place + 1)).collect(Collectors.joining(","));
    String name =
        List.of("Atom ", "Distance ", "Angle ", "Dihedral ").get(places.size() - 1)
            + Wording.atoms(drawing, places);
    return Optional.of(
        places.size() == 1
            ? new Selection(numbers, 1, 0, name)
            : new Selection(
                numbers,
                places.size(),
                Measures.value(drawing.positions(), places),
                name + ": " + Measures.text(drawing.positions(), places) + Measures.unit(places)));
  }
}
