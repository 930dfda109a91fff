package org.initio.editor.view;

import java.awt.event.KeyEvent;

/** The jobs that the menus and the panel's buttons offer. */
enum JobKind {
  OPTIMISE("Optimise geometry", "Optimise", KeyEvent.VK_O, KeyEvent.VK_F5),
  ENERGY("Energy and dipole", "Energy", KeyEvent.VK_E, KeyEvent.VK_F6),
  FREQUENCIES("Frequencies", "Frequencies", KeyEvent.VK_F, KeyEvent.VK_F7);

  final String menuText;
  final String buttonText;
  final int mnemonic;
  final int key;

  JobKind(String menuText, String buttonText, int mnemonic, int key) {
    this.menuText = menuText;
    this.buttonText = buttonText;
    this.mnemonic = mnemonic;
    this.key = key;
  }
}
