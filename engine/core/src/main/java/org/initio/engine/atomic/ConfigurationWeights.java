package org.initio.engine.atomic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.initio.engine.linear.Matrix;

/** Expands a valence state in configurations (Maclagan 1968, eqs 3.44 to 3.49). */
final class ConfigurationWeights {
  private static final double NEGLIGIBLE = 1e-12;

  private ConfigurationWeights() {}

  static Map<Configuration, Double> of(List<Hybrid> hybrids) {
    List<Orbital> orbitals =
        hybrids.stream().flatMap(h -> h.coefficients().keySet().stream()).distinct().toList();
    List<Hybrid> single = hybrids.stream().filter(h -> h.electrons() == 1).toList();
    List<Hybrid> paired = hybrids.stream().filter(h -> h.electrons() == 2).toList();
    int choices = 1 << single.size();
    List<Map<List<Subshell>, Double>> expansions = new ArrayList<>();
    for (int spins = 0; spins < choices; spins++) {
      List<Hybrid> ofOneSpin = new ArrayList<>(paired);
      ofOneSpin.addAll(chosen(single, spins));
      expansions.add(expand(ofOneSpin, orbitals));
    }
    Map<Configuration, Double> weights = new LinkedHashMap<>();
    for (int spins = 0; spins < choices; spins++) {
      for (var up : expansions.get(spins).entrySet()) {
        for (var down : expansions.get(choices - 1 - spins).entrySet()) {
          Map<Subshell, Integer> counts = new EnumMap<>(Subshell.class);
          Stream.concat(up.getKey().stream(), down.getKey().stream())
              .forEach(shell -> counts.merge(shell, 1, Integer::sum));
          weights.merge(
              new Configuration(counts), up.getValue() * down.getValue() / choices, Double::sum);
        }
      }
    }
    Map<Configuration, Double> sorted = new LinkedHashMap<>();
    weights.entrySet().stream()
        .filter(entry -> entry.getValue() > NEGLIGIBLE)
        .sorted(Comparator.comparingLong(entry -> -Math.round(entry.getValue() / NEGLIGIBLE)))
        .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableMap(sorted);
  }

  /** The squared minors of one spin's determinant, summed by the subshells that they occupy. */
  private static Map<List<Subshell>, Double> expand(List<Hybrid> hybrids, List<Orbital> orbitals) {
    int size = hybrids.size();
    Map<List<Subshell>, Double> weights = new LinkedHashMap<>();
    for (int subset = 0; subset < 1 << orbitals.size(); subset++) {
      if (Integer.bitCount(subset) == size) {
        List<Orbital> columns = chosen(orbitals, subset);
        Matrix minor = Matrix.zeros(size, size);
        Arrays.setAll(minor.data(), i -> hybrids.get(i / size).coefficient(columns.get(i % size)));
        double determinant = size == 0 ? 1 : CommonOps_DDRM.det(minor.asEjml());
        weights.merge(
            columns.stream().map(Orbital::shell).sorted().toList(),
            determinant * determinant,
            Double::sum);
      }
    }
    return weights;
  }

  private static <T> List<T> chosen(List<T> all, int bits) {
    return IntStream.range(0, all.size())
        .filter(i -> (bits >> i & 1) == 1)
        .mapToObj(all::get)
        .toList();
  }
}
