package org.initio.editor.annotation;

import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.initio.editor.annotation.LabelLayout.Disc;
import org.initio.editor.annotation.LabelLayout.Request;
import org.initio.editor.annotation.View.Ball;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.Highlight;
import org.initio.editor.host.Overlays.Label;
import org.initio.engine.molecule.Vector3;

/** The annotations as they are painted on one view, with no text over any other. */
public final class Composition {
  /** From this zoom on, labels have their full text in a larger font, if they all fit so. */
  private static final double ROOMY_POINTS_PER_ANGSTROM = 100;

  /** No canvas has room for more, and placing them would slow the turning of a protein. */
  private static final int MOST_LABELS = 400;

  private static final int NUMBER_COLOUR = 0xF4F4F4;
  private static final int DIPOLE_COLOUR = 0xFFD699;
  private static final int NOTICE_COLOUR = 0xFFE066;
  private static final double RING_GAP = 4;

  /** The part of an atom's radius behind which a point counts as hidden. */
  private static final double HIDING_SHARE = 0.8;

  /** Where a label stands when it has the choice. */
  private enum Stance {
    ON_ITS_POINT,
    BESIDE_A_HIDDEN_POINT,
    BESIDE_THE_ARROW
  }

  private record Tag(Label label, Point2D anchor, Stance stance) {}

  private record SeenAtom(Disc disc, double depth) {}

  private final Annotations annotations;
  private final View view;
  private final List<SeenAtom> atoms;

  private Composition(Annotations annotations, View view) {
    this.annotations = annotations;
    this.view = view;
    atoms =
        view.atoms().stream()
            .filter(ball -> isInView(ball.centre()))
            .map(it -> new SeenAtom(disc(it.centre(), it.radius()), depth(it.centre())))
            .sorted(Comparator.comparingDouble(SeenAtom::depth))
            .limit(MOST_LABELS)
            .toList();
  }

  /** From the front to the back. */
  public static List<Sprite> of(Annotations annotations, View view) {
    return new Composition(annotations, view).sprites();
  }

  private List<Sprite> sprites() {
    List<Label> lit = inView(annotations.highlights().stream().map(Highlight::label));
    List<Label> others = inView(unlitLabels());
    List<Tag> urgent =
        Stream.concat(lit.stream().limit(MOST_LABELS).map(this::tag), dipoleTag()).toList();
    List<Tag> tags =
        Stream.concat(urgent.stream(), others.stream().limit(MOST_LABELS).map(this::tag)).toList();
    long wanted = lit.size() + others.size() + dipoleTag().count();

    Corner corner = new Corner(annotations, view);
    List<Rectangle2D> reserved = corner.boxesWith(notice(wanted, wanted));
    boolean roomy = view.pointsPerAngstrom() >= ROOMY_POINTS_PER_ANGSTROM;
    List<Optional<Rectangle2D>> boxes = place(tags, urgent.size(), reserved, roomy);
    if (roomy && boxes.contains(Optional.<Rectangle2D>empty())) {
      roomy = false;
      boxes = place(tags, urgent.size(), reserved, roomy);
    }
    long leftOut = wanted - boxes.stream().filter(Optional::isPresent).count();
    if (leftOut > 0) {
      corner.add(new Chip(notice(leftOut, wanted), NOTICE_COLOUR));
    }

    List<Sprite> sprites = new ArrayList<>(corner.sprites());
    sprites.addAll(labelSprites(tags, boxes, roomy));
    annotations.highlights().forEach(highlight -> sprites.addAll(rings(highlight)));
    return sprites;
  }

  private static String notice(long leftOut, long wanted) {
    return "No room for " + leftOut + " of " + wanted + " labels: zoom in";
  }

  private List<Optional<Rectangle2D>> place(
      List<Tag> tags, int urgent, List<Rectangle2D> reserved, boolean roomy) {
    List<Request> requests = new ArrayList<>();
    for (Tag tag : tags) {
      requests.add(
          new Request(
              tag.anchor(),
              Sprites.size(chip(tag, roomy).text(), font(roomy)),
              tag.stance() == Stance.ON_ITS_POINT));
    }
    Stream<Disc> arrow =
        annotations.dipole().stream()
            .flatMap(DipoleArrow::points)
            .map(point -> disc(point, DipoleArrow.CROSS_ARM));
    List<Disc> discs = Stream.concat(atoms.stream().map(SeenAtom::disc), arrow).toList();
    return LabelLayout.place(view.canvas(), reserved, discs, requests, urgent);
  }

  private List<Sprite> labelSprites(
      List<Tag> tags, List<Optional<Rectangle2D>> boxes, boolean roomy) {
    List<Sprite> chips = new ArrayList<>();
    List<Sprite> leaders = new ArrayList<>();
    for (int i = 0; i < tags.size(); i++) {
      Tag tag = tags.get(i);
      if (boxes.get(i).isPresent()) {
        Rectangle2D box = boxes.get(i).get();
        chips.add(Sprites.chip(chip(tag, roomy), font(roomy), box));
        if (!box.contains(tag.anchor()) && tag.stance() != Stance.BESIDE_THE_ARROW) {
          boolean hidden = tag.stance() == Stance.BESIDE_A_HIDDEN_POINT;
          Line2D line = LabelLayout.leader(tag.anchor(), box);
          leaders.add(Sprites.leader(line, hidden, view.background()));
        }
      }
    }
    chips.addAll(leaders);
    return chips;
  }

  private static Chip chip(Tag tag, boolean roomy) {
    Label label = tag.label();
    return roomy ? label.chip() : new Chip(label.brief(), label.chip().colour());
  }

  private static Font font(boolean roomy) {
    return roomy ? Sprites.LARGE_LABEL_FONT : Sprites.LABEL_FONT;
  }

  /** The labels and atom numbers, but for those that a highlight's own label replaces. */
  private Stream<Label> unlitLabels() {
    List<Label> labels = new ArrayList<>(annotations.labels());
    if (annotations.atomNumbers()) {
      view.atoms().forEach(ball -> labels.add(numbered(ball)));
      labels.subList(0, annotations.labels().size()).removeIf(this::isOnAnAtom);
    }
    List<Vector3> lit = annotations.highlights().stream().map(it -> it.label().position()).toList();
    return labels.stream()
        .filter(label -> lit.stream().noneMatch(it -> it.distance(label.position()) < 1e-3));
  }

  private boolean isOnAnAtom(Label label) {
    return view.atoms().stream().anyMatch(ball -> ball.isAt(label.position()));
  }

  /** The number heads the label that the atom has already, if any. */
  private Label numbered(Ball ball) {
    for (Label own : annotations.labels()) {
      if (ball.isAt(own.position())) {
        Chip both = new Chip(ball.name() + "\n" + own.chip().text(), own.chip().colour());
        return new Label(ball.centre(), both, ball.name() + "\n" + own.brief());
      }
    }
    return new Label(ball.centre(), new Chip(ball.name(), NUMBER_COLOUR));
  }

  /** Those of atoms first, since a bond has more room beside it; and then from the front. */
  private List<Label> inView(Stream<Label> labels) {
    record Ranked(Label label, boolean onAtom, double depth) {}
    boolean few = view.atoms().size() <= MOST_LABELS;
    return labels
        .filter(label -> isInView(label.position()))
        .map(it -> new Ranked(it, few && isOnAnAtom(it), depth(it.position())))
        .sorted(Comparator.comparing((Ranked it) -> !it.onAtom()).thenComparing(Ranked::depth))
        .map(Ranked::label)
        .toList();
  }

  /** A label on a hidden point would seem to belong to the atom in front. */
  private Tag tag(Label label) {
    Point2D anchor = point(label.position());
    double depth = depth(label.position());
    boolean hidden =
        atoms.stream()
            .filter(atom -> atom.depth() < depth)
            .map(SeenAtom::disc)
            .filter(disc -> disc.centre().distance(anchor) < HIDING_SHARE * disc.radius())
            .findAny()
            .isPresent();
    return new Tag(label, anchor, hidden ? Stance.BESIDE_A_HIDDEN_POINT : Stance.ON_ITS_POINT);
  }

  private Stream<Tag> dipoleTag() {
    return annotations.dipole().stream()
        .map(arrow -> new Label(arrow.middle(), new Chip(arrow.value(), DIPOLE_COLOUR)))
        .filter(label -> isInView(label.position()))
        .map(label -> new Tag(label, point(label.position()), Stance.BESIDE_THE_ARROW));
  }

  /** A ring round each atom, and a line from each ring to the next. */
  private List<Sprite> rings(Highlight highlight) {
    List<Disc> rings = highlight.atoms().stream().map(this::ring).toList();
    List<Sprite> sprites = new ArrayList<>();
    for (Disc ring : rings) {
      double radius = ring.radius();
      Point2D centre = ring.centre();
      sprites.add(
          Sprites.highlight(
              new Ellipse2D.Double(
                  centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius)));
    }
    for (int i = 1; i < rings.size(); i++) {
      Disc from = rings.get(i - 1);
      Disc to = rings.get(i);
      if (from.centre().distance(to.centre()) > from.radius() + to.radius()) {
        sprites.add(Sprites.highlight(new Line2D.Double(edge(from, to), edge(to, from))));
      }
    }
    return sprites;
  }

  private Disc ring(Vector3 atom) {
    double radius =
        view.atoms().stream().filter(it -> it.isAt(atom)).mapToDouble(Ball::radius).max().orElse(0);
    Disc disc = disc(atom, radius);
    return new Disc(disc.centre(), disc.radius() + RING_GAP);
  }

  private static Point2D edge(Disc of, Disc towards) {
    Point2D from = of.centre();
    Point2D to = towards.centre();
    double share = of.radius() / from.distance(to);
    return new Point2D.Double(
        from.getX() + share * (to.getX() - from.getX()),
        from.getY() + share * (to.getY() - from.getY()));
  }

  private Disc disc(Vector3 centre, double radius) {
    return new Disc(point(centre), radius * view.pointsPerAngstrom());
  }

  private boolean isInView(Vector3 position) {
    return view.canvas().contains(point(position));
  }

  private Point2D point(Vector3 position) {
    Vector3 seen = view.project(position);
    return new Point2D.Double(seen.x(), seen.y());
  }

  private double depth(Vector3 position) {
    return view.project(position).z();
  }
}
