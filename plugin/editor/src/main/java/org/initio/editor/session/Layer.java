package org.initio.editor.session;

import java.util.Locale;

/** An overlay that can be switched on and off. */
public enum Layer {
  CAPTION("Caption"),
  DIPOLE("Dipole arrow"),
  CHARGES("Charge labels"),
  CHARGE_COLOURS("Charge colours"),
  BOND_ORDERS("Bond orders"),
  LENGTHS("Bond lengths"),
  ANGLES("Bond angles"),
  GHOST("Starting structure"),
  ORBITAL("Orbital"),
  SPIN("Spin density"),
  POTENTIAL("Electrostatic potential");

  private final String title;

  Layer(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Its name in script calls. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
