package org.initio.engine.kohnsham;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.initio.engine.context.Context;
import org.initio.engine.linear.Matrix;

/** Halves of symmetric matrices that threads add to. Each has its own while memory allows. */
final class MatrixSums {
  /** The share of the memory budget that further copies may take, and their most bytes each. */
  private static final double SHARE = 0.03;

  private static final double LARGEST_COPY = 16e6;

  private final int size;
  private final int count;
  private final double mostCopies;
  private final List<List<Matrix>> copies = new ArrayList<>();
  private int takers;

  MatrixSums(int size, int count, Context context) {
    this.size = size;
    this.count = count;
    double bytes = (double) Double.BYTES * size * size * Math.max(1, count);
    mostCopies = bytes > LARGEST_COPY ? 1 : 1 + SHARE * context.memoryBytes() / bytes;
  }

  /** The halves for one more thread, which must lock one to add to it. */
  synchronized List<Matrix> take() {
    if (copies.size() + 1 <= mostCopies) {
      copies.add(Stream.generate(() -> Matrix.zeros(size, size)).limit(count).toList());
    }
    return copies.get(takers++ % copies.size());
  }

  /** Each sum of halves plus its transpose. */
  synchronized List<Matrix> wholes() {
    return IntStream.range(0, count)
        .mapToObj(i -> Matrix.sum(copies, copy -> copy.get(i)).plusTranspose())
        .toList();
  }
}
