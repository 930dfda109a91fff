package org.initio.editor.annotation;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.ColourScale;
import org.initio.editor.host.Overlays.LegendEntry;

/** The caption and, above it, the legend, stacked from the bottom left corner of the canvas. */
final class Corner {
  private static final int EDGE = 5;
  private static final int GAP = 3;
  private static final int SCALE_GROUND = 0xE8E8E8;

  private final List<Sprite> sprites = new ArrayList<>();
  private double top;

  Corner(Annotations annotations, View view) {
    top = Math.floor(view.canvas().getHeight()) - EDGE;
    for (int i = annotations.caption().size() - 1; i >= 0; i--) {
      String line = annotations.caption().get(i);
      Rectangle2D box = next(Sprites.size(line, Sprites.CAPTION_FONT), 0);
      sprites.add(Sprites.plain(line, view.background(), box));
    }
    for (int i = annotations.legend().size() - 1; i >= 0; i--) {
      LegendEntry entry = annotations.legend().get(i);
      if (entry instanceof ColourScale scale) {
        sprites.add(Sprites.scale(scale, SCALE_GROUND, next(Sprites.SCALE_SIZE, GAP)));
      } else if (entry instanceof Chip chip) {
        add(chip);
      }
    }
  }

  /** Puts a chip on top of the stack. */
  void add(Chip chip) {
    Rectangle2D box = next(Sprites.size(chip.text(), Sprites.LABEL_FONT), GAP);
    sprites.add(Sprites.chip(chip, Sprites.LABEL_FONT, box));
  }

  List<Sprite> sprites() {
    return List.copyOf(sprites);
  }

  /** The boxes in the stack, and the one that a further chip with this text would take. */
  List<Rectangle2D> boxesWith(String text) {
    List<Rectangle2D> boxes = new ArrayList<>(sprites.stream().map(Sprite::bounds).toList());
    boxes.add(above(Sprites.size(text, Sprites.LABEL_FONT), GAP));
    return boxes;
  }

  private Rectangle2D next(Dimension size, int gap) {
    Rectangle2D box = above(size, gap);
    top = box.getY();
    return box;
  }

  private Rectangle2D above(Dimension size, int gap) {
    return new Rectangle2D.Double(EDGE, top - gap - size.height, size.width, size.height);
  }
}
