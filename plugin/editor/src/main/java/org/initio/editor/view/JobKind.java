package org.initio.editor.view;

import java.awt.event.KeyEvent;
import org.initio.engine.request.Task;

/** The jobs that the menus and the panel's buttons offer. */
enum JobKind {
  OPTIMISE(Task.OPTIMISE, "Optimise geometry", "Optimise", KeyEvent.VK_O),
  ENERGY(Task.ENERGY, "Energy and dipole", "Energy", KeyEvent.VK_E),
  FREQUENCIES(Task.FREQUENCIES, "Frequencies", "Frequencies", KeyEvent.VK_F);

  final Task task;
  final String menuText;
  final String buttonText;
  final int mnemonic;

  JobKind(Task task, String menuText, String buttonText, int mnemonic) {
    this.task = task;
    this.menuText = menuText;
    this.buttonText = buttonText;
    this.mnemonic = mnemonic;
  }
}
