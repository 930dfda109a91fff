package org.initio.launcher;

import java.awt.EventQueue;
import javax.swing.JOptionPane;

/** Brings the plugin into a Jmol that someone else started: once, however many ways are set up. */
final class Attachment {
  private static final String CLAIM = "initio.attached";

  private Attachment() {}

  /** True for the first caller in this process. */
  static boolean claim() {
    return System.setProperty(CLAIM, "true") == null;
  }

  /** Takes a second or so, and therefore does not belong on the event thread. */
  static void attach() {
    try {
      SupportedJmol.require();
      if (claim()) {
        Bundles.install().start();
      }
    } catch (LaunchException e) {
      System.clearProperty(CLAIM);
      System.err.println("initio: " + e.getMessage());
      EventQueue.invokeLater(
          () ->
              JOptionPane.showMessageDialog(
                  null,
                  String.valueOf(e.getMessage()).replace(". ", ".\n"),
                  "Initio did not start",
                  JOptionPane.ERROR_MESSAGE));
    }
  }
}
