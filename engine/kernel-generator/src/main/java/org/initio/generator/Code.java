package org.initio.generator;

import java.util.Locale;

/**
 * The body of a kernel as it is written. A value is a double in scalar code and a vector of lanes
 * in vector code; the methods that make one return its Java expression.
 */
final class Code {
  /** An index known to be small cannot overflow, so C2 folds constant offsets into the address. */
  private static final String INDEX_MASK = "0x3fffffff";

  private final boolean vector;
  private final StringBuilder text = new StringBuilder();
  private int depth = 2;
  private int variables;

  Code(boolean vector) {
    this.vector = vector;
  }

  boolean isVector() {
    return vector;
  }

  String text() {
    return text.toString();
  }

  void line(String format, Object... arguments) {
    text.append("  ".repeat(depth))
        .append(String.format(Locale.ROOT, format, arguments))
        .append('\n');
  }

  void block(String header, Runnable body) {
    line("%s {", header);
    depth++;
    body.run();
    depth--;
    line("}");
  }

  void loop(String counter, String count, Runnable body) {
    loop(counter, count, 1, body);
  }

  void loop(String counter, String end, int step, Runnable body) {
    loop(counter, end, Integer.toString(step), body);
  }

  /**
   * The mask hides the loop from C2's unrolling, whose set-up costs more than these short loops.
   */
  void loop(String counter, String end, String step, Runnable body) {
    block(
        String.format(
            Locale.ROOT,
            "for (int %1$s = 0; %1$s < %2$s; %1$s = (%1$s + %3$s) & %4$s)",
            counter,
            end,
            step,
            INDEX_MASK),
        body);
  }

  /** Names a value, and returns the name. */
  String let(String value) {
    String name = "v" + variables++;
    line("%s %s = %s;", vector ? "DoubleVector" : "double", name, value);
    return name;
  }

  /** Names an index, and returns the name. */
  String index(String expression) {
    String name = "i" + variables++;
    line("int %s = (%s) & %s;", name, expression, INDEX_MASK);
    return name;
  }

  /** Names the condition that one value is below another, and returns the name. */
  String isLess(String a, String b) {
    String name = "m" + variables++;
    line(
        vector ? "var %s = %s.compare(VectorOperators.LT, %s);" : "boolean %s = %s < %s;",
        name,
        a,
        b);
    return name;
  }

  String select(String condition, String ifTrue, String ifFalse) {
    return vector
        ? ifFalse + ".blend(" + ifTrue + ", " + condition + ")"
        : "(" + condition + " ? " + ifTrue + " : " + ifFalse + ")";
  }

  /** A block of the workspace {@code w}. */
  String load(String offset) {
    return load("w", offset);
  }

  String load(String array, String offset) {
    return vector
        ? "DoubleVector.fromArray(DOUBLES, " + array + ", " + offset + " + lane)"
        : array + "[" + offset + " + lane]";
  }

  String loadFloats(String array, String offset) {
    return vector
        ? "((DoubleVector) FloatVector.fromArray(FLOATS, "
            + array
            + ", "
            + offset
            + " + lane).convertShape(VectorOperators.F2D, DOUBLES, 0))"
        : "(double) " + array + "[" + offset + " + lane]";
  }

  /**
   * In a long method C2 loses a vector's exact class, and then boxes it to store it. The cast gives
   * the class back and costs nothing.
   */
  void store(String offset, String value) {
    line(
        vector ? "EXACT.cast(%2$s).intoArray(w, %1$s + lane);" : "w[%s + lane] = %s;",
        offset,
        value);
  }

  void storeFloats(String array, String offset, String value) {
    line(
        vector
            ? "((FloatVector) %3$s.convertShape(VectorOperators.D2F, FLOATS, 0)).intoArray(%1$s, %2$s + lane);"
            : "%s[%s + lane] = (float) %s;",
        array,
        offset,
        value);
  }

  void addTo(String offset, String value) {
    store(offset, add(load(offset), value));
  }

  /** Adds a product to a named value. */
  void accumulate(String sum, String a, String b) {
    line("%s = %s;", sum, fma(a, b, sum));
  }

  /** The same number in every lane. */
  String all(Object scalar) {
    return vector ? "DoubleVector.broadcast(DOUBLES, (double) " + scalar + ")" : scalar.toString();
  }

  String zero() {
    return all(0.0);
  }

  String add(String a, String b) {
    return binary(a, "+", "ADD", b);
  }

  String sub(String a, String b) {
    return binary(a, "-", "SUB", b);
  }

  String mul(String a, String b) {
    return binary(a, "*", "MUL", b);
  }

  String div(String a, String b) {
    return binary(a, "/", "DIV", b);
  }

  String sqrt(String a) {
    return function("sqrt", a);
  }

  /** A function of one argument, by its name in {@link Math}. */
  String function(String name, String a) {
    return vector
        ? a + ".lanewise(VectorOperators." + name.toUpperCase(Locale.ROOT) + ")"
        : "Math." + name + "(" + a + ")";
  }

  /** a b + c. Scalar code avoids Math.fma, which crawls on a CPU without the instruction. */
  String fma(String a, String b, String c) {
    return vector
        ? a + ".lanewise(VectorOperators.FMA, " + b + ", " + c + ")"
        : "(" + a + " * " + b + " + " + c + ")";
  }

  private String binary(String a, String symbol, String operator, String b) {
    return vector
        ? a + ".lanewise(VectorOperators." + operator + ", " + b + ")"
        : "(" + a + " " + symbol + " " + b + ")";
  }

  /** An index expression: so many blocks past a base. */
  static String blocks(String base, int count) {
    return base + " + " + count * Layout.LANES;
  }
}
