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
  private static final String NAME = "Initio";

  /** Jmol makes one for each window, when it fills that window's Plugins menu. */
  public PluginsEntry() {
    StockPlugins.addBeside(NAME);
  }

  @Override
  public void start(JFrame frame, Viewer viewer, @Nullable Map<String, Object> options) {
    new Thread(Attachment::attach, "Initio start").start();
  }

  /** What Jmol 16.4 calls instead. */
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
    return NAME;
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

  // Jmol 16.4 adds the following to the interface.

  public String getLicense() {
    return "LGPL 2.1";
  }

  public boolean isHeadless() {
    return false;
  }

  public boolean isVisible() {
    return false;
  }

  public @Nullable Object processRequest(String action, @Nullable Object value) {
    return null;
  }
}
