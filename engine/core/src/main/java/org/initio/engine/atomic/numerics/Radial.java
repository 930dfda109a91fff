package org.initio.engine.atomic.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sum of terms c r^n exp(-a r), whose integrals have closed forms. Immutable. */
public final class Radial {
  private record Part(double coefficient, int power, double exponent) {}

  private final Part[] parts;

  private Radial(List<Part> terms) {
    Part[] merged = new Part[terms.size()];
    int count = 0;
    for (Part term : terms) {
      int at = 0;
      while (at < count
          && (merged[at].power != term.power || merged[at].exponent != term.exponent)) {
        at++;
      }
      merged[at] =
          at == count
              ? term
              : new Part(merged[at].coefficient + term.coefficient, term.power, term.exponent);
      count = Math.max(count, at + 1);
    }
    parts = Arrays.copyOf(merged, count);
  }

  /** The normalised Slater function r^(n-1) exp(-zeta r). */
  public static Radial slater(int n, double zeta) {
    return new Radial(List.of(new Part(1 / Math.sqrt(gamma(2 * n, 2 * zeta)), n - 1, zeta)));
  }

  public Radial plus(double factor, Radial other) {
    List<Part> sum = new ArrayList<>(Arrays.asList(parts));
    sum.addAll(Arrays.asList(other.times(factor).parts));
    return new Radial(sum);
  }

  public Radial times(double factor) {
    List<Part> scaled = new ArrayList<>();
    for (Part part : parts) {
      scaled.add(new Part(factor * part.coefficient, part.power, part.exponent));
    }
    return new Radial(scaled);
  }

  public Radial times(Radial other) {
    List<Part> product = new ArrayList<>();
    for (Part a : parts) {
      for (Part b : other.parts) {
        product.add(
            new Part(a.coefficient * b.coefficient, a.power + b.power, a.exponent + b.exponent));
      }
    }
    return new Radial(product);
  }

  public Radial normalised() {
    return times(1 / Math.sqrt(times(this).moment(2)));
  }

  public Radial derivative() {
    List<Part> slope = new ArrayList<>();
    for (Part part : parts) {
      slope.add(new Part(-part.exponent * part.coefficient, part.power, part.exponent));
      if (part.power > 0) {
        slope.add(new Part(part.power * part.coefficient, part.power - 1, part.exponent));
      }
    }
    return new Radial(slope);
  }

  public double at(double r) {
    double sum = 0;
    for (Part part : parts) {
      double term = part.coefficient * Math.exp(-part.exponent * r);
      for (int i = 0; i < part.power; i++) {
        term *= r;
      }
      sum += term;
    }
    return sum;
  }

  /** The integral of this function times r^power. */
  public double moment(int power) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.coefficient * gamma(part.power + power, part.exponent);
    }
    return sum;
  }

  /** The Slater integral of order k between two radial densities, in rydberg. */
  public double repulsion(int k, Radial other) {
    double sum = 0;
    for (Part a : parts) {
      for (Part b : other.parts) {
        sum += a.coefficient * b.coefficient * (nested(k, a, b) + nested(k, b, a));
      }
    }
    return 2 * sum;
  }

  /** Hartree's function Y^k of this radial density, divided by r, in rydberg. */
  public double potential(int k, double r) {
    double sum = 0;
    for (Part part : parts) {
      // With r taken out, both integrals run over r'/r.
      double x = part.exponent * r;
      double weight = part.coefficient * r * r;
      for (int i = 0; i < part.power; i++) {
        weight *= r;
      }
      double decay = Math.exp(-x);
      sum +=
          weight
              * (belowOne(part.power + 2 + k, x, decay) + aboveOne(part.power + 1 - k, x, decay));
    }
    return 2 * sum;
  }

  /**
   * The part of a Slater integral with one electron inside the other; all its terms are positive.
   */
  private static double nested(int k, Part inner, Part outer) {
    int u = inner.power + 2 + k;
    int v = outer.power + 1 - k;
    double both = inner.exponent + outer.exponent;
    double ratio = outer.exponent / both;
    double term = gamma(v, outer.exponent) * gamma(u, both);
    double sum = term;
    for (int j = 1; j <= v; j++) {
      term *= ratio * (u + j) / j;
      sum += term;
    }
    return sum;
  }

  /** The integral of t^n exp(-a t) over all positive t. */
  private static double gamma(int n, double a) {
    double inverse = 1 / a;
    double value = inverse;
    for (int i = 1; i <= n; i++) {
      value *= i * inverse;
    }
    return value;
  }

  /** The integral of t^n exp(-x t) from 1 to infinity. */
  private static double aboveOne(int n, double x, double decay) {
    double value = decay / x;
    for (int i = 1; i <= n; i++) {
      value = (decay + i * value) / x;
    }
    return value;
  }

  /** The same from 0 to 1; by its series where the difference would cancel. */
  private static double belowOne(int n, double x, double decay) {
    if (x > 0.5 * n) {
      return gamma(n, x) - aboveOne(n, x, decay);
    }
    double sum = 0;
    double term = decay / (n + 1);
    for (int i = n + 2; term > 1e-17 * sum; i++) {
      sum += term;
      term *= x / i;
    }
    return sum;
  }
}
