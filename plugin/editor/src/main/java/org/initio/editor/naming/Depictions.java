package org.initio.editor.naming;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.session.Session;
import org.initio.plugin.read.SmilesReader;
import org.openscience.cdk.depict.DepictionGenerator;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.renderer.color.CDK2DAtomColors;

/** CDK's diagrams of SMILES. Each is drawn when it is first needed, off the event thread. */
final class Depictions {
  private static final int MOST_KEPT = 100;

  /** A larger molecule is slow to lay out, and a blur on a tile. */
  private static final int MOST_ATOMS = 100;

  /** Up to this size, a bare line says less than the letters do. */
  private static final int MOST_ATOMS_WITH_CARBONS_SHOWN = 3;

  /** The height in pixels at which CDK's own bond length suits a tile. */
  private static final double NATURAL_HEIGHT = 64;

  /** Of a luminance from 0 to 255. */
  private static final double PALEST = 150;

  private record Key(String smiles, int width, int height) {}

  private final Session session;
  private final Runnable onDrawn;
  private final Map<Key, Optional<BufferedImage>> drawn = new LinkedHashMap<>(16, 0.75f, true);
  private CompletableFuture<Void> drawing = CompletableFuture.completedFuture(null);

  /** The listener should ask again for all that it shows, since one is drawn at a time. */
  Depictions(Session session, Runnable onDrawn) {
    this.session = session;
    this.onDrawn = onDrawn;
  }

  /** Empty while it is being drawn, or if it cannot be. The size is in the screen's own pixels. */
  Optional<BufferedImage> of(String smiles, Dimension size) {
    Key key = new Key(smiles, size.width, size.height);
    if (!drawn.containsKey(key) && drawing.isDone()) {
      drawing = new CompletableFuture<>();
      session.inBackground(drawing, context -> draw(smiles, size), image -> keep(key, image));
    }
    return drawn.getOrDefault(key, Optional.empty());
  }

  private void keep(Key key, Optional<BufferedImage> image) {
    drawn.put(key, image);
    if (drawn.size() > MOST_KEPT) {
      drawn.remove(drawn.keySet().iterator().next());
    }
    drawing.complete(null);
    onDrawn.run();
  }

  /** CDK's colours, but darker where white paper would swallow them, as for boron or platinum. */
  private static Color legibleColour(IAtom atom) {
    Color colour = new CDK2DAtomColors().getAtomColor(atom);
    while (0.3 * colour.getRed() + 0.6 * colour.getGreen() + 0.1 * colour.getBlue() > PALEST) {
      colour = colour.darker();
    }
    return colour;
  }

  static Optional<BufferedImage> draw(String smiles, Dimension size) {
    try {
      IAtomContainer molecule = SmilesReader.parse(smiles).container();
      if (molecule.getAtomCount() > MOST_ATOMS) {
        return Optional.empty();
      }
      DepictionGenerator generator =
          new DepictionGenerator()
              .withAtomColors(Depictions::legibleColour)
              .withSize(size.width, size.height)
              .withMargin(2)
              .withZoom(size.height / NATURAL_HEIGHT);
      boolean small = molecule.getAtomCount() <= MOST_ATOMS_WITH_CARBONS_SHOWN;
      return Optional.of(
          (small ? generator.withCarbonSymbols() : generator).depict(molecule).toImg());
    } catch (CDKException | RuntimeException cannotBeLaidOut) {
      // The tile still has its name, and builds.
      return Optional.empty();
    }
  }
}
