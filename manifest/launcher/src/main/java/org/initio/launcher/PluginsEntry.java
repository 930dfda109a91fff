package org.initio.launcher;

import java.util.Map;
import javax.swing.ImageIcon;
import javax.swing.JFrame;
import org.jmol.c.CBK;
import org.jmol.viewer.Viewer;
import org.jspecify.annotations.Nullable;
import org.openscience.jmol.app.JmolPlugin;

/** "Initio" in Jmol's Plugins menu, which is there if this jar precedes Jmol's. */
public final class PluginsEntry implements JmolPlugin {
  @Override
  public void start(JFrame frame, Viewer viewer, @Nullable Map<String, Object> options) {
    new Thread(Attachment::attach, "Initio start").start();
  }

  /** What Jmol 16 calls instead, and where it is told that it is not supported. */
  public void start(
      JFrame frame, Viewer viewer, @Nullable Map<String, Object> options, boolean headless) {
    start(frame, viewer, options);
  }

  /** Always false, so that each click tries again, or repeats the reason for a refusal. */
  @Override
  public boolean isStarted() {
    return false;
  }

  @Override
  public void destroy() {
    // The plugin watches the windows itself.
  }

  @Override
  public void setVisible(boolean visible) {
    // The Quantum menu shows and hides the panel.
  }

  @Override
  public void notifyCallback(CBK type, Object[] data) {
    // The plugin has a listener of its own, since Jmol 14.31 never calls this.
  }

  @Override
  public String getName() {
    return "Initio";
  }

  @Override
  public String getMenuText() {
    return getName();
  }

  @Override
  public String getVersion() {
    return String.valueOf(PluginsEntry.class.getPackage().getImplementationVersion());
  }

  @Override
  public @Nullable ImageIcon getMenuIcon() {
    return null;
  }

  @Override
  public @Nullable String getWebSite() {
    return null;
  }
}
