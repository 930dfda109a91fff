package org.initio.editor.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.initio.editor.host.Drawing;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.job.JobSettings;
import org.jspecify.annotations.Nullable;

/** The coordinates that optimisations hold fixed, for as long as the molecule keeps its atoms. */
public final class Frozen {
  private final Map<String, String> descriptions = new LinkedHashMap<>();
  private @Nullable Drawing owner;

  /** Such as "H2-O1-H3 at 100°". */
  public List<String> descriptions() {
    return List.copyOf(descriptions.values());
  }

  /** The text is as for the freeze setting. It replaces an earlier one for the same atoms. */
  void add(String text, Drawing drawing) {
    List<Integer> atoms =
        JobSettings.defaults().with("freeze", text).constraints().stream()
            .flatMap(constraint -> constraint.atoms().stream())
            .toList();
    requireAtoms(drawing, atoms);
    String value =
        text.contains("=")
            ? " at " + text.substring(text.indexOf('=') + 1) + Measures.unit(atoms)
            : "";
    descriptions.keySet().removeIf(other -> other.split("=", -1)[0].equals(text.split("=", -1)[0]));
    descriptions.put(text, Wording.atoms(drawing, atoms) + value);
    owner = drawing;
  }

  static void requireAtoms(Drawing drawing, List<Integer> atoms) {
    if (atoms.isEmpty()
        || atoms.stream().anyMatch(atom -> atom < 0 || atom >= drawing.atoms().size())) {
      throw new BadInputException("Give atom numbers from 1 to " + drawing.atoms().size() + ".");
    }
  }

  void clear() {
    descriptions.clear();
    owner = null;
  }

  boolean isEmpty() {
    return owner == null;
  }

  /** Whether the atom numbers still mean the same atoms. */
  boolean fits(Drawing drawing) {
    return owner == null
        || (owner.isSameMolecule(drawing) && owner.identity().equals(drawing.identity()));
  }

  JobSettings addTo(JobSettings settings) {
    JobSettings all = settings;
    for (String text : descriptions.keySet()) {
      all = all.with("freeze", text);
    }
    return all;
  }
}
