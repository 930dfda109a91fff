package org.initio.plugin.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.initio.engine.context.BadInputException;
import org.initio.engine.molecule.Vector3;

/** A JSON value. Asking for what it is not is refused, with the name of its field. */
public final class Node {
  private final String name;

  /** A map of nodes, a list of nodes, an array of doubles, a double, a string or a token. */
  private final Object value;

  private record Fields(Map<String, Node> byName) {}

  private record Items(List<Node> inOrder) {}

  private Node(String name, Object value) {
    this.name = name;
    this.value = value;
  }

  /** The value that begins at the parser's current token. */
  public static Node read(String name, JsonParser json) throws IOException {
    return new Node(
        name,
        switch (json.currentToken()) {
          case START_OBJECT -> fields(json);
          case START_ARRAY -> items(name, json);
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> finite(name, json);
          case VALUE_STRING -> json.getText();
          default -> json.currentToken();
        });
  }

  private static Fields fields(JsonParser json) throws IOException {
    Map<String, Node> fields = new LinkedHashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      fields.put(key, read(key, json));
    }
    return new Fields(fields);
  }

  /** Coefficients come by the million, so a list of numbers is kept as a plain array. */
  private static Object items(String name, JsonParser json) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<Node> others = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isNumeric()) {
        numbers.add(finite(name, json));
      } else {
        others.add(read(name, json));
      }
    }
    double[] array = numbers.build().toArray();
    if (array.length > 0 && !others.isEmpty()) {
      throw new BadInputException("\"" + name + "\" mixes numbers with other values.");
    }
    return array.length > 0 ? array : new Items(others);
  }

  private static double finite(String name, JsonParser json) throws IOException {
    if (!Double.isFinite(json.getDoubleValue())) {
      throw new BadInputException("\"" + name + "\" holds a number that is too large.");
    }
    return json.getDoubleValue();
  }

  public boolean isObject() {
    return value instanceof Fields;
  }

  /** Whether it is a list of anything but numbers. */
  public boolean isList() {
    return value instanceof Items;
  }

  public boolean isNull() {
    return value == JsonToken.VALUE_NULL;
  }

  public Map<String, Node> fields() {
    return as(Fields.class, "an object").byName;
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(fields().get(key));
  }

  public Node get(String key) {
    return find(key).orElseThrow(() -> new BadInputException("\"" + key + "\" is missing."));
  }

  public <T> List<T> list(Function<Node, T> item) {
    return as(Items.class, "a list").inOrder.stream().map(item).toList();
  }

  public String text() {
    return as(String.class, "text");
  }

  public boolean flag() {
    if (!as(JsonToken.class, "true or false").isBoolean()) {
      throw isNot("true or false");
    }
    return value == JsonToken.VALUE_TRUE;
  }

  public double number() {
    return as(Double.class, "a number");
  }

  public int whole() {
    return whole(number());
  }

  public double[] numbers() {
    return as(double[].class, "a list of numbers");
  }

  List<Double> boxed() {
    return Arrays.stream(numbers()).boxed().toList();
  }

  public List<Integer> wholes() {
    return boxed().stream().map(this::whole).toList();
  }

  /** From so few to so many different atom numbers of a molecule, as indices from 0. */
  public List<Integer> atoms(int size, int fewest, int most) {
    List<Integer> atoms =
        wholes().stream().filter(n -> n >= 1 && n <= size).map(n -> n - 1).distinct().toList();
    if (atoms.size() != numbers().length || atoms.size() < fewest || atoms.size() > most) {
      throw isNot("a valid list of atoms");
    }
    return atoms;
  }

  Vector3 vector() {
    if (numbers().length != 3) {
      throw isNot("made of x, y and z");
    }
    return Vector3.ofAtom(numbers(), 0);
  }

  BadInputException isNot(String kind) {
    return new BadInputException("\"" + name + "\" is not " + kind + ".");
  }

  private int whole(double number) {
    if (number != (int) number) {
      throw isNot("a whole number");
    }
    return (int) number;
  }

  private <T> T as(Class<T> type, String kind) {
    if (!type.isInstance(value)) {
      throw isNot(kind);
    }
    return type.cast(value);
  }
}
