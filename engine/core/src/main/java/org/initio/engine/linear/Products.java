package org.initio.engine.linear;

import static org.initio.engine.linear.TiledProduct.ceiling;
import static org.initio.kernels.Kernels.TILE_COLUMNS;
import static org.initio.kernels.Kernels.TILE_ROWS;

import java.util.function.BiConsumer;
import org.initio.engine.compute.Compute;
import org.initio.engine.compute.Workspace;
import org.initio.kernels.Kernels;

/** Matrix products on the tile kernel. EJML's own are ten times slower and use one core. */
public final class Products {
  /** Multiply-adds below which starting a thread costs more than it saves. */
  private static final double PARALLEL_WORK = 4e6;

  /** The more rows share a packed panel of the right factor, the less its packing counts. */
  private static final int ROWS_AT_ONCE = 512;

  /** The packed part of the left factor is kept to so many elements. */
  private static final int PACKED = 250_000;

  private final Compute compute;
  private final boolean parallel;
  private final Workspace workspace;

  private Products(Compute compute, boolean parallel, Workspace workspace) {
    this.parallel = parallel;
    this.compute = compute;
    this.workspace = workspace;
  }

  /** Uses all threads for a large product; for the thread that drives the calculation. */
  public static Products parallel(Compute compute) {
    return new Products(compute, true, new Workspace());
  }

  /** Uses the calling thread alone; for a task inside a parallel loop. */
  public static Products serial(Compute compute, Workspace workspace) {
    return new Products(compute, false, workspace);
  }

  /** A B. */
  public Matrix times(Matrix a, Matrix b) {
    return times(Submatrix.of(a), Submatrix.of(b));
  }

  /** A B. */
  public Matrix times(Submatrix a, Submatrix b) {
    Matrix product = Matrix.zeros(a.rows(), b.columns());
    add(Submatrix.of(product), 1, a, b);
    return product;
  }

  /** A times the transpose of B. */
  public Matrix timesTransposed(Matrix a, Matrix b) {
    return times(Submatrix.of(a), Submatrix.of(b).transposed());
  }

  /** The transpose of A, times B. */
  public Matrix transposedTimes(Matrix a, Matrix b) {
    return times(Submatrix.of(a).transposed(), Submatrix.of(b));
  }

  /** A times its transpose, at half the cost of a general product. */
  public Matrix gram(Matrix a) {
    return symmetric(Submatrix.of(a), Submatrix.of(a).transposed());
  }

  /** The transpose of A, times A, at half the cost of a general product. */
  public Matrix transposedGram(Matrix a) {
    return symmetric(Submatrix.of(a).transposed(), Submatrix.of(a));
  }

  /** The matrix M between two sets of row vectors: left M transpose(right). */
  public Matrix between(Matrix left, Matrix middle, Matrix right) {
    return left.rows() <= right.rows()
        ? timesTransposed(times(left, middle), right)
        : times(left, timesTransposed(middle, right));
  }

  /** A symmetric matrix M in the basis of some row vectors: rows M transpose(rows). */
  public Matrix inBasis(Matrix rows, Matrix symmetric) {
    return symmetric(Submatrix.of(times(rows, symmetric)), Submatrix.of(rows).transposed());
  }

  /** A B, where the product is known to be symmetric. */
  public Matrix symmetric(Submatrix a, Submatrix b) {
    Matrix product = Matrix.zeros(a.rows(), b.columns());
    addLower(Submatrix.of(product), 1, a, b);
    product.mirrorLowerTriangle();
    return product;
  }

  /** Adds a multiple of A B to a target that overlaps neither and is not transposed. */
  public void add(Submatrix target, double factor, Submatrix a, Submatrix b) {
    add(target, target.columns(), factor, a, b);
  }

  /**
   * As {@link #add}, for the elements on and below the diagonal. Those above it are left undefined.
   */
  public void addLower(Submatrix target, double factor, Submatrix a, Submatrix b) {
    add(target, 0, factor, a, b);
  }

  private void add(Submatrix target, int diagonal, double factor, Submatrix a, Submatrix b) {
    requireFit(target, a, b);
    if (a.rows() == 0 || b.columns() == 0) {
      return;
    }
    double work = (double) a.rows() * a.columns() * b.columns();
    int threads = threadsFor(work);
    // Cutting the longer side repeats less packing. A triangle needs more bands to share evenly.
    int strips = diagonal > 0 && b.columns() > a.rows() ? threads : 1;
    int least = diagonal == 0 && threads > 1 ? 2 * threads : threads / strips;
    int bands = least * ceiling(a.rows(), least * ROWS_AT_ONCE);
    int height = TILE_ROWS * ceiling(a.rows(), bands * TILE_ROWS);
    int width = TILE_COLUMNS * ceiling(b.columns(), strips * TILE_COLUMNS);
    int depth = ceiling(a.columns(), Math.max(1, ceiling(a.columns(), PACKED / height)));
    forEach(
        bands * strips,
        work,
        (scratch, task) -> {
          int top = Math.min(a.rows(), (bands - 1 - task / strips) * height);
          int bottom = Math.min(a.rows(), top + height);
          int first = Math.min(b.columns(), task % strips * width);
          int end = Math.min(b.columns(), first + width);
          for (int from = 0; from < a.columns() && top < bottom; from += depth) {
            int to = Math.min(a.columns(), from + depth);
            if (work > PARALLEL_WORK) {
              checkCancelled();
            }
            TiledProduct.add(
                target.rowRange(top, bottom).columnRange(first, end),
                diagonal + top - first,
                factor,
                a.rowRange(top, bottom).columnRange(from, to),
                b.rowRange(from, to).columnRange(first, end),
                compute.kernels(),
                scratch);
          }
        });
  }

  private static void requireFit(Submatrix target, Submatrix a, Submatrix b) {
    if (a.columns() != b.rows()) {
      throw new IllegalArgumentException("Inner sizes differ: " + a.columns() + " and " + b.rows());
    }
    if (target.rows() != a.rows()
        || target.columns() != b.columns()
        || target.columnStride() != 1) {
      throw new IllegalArgumentException("The target does not have the shape of the product");
    }
  }

  /**
   * Runs tasks 0 to count - 1, in parallel if they are worth so many multiply-adds of a product.
   */
  void forEach(int count, double work, BiConsumer<Workspace, Integer> task) {
    if (threadsFor(work) > 1) {
      compute.forEach(count, own -> own, task);
    } else {
      for (int index = 0; index < count; index++) {
        task.accept(workspace, index);
      }
    }
  }

  Kernels kernels() {
    return compute.kernels();
  }

  void checkCancelled() {
    compute.context().checkCancelled();
  }

  private int threadsFor(double work) {
    return parallel && work > PARALLEL_WORK ? compute.context().threads() : 1;
  }
}
