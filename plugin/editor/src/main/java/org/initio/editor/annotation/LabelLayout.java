package org.initio.editor.annotation;

import java.awt.Dimension;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Greedy point labelling. Every label that fits on its own point goes there; each of the others
 * then takes the cheapest free place nearby, or is left out. Lengths and costs are in points.
 */
final class LabelLayout {
  /**
   * A label to place.
   *
   * @param mayCoverAnchor false if the label must stand beside its point
   */
  record Request(Point2D anchor, Dimension size, boolean mayCoverAnchor) {}

  /** Something that labels should keep off if they can, such as an atom. */
  record Disc(Point2D centre, double radius) {}

  private static final double GAP = 2;
  private static final int DIRECTIONS = 16;
  private static final int[] DISTANCES = {2, 8, 15, 23, 32, 43, 56, 72};

  private static final double COST_OF_COVERING_A_DISC = 16;
  private static final double COST_OF_COVERING_AN_ANCHOR = 30;
  private static final double COST_OF_A_CROSSING = 30;

  private final Rectangle2D canvas;
  private final List<Request> requests;
  private final List<Disc> discs;
  private final List<Rectangle2D> taken;
  private final List<Line2D> leaders = new ArrayList<>();

  private LabelLayout(
      Rectangle2D canvas, List<Rectangle2D> reserved, List<Disc> discs, List<Request> requests) {
    this.canvas = canvas;
    this.requests = requests;
    this.discs = discs;
    taken = new ArrayList<>(reserved);
  }

  /**
   * A box for each request that has room. Earlier requests have first choice, and the first {@code
   * urgent} ones are all placed before any other.
   */
  static List<Optional<Rectangle2D>> place(
      Rectangle2D canvas,
      List<Rectangle2D> reserved,
      List<Disc> discs,
      List<Request> requests,
      int urgent) {
    LabelLayout layout = new LabelLayout(canvas, reserved, discs, requests);
    List<Optional<Rectangle2D>> boxes = layout.placeAll(requests.subList(0, urgent));
    boxes.addAll(layout.placeAll(requests.subList(urgent, requests.size())));
    return boxes;
  }

  /** From a point to the nearest point of a box. */
  static Line2D leader(Point2D from, Rectangle2D box) {
    return new Line2D.Double(
        from.getX(),
        from.getY(),
        Math.max(box.getMinX(), Math.min(box.getMaxX(), from.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), from.getY())));
  }

  private List<Optional<Rectangle2D>> placeAll(List<Request> some) {
    List<Optional<Rectangle2D>> boxes = new ArrayList<>();
    for (Request request : some) {
      Optional<Rectangle2D> box =
          Optional.of(box(request, 0, 0)).filter(it -> request.mayCoverAnchor() && isFree(it));
      box.ifPresent(taken::add);
      boxes.add(box);
    }
    for (int i = 0; i < some.size(); i++) {
      if (boxes.get(i).isEmpty()) {
        boxes.set(i, placeBeside(some.get(i)));
      }
    }
    return boxes;
  }

  private Optional<Rectangle2D> placeBeside(Request request) {
    record Candidate(Rectangle2D box, double cost) {}
    List<Candidate> candidates = new ArrayList<>();
    for (int distance : DISTANCES) {
      if (candidates.stream().anyMatch(it -> it.cost() <= distance)) {
        break;
      }
      IntStream.range(0, DIRECTIONS)
          .mapToObj(turn -> beside(request, 2 * Math.PI * turn / DIRECTIONS, distance))
          .filter(this::isFree)
          .forEach(box -> candidates.add(new Candidate(box, distance + clutter(request, box))));
    }
    Optional<Rectangle2D> best =
        candidates.stream().min(Comparator.comparingDouble(Candidate::cost)).map(Candidate::box);
    best.ifPresent(
        box -> {
          taken.add(box);
          leaders.add(leader(request.anchor(), box));
        });
    return best;
  }

  /** The box whose edge is so far from the anchor, at an angle from straight up. */
  private static Rectangle2D beside(Request request, double angle, double distance) {
    double right = Math.sin(angle);
    double down = -Math.cos(angle);
    double toEdge = 0.5 / Math.max(Math.abs(right), Math.abs(down));
    return box(
        request,
        right * (distance + toEdge * request.size().width),
        down * (distance + toEdge * request.size().height));
  }

  /** On whole points, which keeps the text sharp. */
  private static Rectangle2D box(Request request, double right, double down) {
    Dimension size = request.size();
    return new Rectangle2D.Double(
        Math.rint(request.anchor().getX() + right - size.width / 2.0),
        Math.rint(request.anchor().getY() + down - size.height / 2.0),
        size.width,
        size.height);
  }

  private boolean isFree(Rectangle2D box) {
    for (Rectangle2D other : taken) {
      if (other.intersects(
          box.getX() - GAP,
          box.getY() - GAP,
          box.getWidth() + 2 * GAP,
          box.getHeight() + 2 * GAP)) {
        return false;
      }
    }
    return canvas.contains(box);
  }

  /** The cost of all that the box and its leader would hide or cross. */
  private double clutter(Request request, Rectangle2D box) {
    Line2D leader = leader(request.anchor(), box);
    double cost = 0;
    for (Disc disc : discs) {
      double reach = disc.centre().distance(leader(disc.centre(), box).getP2());
      cost += reach < disc.radius() ? COST_OF_COVERING_A_DISC : 0;
    }
    for (Request other : requests) {
      cost += box.contains(other.anchor()) ? COST_OF_COVERING_AN_ANCHOR : 0;
    }
    for (Rectangle2D other : taken) {
      cost += other.intersectsLine(leader) ? COST_OF_A_CROSSING : 0;
    }
    for (Line2D other : leaders) {
      cost += other.intersects(box) || other.intersectsLine(leader) ? COST_OF_A_CROSSING : 0;
    }
    return cost;
  }
}
