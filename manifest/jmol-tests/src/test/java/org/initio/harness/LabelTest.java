package org.initio.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Labels, highlights and pictures, judged by their pixels. */
class LabelTest extends InJmol {
  private static final int BOND_LABEL = 0xFFF2CC;
  private static final int NOTICE = 0xFFE066;
  private static final int BLACK = 0;
  private static final int RING = 0x00C4E0;

  @TempDir Path folder;

  @Test
  void eachBondOfCaffeineHasAWholeLabelOnTheScreenAndInPictures() {
    succeed(
        "load '" + EditorExtension.ROOT.resolve("test-data/benchmarks/caffeine.xyz") + "'",
        "energy basis=STO-3G",
        "show lengths charges");
    assertWholeBondLabels(screen(), 1);

    editor.script("rotate y 40; rotate z 30; write image png \"" + file("own.png") + "\"");
    assertWholeBondLabels(read("own.png"), 1);

    succeed("save-picture '" + file("print.png") + "'");
    assertWholeBondLabels(read("print.png"), 2100 / 800.0);
    assertThat(Patches.of(read("print.png"), BLACK).stream().filter(box -> box.height > 15).count())
        .as("the four digits of each length, in solid ink")
        .isGreaterThan(4 * 25);

    editor.script("zoom 5; write image png \"" + file("small.png") + "\"");
    assertThat(Patches.of(read("small.png"), NOTICE)).anyMatch(box -> box.width > 100);
  }

  @Test
  void rowsAndAtomsLightEachOtherAndTheSelectionStays() {
    load(WATER);
    editor.script("select atomno=2");
    succeed("energy basis=STO-3G", "panel structure");
    desk.click("Bonds");

    desk.clickRow("Bonds", 1);
    awaitState("Highlighted: \"1.008 Å\"", true);
    assertThat(Patches.of(screen(), RING)).anyMatch(box -> box.width > 50);

    desk.dragAtom(0, 0, 0);
    Wait.until("both bonds' rows", () -> desk.selectedRows("Bonds").equals(List.of(0, 1)));
    desk.click("Charges");
    awaitState("Highlighted", false);
    desk.dragAtom(2, 0, 0);
    Wait.until("the atom's row", () -> desk.selectedRows("Charges").equals(List.of(2)));

    succeed("highlight 3,1,2");
    assertThat(desk.selectedRows("Angles")).containsExactly(0);
    assertThat(call("highlight 1,4")).contains("from 1 to 3");
    succeed("highlight 1");
    assertThat(desk.selectedRows("Charges")).containsExactly(0);
    desk.click("Result");
    awaitState("Highlighted", false);
    assertThat(desk.evaluate("{selected}")).isEqualTo("({1})");
  }

  @Test
  void aPictureIsWhiteOrClearAndLeavesTheViewAsItWas() throws IOException {
    assertThat(call("save-picture '" + file("none.png") + "'")).contains("no atoms");
    load(WATER);
    editor.script("background [x203040]; rotate x 20; translate x 7; zoom 80");
    succeed("show numbers");
    assertThat(desk.state()).contains("The atoms are numbered");
    succeed("energy basis=STO-3G", "orbital homo", "panel orbitals");
    BufferedImage before = jmolsOwnImage();

    desk.click("White");
    desk.chooseFile(file("white.png"));
    Wait.until("the picture", () -> Files.exists(folder.resolve("white.png")));
    succeed("save-picture '" + file("clear.png") + "' clear");

    BufferedImage white = read("white.png");
    assertThat(Math.max(white.getWidth(), white.getHeight())).isEqualTo(2100);
    assertThat(white.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(Files.readAllBytes(folder.resolve("white.png")))
        .as("11811 pixels to the metre")
        .containsSequence('p', 'H', 'Y', 's', 0, 0, 0x2E, 0x23);
    int[] opacities = IntStream.of(pixels(read("clear.png"))).map(argb -> argb >>> 24).toArray();
    assertThat(opacities[0]).isZero();
    assertThat(IntStream.of(opacities).filter(it -> it == 255).count()).isGreaterThan(50_000);
    assertThat(IntStream.of(opacities).filter(it -> it > 150 && it < 240).count())
        .as("the translucent orbital")
        .isGreaterThan(50_000);
    assertThat(largestDifference(jmolsOwnImage(), before))
        .as("no more than the noise with which Jmol shades bonds")
        .isLessThan(32);
  }

  /** A label that another covered would be smaller than the rest, or merge with that one. */
  private static void assertWholeBondLabels(BufferedImage image, double scale) {
    List<Rectangle> labels =
        Patches.of(image, BOND_LABEL).stream()
            .filter(box -> box.width > 20 * scale && box.width < 50 * scale)
            .filter(box -> box.height > 10 * scale)
            .toList();
    assertThat(labels).hasSize(25);
    for (Rectangle label : labels) {
      assertThat(label.width).isCloseTo(labels.get(0).width, within(1));
      assertThat(label.height).isCloseTo(labels.get(0).height, within(1));
    }
  }

  private BufferedImage screen() {
    desk.saveScreenshot(file("screen.png"));
    return read("screen.png");
  }

  private BufferedImage jmolsOwnImage() {
    editor.script("write image png \"" + file("own.png") + "\"");
    return read("own.png");
  }

  /** In the blue channel, of 255. */
  private static int largestDifference(BufferedImage image, BufferedImage other) {
    int[] these = pixels(image);
    int[] those = pixels(other);
    return IntStream.range(0, these.length)
        .map(i -> Math.abs((these[i] & 0xFF) - (those[i] & 0xFF)))
        .max()
        .orElseThrow();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private BufferedImage read(String name) {
    try {
      return ImageIO.read(folder.resolve(name).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
