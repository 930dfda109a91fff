package org.initio.engine.optimise;

/** A coordinate that must keep a value. */
record Held(Primitive primitive, double target) {
  double violation(double[] x) {
    return primitive.displacement(primitive.value(x), target);
  }

  /** The derivatives by all Cartesian coordinates. */
  double[] normal(double[] x) {
    int[] columns = Internals.columnsOf(primitive);
    double[] row = new double[columns.length];
    primitive.evaluate(x, row);
    double[] normal = new double[x.length];
    for (int i = 0; i < columns.length; i++) {
      normal[columns[i]] = row[i];
    }
    return normal;
  }
}
