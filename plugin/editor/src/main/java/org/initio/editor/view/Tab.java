package org.initio.editor.view;

import javax.swing.JComponent;

/** One page of the panel. */
interface Tab {
  String title();

  JComponent component();

  /** Catches up with the session, after any change to it. */
  void refresh();
}
