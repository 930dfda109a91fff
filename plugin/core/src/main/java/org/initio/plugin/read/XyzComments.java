package org.initio.plugin.read;

import org.initio.plugin.structure.Structure;

/** For an XYZ file that another program has read, and whose comment line it has kept. */
public final class XyzComments {
  private static final int COMMENT_LINE = 2;

  private XyzComments() {}

  /** Gives the structure the charge and multiplicity that the comment states, if it does. */
  public static Structure apply(String comment, Structure structure) {
    return XyzComment.apply(comment, structure, new Lines("The XYZ file", comment), COMMENT_LINE);
  }
}
