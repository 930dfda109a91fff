package org.initio.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.initio.generator.xc.XcGenerator;

/**
 * Writes the package org.initio.kernels: an interface, its three implementations, and the programs
 * of the density functionals.
 */
public final class KernelGenerator {
  private static final String HEADER =
      "// Written by "
          + KernelGenerator.class.getName()
          + "; change that, not this.\npackage org.initio.kernels;\n\n";

  /**
   * Dead code that lifts every kernel over the JIT's inlining limit of 325 bytecodes. Inlined into
   * a large caller, a kernel is compiled twice and its vectors may be boxed.
   */
  private static final String BALLAST =
      "    if (NEVER) {\n      " + "w[0] += w[1] * w[2]; ".repeat(24) + "\n    }\n";

  private static final String NEVER =
      "  private static final boolean NEVER = Boolean.parseBoolean(\"false\");\n";

  private final List<Kernel> kernels =
      Stream.of(
              BoysKernels.all(),
              HermiteKernels.all(),
              TransformKernels.all(),
              DensityKernels.all(),
              FittingKernels.all(),
              MatrixKernels.all(),
              GridKernels.all(),
              PartitionKernels.all(),
              RowKernels.all())
          .flatMap(List::stream)
          .toList();

  private KernelGenerator() {}

  /** Takes the root folder of the generated sources. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0], "org", "initio", "kernels"));
    KernelGenerator generator = new KernelGenerator();
    write(folder.resolve("Kernels.java"), generator.contract());
    write(folder.resolve("ScalarKernels.java"), generator.scalar());
    write(folder.resolve("VectorKernels.java"), generator.vector());
    write(folder.resolve("RacingKernels.java"), generator.racing());
    for (Map.Entry<String, String> source : XcGenerator.sources().entrySet()) {
      write(folder.resolve(source.getKey() + ".java"), source.getValue());
    }
  }

  /** Leaves an unchanged file alone, so that nothing is recompiled. */
  private static void write(Path file, String source) throws IOException {
    String text = HEADER + source;
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.writeString(file, text);
    }
  }

  private String contract() {
    StringBuilder source =
        new StringBuilder(
            "/** The engine's inner loops, over blocks of LANES doubles in a workspace w. */\npublic interface Kernels {\n");
    source
        .append(constant("COUNT", kernels.size()))
        .append(constant("LANES", Layout.LANES))
        .append(constant("SLOT", Layout.SLOT))
        .append(constant("UNROLLED_ORDER", Layout.UNROLLED_ORDER))
        .append(constant("EDGE", Layout.EDGE))
        .append(constant("BOYS_GROUP", Layout.BOYS_GROUP))
        .append(constant("BOYS_SEGMENTS", Layout.BOYS_SEGMENTS))
        .append(constant("BOYS_SEGMENT_TERMS", Layout.BOYS_SEGMENT_TERMS))
        .append(constant("TILE_ROWS", Layout.TILE_ROWS))
        .append(constant("TILE_COLUMNS", Layout.TILE_COLUMNS))
        .append(constant("ROW", Layout.ROW));
    for (Kernel kernel : kernels) {
      source.append("\n  /** " + kernel.summary() + " */\n  " + kernel.signature() + ";\n");
    }
    return source + "}\n";
  }

  private static String constant(String name, int value) {
    return "  int " + name + " = " + value + ";\n";
  }

  private String scalar() {
    return """
        /** Plain Java, a lane at a time. */
        public final class ScalarKernels implements Kernels {
          private final int lanes;

          /** Works on the first so many lanes of each block, and leaves the others as they are. */
          public ScalarKernels(int lanes) {
            this.lanes = lanes;
          }

        """
        + NEVER
        + methods(false)
        + "}\n";
  }

  private String vector() {
    return """
        import jdk.incubator.vector.*;

        /** The Vector API, at the widest shape of this machine that fits a block. */
        public final class VectorKernels implements Kernels {
          private static final VectorSpecies<Double> DOUBLES =
              DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
          private static final VectorSpecies<Float> FLOATS =
              VectorSpecies.of(float.class, VectorShape.forBitSize(Math.max(64, DOUBLES.vectorBitSize() / 2)));
          private static final Class<? extends DoubleVector> EXACT = DOUBLES.zero().reinterpretAsDoubles().getClass();
          /** The doubles in one vector. */
          public static final int STEP = DOUBLES.length();
        """
        + NEVER
        + methods(true)
        + "}\n";
  }

  private String methods(boolean vector) {
    StringBuilder source = new StringBuilder();
    for (Kernel kernel : kernels) {
      Code code = new Code(vector);
      code.block(laneLoop(kernel.extent(), vector), () -> kernel.body().accept(code));
      source.append(
          "\n  @Override\n  public "
              + kernel.signature()
              + " {\n"
              + BALLAST
              + code.text()
              + "  }\n");
    }
    return source.toString();
  }

  private static String laneLoop(Kernel.Extent extent, boolean vector) {
    if (extent == Kernel.Extent.OWN) {
      return "";
    }
    if (extent == Kernel.Extent.ROW) {
      return "for (int lane = 0; lane < ROW; lane += " + (vector ? "STEP)" : "1)");
    }
    return vector
        ? "for (int lane = 0; lane < LANES; lane += STEP)"
        : "for (int lane = 0; lane < lanes; lane = (lane + 1) & " + (2 * Layout.LANES - 1) + ")";
  }

  private String racing() {
    StringBuilder source =
        new StringBuilder(
            """
        /** Sends each call to the scalar or the vector kernel, as the referee of that kernel says. */
        public final class RacingKernels implements Kernels {
          /** Decides between the two forms of one kernel. */
          public interface Referee {
            /** True once the vector form takes every call, untimed. */
            boolean vectorWon();

            boolean vectorsTurn();

            /** By this thread so far; negative if that is not known. */
            long allocatedBytes();

            void record(boolean vector, long nanoseconds, boolean withoutGarbage);
          }

          private final ScalarKernels scalar = new ScalarKernels(LANES);
          private final Kernels vector;
          private final Referee[] referees;

          /** Takes COUNT referees. */
          public RacingKernels(Kernels vector, Referee[] referees) {
            this.vector = vector;
            this.referees = referees;
          }
        """);
    source.append(NEVER);
    for (int i = 0; i < kernels.size(); i++) {
      source.append(
          """

            @Override
            public SIGNATURE {
          BALLAST    Referee referee = referees[NUMBER];
              if (referee.vectorWon()) {
                vector.CALL
                return;
              }
              boolean vectorsTurn = referee.vectorsTurn();
              long bytes = vectorsTurn ? referee.allocatedBytes() : -1;
              long start = System.nanoTime();
              if (vectorsTurn) {
                vector.CALL
              } else {
                scalar.CALL
              }
              referee.record(vectorsTurn, System.nanoTime() - start, bytes >= 0 && bytes == referee.allocatedBytes());
            }
          """
              .replace("SIGNATURE", kernels.get(i).signature())
              .replace("BALLAST", BALLAST)
              .replace("NUMBER", Integer.toString(i))
              .replace("CALL", kernels.get(i).call()));
    }
    return source + "}\n";
  }
}
