package org.initio.generator;

import static org.initio.generator.Code.blocks;
import static org.initio.generator.Layout.LANES;
import static org.initio.generator.Layout.TILE_COLUMNS;
import static org.initio.generator.Layout.TILE_ROWS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The register tile of a matrix product (Goto and van de Geijn 2008), and a symmetric matrix times
 * a vector.
 */
final class MatrixKernels {
  private static final int WIDTH = TILE_COLUMNS / LANES;

  /** Writes the product for some rows of the tile, and the vectors at some offsets in each row. */
  private interface Part {
    void write(Code c, int top, int rows, List<String> columns);
  }

  private MatrixKernels() {}

  static List<Kernel> all() {
    return List.of(
        new Kernel(
            "tile",
            "Adds the product of two packed panels to a tile of w.",
            "double[] w, int out, int outStride, double[] left, int leftAt, double[] right, int rightAt, int depth",
            c -> inParts(c, MatrixKernels::part)),
        new Kernel(
            "sparseTile",
            "The same for a contiguous tile. Each step is two offsets: of a column of left and of a row of right.",
            "double[] w, int out, double[] left, int leftAt, double[] right, int rightAt, int[] steps, int first, int count",
            c -> inParts(c, MatrixKernels::sparsePart)),
        new Kernel(
            "symmetricRows",
            "Adds what a stretch of four rows of a symmetric matrix, and its mirror image, give to the product w with x. The rows' own sums go to four blocks.",
            "double[] w, int sums, double[] matrix, int top, double[] x, int size, int from, int length",
            MatrixKernels::symmetricRows));
  }

  /**
   * Twelve sums need the 32 registers that come with 512-bit vectors. With 16, C2 spills them and
   * runs at half the speed or less, so other machines take the tile in parts.
   */
  private static void inParts(Code c, Part part) {
    List<String> blocks = IntStream.range(0, WIDTH).mapToObj(j -> "" + j * LANES).toList();
    if (c.isVector()) {
      c.block("if (STEP == LANES)", () -> part.write(c, 0, TILE_ROWS, blocks));
      c.block(
          "else if (lane % (2 * STEP) == 0)",
          () ->
              c.loop(
                  "block",
                  "TILE_COLUMNS",
                  LANES,
                  () -> part.write(c, 0, TILE_ROWS, List.of("block", "block + STEP"))));
    } else {
      part.write(c, 0, TILE_ROWS / 2, blocks);
      part.write(c, TILE_ROWS / 2, TILE_ROWS / 2, blocks);
    }
  }

  /** The tile is read last, so that the multiplications need not wait for it to reach the cache. */
  private static void part(Code c, int top, int rows, List<String> columns) {
    String[][] sums = zeros(c, rows, columns);
    // C2 takes the bounds checks out of a counted loop, which gains a third. Vector loads have
    // none.
    String right = c.isVector() ? c.index("rightAt") : "rightAt + k * TILE_COLUMNS";
    String left = c.isVector() ? "k" : "leftAt + k * TILE_ROWS";
    c.block(
        c.isVector()
            ? "for (int k = leftAt, end = k + depth * TILE_ROWS; k < end; k += TILE_ROWS)"
            : "for (int k = 0; k < depth; k++)",
        () -> {
          step(c, sums, left + " + " + top, right, columns);
          if (c.isVector()) {
            c.line("%s = %s;", right, c.index(right + " + TILE_COLUMNS"));
          }
        });
    addToTile(c, sums, top, "outStride", columns);
  }

  private static void sparsePart(Code c, int top, int rows, List<String> columns) {
    String[][] sums = zeros(c, rows, columns);
    c.block(
        "for (int k = 2 * first, end = k + 2 * count; k < end; k += 2)",
        () ->
            step(
                c,
                sums,
                c.index("leftAt + " + top + " + steps[k]"),
                c.index("rightAt + steps[k + 1]"),
                columns));
    addToTile(c, sums, top, "TILE_COLUMNS", columns);
  }

  private static String[][] zeros(Code c, int rows, List<String> columns) {
    String[][] sums = new String[rows][columns.size()];
    for (String[] row : sums) {
      Arrays.setAll(row, j -> c.let(c.zero()));
    }
    return sums;
  }

  private static void step(
      Code c, String[][] sums, String left, String right, List<String> columns) {
    List<String> values =
        columns.stream().map(column -> c.let(c.load("right", right + " + " + column))).toList();
    for (int i = 0; i < sums.length; i++) {
      String factor = c.let(c.all("left[" + left + " + " + i + "]"));
      for (int j = 0; j < values.size(); j++) {
        c.accumulate(sums[i][j], factor, values.get(j));
      }
    }
  }

  private static void addToTile(
      Code c, String[][] sums, int top, String stride, List<String> columns) {
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < columns.size(); j++) {
        c.addTo("out + " + (top + i) + " * " + stride + " + " + columns.get(j), sums[i][j]);
      }
    }
  }

  private static void symmetricRows(Code c) {
    String[] rows = new String[4];
    String[] factors = new String[rows.length];
    String[] sums = new String[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = c.index("(top + " + i + ") * size + from");
      factors[i] = c.let(c.all("x[top + " + i + "]"));
      sums[i] = c.let(c.load(blocks("sums", i)));
    }
    c.loop(
        "j",
        "length",
        LANES,
        () -> {
          String x = c.let(c.load("x", "from + j"));
          String image = c.let(c.load("from + j"));
          for (int i = 0; i < rows.length; i++) {
            String element = c.let(c.load("matrix", rows[i] + " + j"));
            c.accumulate(sums[i], element, x);
            c.accumulate(image, element, factors[i]);
          }
          c.store("from + j", image);
        });
    for (int i = 0; i < rows.length; i++) {
      c.store(blocks("sums", i), sums[i]);
    }
  }
}
