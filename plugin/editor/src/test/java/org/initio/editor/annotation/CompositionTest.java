package org.initio.editor.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.initio.editor.annotation.View.Ball;
import org.initio.editor.host.Overlays.Chip;
import org.initio.editor.host.Overlays.Highlight;
import org.initio.editor.host.Overlays.Label;
import org.initio.editor.overlay.Colours;
import org.initio.engine.molecule.Vector3;
import org.junit.jupiter.api.Test;

/** Caffeine, with its 25 bond lengths and 24 charges, from every side and at every zoom. */
class CompositionTest {
  private static final Rectangle2D CANVAS = new Rectangle2D.Double(0, 0, 700, 560);
  private static final String NOTICE = "No room for ";

  private final List<Ball> atoms = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  CompositionTest() throws IOException {
    Path file = Path.of(System.getProperty("initio.root"), "test-data/benchmarks/caffeine.xyz");
    for (String line : Files.readAllLines(file).subList(2, 26)) {
      String[] words = line.strip().split("\\s+", -1);
      Vector3 centre =
          new Vector3(
              Double.parseDouble(words[1]),
              Double.parseDouble(words[2]),
              Double.parseDouble(words[3]));
      for (Ball earlier : atoms) {
        double length = earlier.centre().distance(centre);
        if (length < 1.6) {
          String brief = String.format(Locale.ROOT, "%.3f", length);
          Vector3 middle = earlier.centre().plus(centre).times(0.5);
          labels.add(new Label(middle, new Chip(brief + " Å\n(+0.010)", 0xFFF2CC), brief));
        }
      }
      labels.add(new Label(centre, new Chip("+0.25", 0xCCCCFF)));
      atoms.add(
          new Ball(words[0] + (atoms.size() + 1), centre, words[0].equals("H") ? 0.25 : 0.39));
    }
  }

  @Property(seed = "1", tries = 150)
  void noTextOverlapsAnotherOrLeavesTheCanvas(
      @ForAll @IntRange(max = 359) int turn,
      @ForAll @IntRange(max = 179) int tilt,
      @ForAll @IntRange(min = 3, max = 200) int zoom,
      @ForAll boolean numbers) {
    List<Sprite> texts = texts(all().withAtomNumbers(numbers), view(turn, tilt, zoom));

    for (int i = 0; i < texts.size(); i++) {
      Rectangle2D box = texts.get(i).bounds();
      assertThat(CANVAS.contains(box)).isTrue();
      assertThat(texts.subList(0, i)).noneMatch(other -> other.bounds().intersects(box));
    }
  }

  @Property(seed = "2", tries = 100)
  void everyLabelIsShownOrCounted(
      @ForAll @IntRange(max = 359) int turn,
      @ForAll @IntRange(max = 179) int tilt,
      @ForAll @IntRange(min = 3, max = 50) int zoom) {
    List<String> texts = words(Annotations.NONE.withLabels(labels), view(turn, tilt, zoom));

    long shown = texts.stream().filter(text -> !text.startsWith(NOTICE)).count();
    assertThat(texts.stream().filter(text -> text.startsWith(NOTICE)))
        .isEqualTo(
            shown == 49 ? List.of() : List.of(NOTICE + (49 - shown) + " of 49 labels: zoom in"));
  }

  @Test
  void allFitAtTheFirstViewAndNotInAThumbnail() {
    assertThat(words(all(), view(15, 25, 45))).noneMatch(text -> text.startsWith(NOTICE));
    assertThat(words(all(), view(15, 25, 3))).anyMatch(text -> text.startsWith(NOTICE));
  }

  @Test
  void unitsAndChangesComeWithZoom() {
    assertThat(words(all(), view(0, 0, 45))).noneMatch(text -> text.contains("(+0.010)"));
    assertThat(words(all(), view(0, 0, 150))).anyMatch(text -> text.contains("(+0.010)"));
  }

  @Test
  void aHighlightsLabelIsShownInAnyCrowd() {
    for (Ball atom : atoms) {
      Label label = new Label(atom.centre(), new Chip("lit", 0));
      Annotations lit = all().withHighlights(List.of(new Highlight(List.of(atom.centre()), label)));
      assertThat(words(lit, view(0, 0, 3))).contains("lit");
    }
  }

  @Test
  void aNumberSharesTheLabelOfItsAtomOrHasItsOwn() {
    View view = view(0, 0, 60);
    assertThat(words(Annotations.NONE.withAtomNumbers(true), view)).hasSize(24).contains("C1");
    assertThat(words(Annotations.NONE.withLabels(labels).withAtomNumbers(true), view))
        .hasSize(49)
        .contains("C1\n+0.25");
  }

  @Test
  void theLabelOfAHiddenAtomIsNotPutOnTheAtomInFront() {
    Ball front = new Ball("C1", new Vector3(0, 0, 1), 0.39);
    Ball behind = new Ball("H2", Vector3.ZERO, 0.25);
    View view = new View(CANVAS, view(0, 0, 45).projection(), 45, 0, List.of(front, behind));
    Label label = new Label(behind.centre(), new Chip("+0.25", 0));

    Sprite chip = texts(Annotations.NONE.withLabels(List.of(label)), view).get(0);

    assertThat(chip.bounds().contains(CANVAS.getCenterX(), CANVAS.getCenterY())).isFalse();
  }

  private Annotations all() {
    List<Vector3> centres = atoms.stream().map(Ball::centre).toList();
    DipoleArrow arrow =
        DipoleArrow.beside(
            centres, new Vector3(3, 1, 0), new Vector3(0, 0, 1), new Vector3(0, 1, 0));
    return Annotations.NONE
        .withLabels(labels)
        .withDipole(Optional.of(arrow))
        .withCaption(List.of("RHF/3-21G(*), optimised", "E = -672.553 hartree"))
        .withLegend(List.of(new Chip("Bond lengths in Å", 0), Colours.scale("Charges", 1, 2)));
  }

  private View view(int turn, int tilt, double zoom) {
    double about = Math.toRadians(turn);
    double over = Math.toRadians(tilt);
    Vector3 right = new Vector3(Math.cos(about), Math.sin(about), 0);
    Vector3 up =
        new Vector3(
            -Math.sin(about) * Math.cos(over), Math.cos(about) * Math.cos(over), Math.sin(over));
    return new View(
        CANVAS,
        point ->
            new Vector3(
                CANVAS.getCenterX() + zoom * point.dot(right),
                CANVAS.getCenterY() - zoom * point.dot(up),
                -point.dot(right.cross(up))),
        zoom,
        0,
        atoms);
  }

  private static List<Sprite> texts(Annotations annotations, View view) {
    return Composition.of(annotations, view).stream().filter(it -> !it.text().isEmpty()).toList();
  }

  private static List<String> words(Annotations annotations, View view) {
    return texts(annotations, view).stream().map(Sprite::text).toList();
  }
}
