package org.initio.harness;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the connected patches of one colour in a picture, such as the grounds of labels. */
final class Patches {
  /** Antialiasing drops the last two bits of each channel. */
  private static final int TOLERANCE = 4;

  private Patches() {}

  /** The box round each. */
  static List<Rectangle> of(BufferedImage image, int rgb) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    BitSet open = new BitSet();
    IntStream.range(0, pixels.length).filter(i -> isNear(pixels[i], rgb)).forEach(open::set);
    List<Rectangle> boxes = new ArrayList<>();
    for (int start = open.nextSetBit(0); start >= 0; start = open.nextSetBit(start)) {
      Rectangle box = new Rectangle(new Point(start % width, start / width));
      Deque<Integer> edge = new ArrayDeque<>(List.of(start));
      while (!edge.isEmpty()) {
        int pixel = edge.pop();
        if (pixel >= 0 && open.get(pixel)) {
          open.clear(pixel);
          box.add(pixel % width, pixel / width);
          edge.addAll(List.of(pixel - 1, pixel + 1, pixel - width, pixel + width));
        }
      }
      boxes.add(box);
    }
    return boxes;
  }

  private static boolean isNear(int one, int other) {
    for (int shift = 0; shift < 24; shift += 8) {
      if (Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)) > TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}
