package org.initio.editor.naming;

import org.initio.editor.building.PutStructure;
import org.initio.editor.panel.BuildTool;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.session.Command;
import org.initio.plugin.names.Names;
import org.initio.plugin.names.Reading;
import org.initio.plugin.structure.Structure;

/** The Build page's Name tool, and the script call that does the same. */
public final class Naming implements Feature {
  static final String TOOL = "Name";

  /** A longer text would make the Edit menu too wide. */
  private static final int LONGEST_STEP = 30;

  @Override
  public void register(Registry registry) {
    registry.callWithText("name", Naming::build);
    registry.add(new BuildTool(TOOL, ui -> new NameTool(ui).view()));
  }

  static Command build(String text) {
    String step = text.length() > LONGEST_STEP ? "the new molecule" : text;
    return PutStructure.replacing(step, () -> explained(Names.read(text)));
  }

  /** A warning of ambiguity has said already what the text was taken for. */
  private static Structure explained(Reading reading) {
    Structure structure = reading.structure();
    return structure.noticesCoded(Reading.AMBIGUOUS).isEmpty()
        ? structure.withWarning("read-as", "Read as " + reading.meaning() + ".")
        : structure;
  }
}
