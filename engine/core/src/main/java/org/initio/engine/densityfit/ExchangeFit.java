package org.initio.engine.densityfit;

import static org.initio.engine.linear.PanelMatrix.WIDTH;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.function.BiConsumer;
import org.initio.engine.compute.Workspace;
import org.initio.engine.integrals.Toolbox;
import org.initio.engine.linear.Matrix;
import org.initio.engine.linear.PanelMatrix;
import org.initio.engine.linear.Products;
import org.initio.engine.linear.Submatrix;
import org.initio.engine.linear.Vectors;
import org.initio.engine.repulsion.FunctionPairs;
import org.jspecify.annotations.Nullable;

/**
 * Fitted exchange matrices (Weigend 2002): K(a, b) is the sum of B(ai, Q) B(bi, Q), where B is L^-1
 * times the three-centre ERIs. B is kept over the basis functions if it fits the memory. If not,
 * each build computes it for as many orbitals at a time as fit. Both ways give the same numbers.
 */
public final class ExchangeFit implements AutoCloseable {
  private final FunctionPairs pairs;
  private final FitMetric metric;
  private final OrbitalEris eris;
  private final Toolbox tools;
  private final long memory;
  private @Nullable PanelMatrix stored;

  /** The memory is what B may take; {@link FitSize} tells the rest of the need. */
  public ExchangeFit(FunctionPairs pairs, FitMetric metric, Toolbox tools, long memory) {
    this.pairs = pairs;
    this.metric = metric;
    this.tools = tools;
    this.memory = memory;
    eris = new OrbitalEris(pairs, metric, tools.compute());
  }

  public Matrix of(Matrix density) {
    DensityFactors factors = DensityFactors.of(density, tools.products());
    Matrix exchange = ofOrbitals(factors.added());
    exchange.addScaled(-1, ofOrbitals(factors.subtracted()));
    return exchange;
  }

  /** Of the sum of density(a, b) K(a, b), for the density of some occupied orbitals. */
  public double[] gradient(Matrix density) {
    Matrix orbitals = DensityFactors.of(density, tools.products()).added();
    if (orbitals.rows() == 0) {
      return new double[3 * metric.functions().atoms()];
    }
    int size = metric.functions().size();
    long perOrbital = (long) orbitals.rows() * size * Double.BYTES;
    if (bytesToStore() + perOrbital * orbitals.rows() > memory) {
      close();
    }
    int atOnce = atOnce(orbitals.rows(), perOrbital);
    Matrix overlaps = Matrix.zeros(size, size);
    double[] gradient = new double[3 * metric.functions().atoms()];
    for (int first = 0; first < orbitals.rows(); first += atOnce) {
      Matrix some = orbitals.rowRange(first, Math.min(orbitals.rows(), first + atOnce));
      Matrix coefficients = eris.between(some, orbitals);
      metric.orthonormalise(coefficients);
      metric.toCoefficients(coefficients);
      overlaps.addScaled(1, tools.products().transposedGram(coefficients));
      Vectors.addScaled(gradient, 2, eris.gradient(some, orbitals, coefficients, true));
    }
    Vectors.addScaled(gradient, -1, metric.gradient(overlaps));
    return gradient;
  }

  /** Frees B. A later build computes it again. */
  @Override
  public void close() {
    stored = null;
  }

  private Matrix ofOrbitals(Matrix orbitals) {
    Matrix sum = Matrix.zeros(pairs.functions(), pairs.functions());
    if (orbitals.rows() == 0) {
      return sum;
    }
    if (bytesToStore() <= memory) {
      PackedRows packed = new PackedRows(orbitals);
      PanelMatrix whole = stored();
      addSquares(
          sum, (worker, panel) -> worker.addFromStore(whole, panel, packed, orbitals.rows()));
    } else {
      addRecomputed(sum, orbitals);
    }
    for (int a = 0; a < sum.rows(); a++) {
      for (int b = 0; b < a; b++) {
        sum.set(b, a, sum.get(a, b));
      }
    }
    return sum;
  }

  private void addRecomputed(Matrix sum, Matrix orbitals) {
    int panels = metric.functions().panels();
    int atOnce = atOnce(orbitals.rows(), bytes(pairs.functions()));
    PanelMatrix half = PanelMatrix.zeros(atOnce * pairs.functions(), panels, tools.compute());
    for (int first = 0; first < orbitals.rows(); first += atOnce) {
      Matrix some = orbitals.rowRange(first, Math.min(orbitals.rows(), first + atOnce));
      PackedRows packed = new PackedRows(some);
      eris.halfTransform(packed, half);
      metric.orthonormalise(half, packed.rows * pairs.functions());
      addSquares(
          sum,
          (worker, panel) ->
              worker.addSquare(half.array(panel), half.offset(panel), packed, some.rows()));
    }
  }

  private void addSquares(Matrix sum, BiConsumer<Worker, Integer> task) {
    int panels = PanelMatrix.panelsFor(metric.functions().size());
    for (Worker worker : tools.compute().forEach(panels, Worker::new, task)) {
      sum.addScaled(1, worker.lower);
    }
  }

  private PanelMatrix stored() {
    if (stored == null) {
      tools.compute().slabs().keepAtMost(memory - bytesToStore());
      PanelMatrix all = eris.overFunctions();
      metric.orthonormalise(all, pairs.size());
      stored = all;
    }
    return stored;
  }

  /** Equal batches of whole tiles, as few as fit the memory. */
  private int atOnce(int orbitals, long bytesEach) {
    long room = Math.min(memory, (long) Integer.MAX_VALUE * Double.BYTES / 2);
    long most = Math.max(1, room / bytesEach / TILE_ROWS) * TILE_ROWS;
    int batches = (int) ((orbitals + most - 1) / most);
    return PanelMatrix.paddedRows((orbitals + batches - 1) / batches);
  }

  private long bytesToStore() {
    return bytes(pairs.size());
  }

  private long bytes(long rows) {
    return rows * metric.functions().panels() * WIDTH * Double.BYTES;
  }

  private final class Worker {
    private final Matrix lower = Matrix.zeros(pairs.functions(), pairs.functions());
    private final Workspace workspace;
    private final Products products;

    Worker(Workspace workspace) {
      this.workspace = workspace;
      products = Products.serial(tools.compute(), workspace);
    }

    void addFromStore(PanelMatrix whole, int panel, PackedRows orbitals, int count) {
      int mark = workspace.mark();
      int half = OrbitalEris.allocate(workspace, pairs.functions() * orbitals.rows);
      double[] w = workspace.array();
      orbitals.halfTransform(
          tools.compute().kernels(), pairs, whole.array(panel), whole.offset(panel), w, half);
      addSquare(w, half, orbitals, count);
      workspace.release(mark);
    }

    void addSquare(double[] half, int at, PackedRows orbitals, int count) {
      Submatrix rows =
          new Submatrix(half, at, pairs.functions(), count * WIDTH, orbitals.rows * WIDTH, 1);
      products.addLower(Submatrix.of(lower), 1, rows, rows.transposed());
    }
  }
}
