package org.initio.editor.sketching;

import org.initio.editor.panel.BuildTool;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;

/** The Build page, to which other features add their tools. */
public final class Build implements Feature {
  @Override
  public void register(Registry registry) {
    registry.call("build", words -> new BuildTool.Show(String.join(" ", words)));
    registry.page(ui -> new BuildPage(ui, registry.buildTools()));
  }
}
