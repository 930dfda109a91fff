package org.initio.plugin.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** CML has three ways to write atoms and bonds. This turns each into one element for each item. */
final class CmlItems {
  private static final Set<String> NOT_ARRAYS =
      Set.of("id", "title", "convention", "dictRef", "ref");

  private CmlItems() {}

  /** The atoms or bonds of a molecule, without those of molecules within it. */
  static List<XmlElement> of(XmlElement molecule, String item, Lines file) {
    List<XmlElement> items = new ArrayList<>();
    for (XmlElement child : molecule.children()) {
      if (child.name().equals(item)) {
        items.add(withBuiltins(child));
      } else if (child.name().equals(item + "Array")) {
        List<XmlElement> listed = child.outermost(item);
        items.addAll(
            listed.isEmpty()
                ? ofArrays(withBuiltins(child), file)
                : listed.stream().map(CmlItems::withBuiltins).toList());
      }
    }
    return items;
  }

  /**
   * CML 1 has a child such as {@code <float builtin="x3">} where later versions have attributes.
   */
  private static XmlElement withBuiltins(XmlElement element) {
    Map<String, String> attributes = new HashMap<>(element.attributes());
    for (XmlElement child : element.children()) {
      String key = child.attribute("builtin");
      if (key.equals("atomRef")) {
        key = attributes.containsKey("atomRef1") ? "atomRef2" : "atomRef1";
      }
      if (!key.isEmpty()) {
        attributes.put(key.equals("atomId") ? "atomID" : key, child.text().toString());
      }
    }
    return new XmlElement(
        element.name(), element.line(), attributes, element.text(), element.children());
  }

  private static List<XmlElement> ofArrays(XmlElement array, Lines file) {
    List<XmlElement> items = new ArrayList<>();
    for (String key : array.attributes().keySet()) {
      if (NOT_ARRAYS.contains(key) || key.startsWith("xmlns") || array.attribute(key).isEmpty()) {
        continue;
      }
      String[] values = array.attribute(key).split("\\s+", 8 * Lines.MOST_ATOMS_IN_MOLECULE);
      if (!items.isEmpty() && values.length != items.size()) {
        throw file.refusal(
            array.line(), "the lists in " + array.name() + " differ in length. Complete them.");
      }
      for (int i = 0; i < values.length; i++) {
        if (i == items.size()) {
          items.add(new XmlElement("", array.line(), new HashMap<>(), array.text(), List.of()));
        }
        items.get(i).attributes().put(key.equals("atomID") ? "id" : key, values[i]);
      }
    }
    return items;
  }
}
