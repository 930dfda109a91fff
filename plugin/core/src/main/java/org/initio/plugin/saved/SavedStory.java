package org.initio.plugin.saved;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.initio.engine.notice.Notice;
import org.initio.engine.theory.Functional;
import org.initio.engine.theory.Integrals;
import org.initio.engine.theory.Theory;
import org.initio.plugin.job.Story;
import org.initio.plugin.structure.LewisStructure;

/** Reads how a saved result was obtained: its theory, story, notices and drawn bonds. */
final class SavedStory {
  private SavedStory() {}

  /**
   * Refuses a part from a later release, which must not be dropped in silence. A file that does not
   * state its integrals had exact ones.
   */
  static Theory theory(Node saved) {
    Map<String, String> fields = new LinkedHashMap<>();
    saved.fields().forEach((kind, keyword) -> fields.put(kind, keyword.text()));
    if (fields.containsKey(Functional.PBE.kind())) {
      fields.putIfAbsent(Integrals.EXACT.kind(), Integrals.EXACT.keyword());
    }
    return Theory.ofFields(fields)
        .orElseThrow(() -> saved.isNot("one that this version of Initio knows"));
  }

  static Notice notice(Node notice) {
    return Notice.of(notice.get("code").text(), notice.get("text").text());
  }

  static Story.Step step(Node step, int atoms) {
    return switch (step.get("step").text()) {
      case "read" -> new Story.Read();
      case "built" -> new Story.Built();
      case "optimised" ->
          new Story.Optimised(
              level(step),
              step.get("energy_hartree").number(),
              step.get("frozen").list(it -> it.atoms(atoms, 1, 4)));
      case "single-point" -> new Story.SinglePoint(level(step));
      case "frequencies" -> new Story.Frequencies(level(step));
      case "scaled" -> new Story.Scaled(step.get("factor").number());
      default -> throw step.get("step").isNot("one that this version of Initio knows");
    };
  }

  static LewisStructure drawn(Node drawn, int atoms) {
    List<Integer> charges = drawn.get("formal_charges").wholes();
    List<Integer> unpaired = drawn.get("unpaired_electrons").wholes();
    if (charges.size() != atoms || unpaired.size() != atoms || Collections.min(unpaired) < 0) {
      throw drawn.isNot("a drawing of this molecule");
    }
    return new LewisStructure(
        drawn.get("bonds").list(bond -> bond(bond, atoms)), charges, unpaired);
  }

  private static LewisStructure.Bond bond(Node bond, int atoms) {
    List<Integer> ends = bond.get("atoms").atoms(atoms, 2, 2);
    return new LewisStructure.Bond(ends.get(0), ends.get(1), bond.get("order").whole());
  }

  private static Story.Level level(Node step) {
    return new Story.Level(theory(step.get("theory")), step.get("basis").text());
  }
}
