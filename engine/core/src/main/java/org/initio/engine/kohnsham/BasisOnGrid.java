package org.initio.engine.kohnsham;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.initio.engine.functions.MolecularBasis;
import org.initio.engine.functions.Shell;
import org.initio.engine.functions.ShellShape;

/** What evaluating a basis on grid blocks needs, worked out once and shared between threads. */
final class BasisOnGrid {
  final MolecularBasis basis;

  /** By shell and primitive: the squared distance beyond which it is negligible. */
  final double[][] reach;

  /** The greatest of them for each shell, and its root for each atom. */
  final double[] shellReach;

  final double[] atomRadius;

  /** By atom. */
  final Shell[][] shells;

  /** The most on one atom, and in one shell. */
  final int mostPrimitives;

  final int mostContractions;

  /** By shell. */
  final ShellDerivatives[] derivatives;

  /** A primitive is left out where it is below the threshold. */
  BasisOnGrid(MolecularBasis basis, double threshold) {
    this.basis = basis;
    Map<ShellShape, ShellDerivatives> byShape = new HashMap<>();
    derivatives =
        basis.shells().stream()
            .map(shell -> byShape.computeIfAbsent(shell.shape(), ShellDerivatives::new))
            .toArray(ShellDerivatives[]::new);
    reach =
        basis.shells().stream()
            .map(
                shell ->
                    IntStream.range(0, shell.exponents().length)
                        .mapToDouble(i -> reach(shell, i, threshold))
                        .toArray())
            .toArray(double[][]::new);
    shellReach = new double[reach.length];
    shells = new Shell[basis.molecule().size()][];
    atomRadius = new double[shells.length];
    int[] primitives = new int[shells.length];
    int contractions = 0;
    for (Shell shell : basis.shells()) {
      for (double square : reach[shell.index()]) {
        shellReach[shell.index()] = Math.max(shellReach[shell.index()], square);
      }
      atomRadius[shell.atom()] =
          Math.max(atomRadius[shell.atom()], Math.sqrt(shellReach[shell.index()]));
      primitives[shell.atom()] += shell.exponents().length;
      contractions = Math.max(contractions, shell.coefficients().length);
    }
    Arrays.setAll(shells, atom -> basis.shellsOn(atom).toArray(Shell[]::new));
    mostPrimitives = Arrays.stream(primitives).max().orElse(0);
    mostContractions = contractions;
  }

  private static double reach(Shell shell, int primitive, double threshold) {
    double exponent = shell.exponents()[primitive];
    double size =
        Arrays.stream(shell.coefficients())
            .mapToDouble(row -> Math.abs(row[primitive]))
            .max()
            .orElseThrow();
    // Derivatives bring down the exponent, so tight primitives are followed further.
    double decay = Math.log(size * (1 + exponent) / threshold);
    double power = shell.shape().highestMomentum() / 2.0;
    return (decay + power * Math.log(Math.max(1, decay / exponent))) / exponent;
  }
}
