package org.initio.plugin.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element that knows its line. Parsing never opens another file or the network. */
record XmlElement(
    String name,
    int line,
    Map<String, String> attributes,
    StringBuilder text,
    List<XmlElement> children) {
  private static final int DEEPEST = 100;
  private static final int MOST_ELEMENTS = 250_000;

  /** A nameless element whose child is the document's root. */
  static XmlElement parse(Lines file) {
    TreeBuilder tree = new TreeBuilder(file);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(withoutLeadingGap(file))), tree);
    } catch (SAXException | IOException e) {
      throw file.refusal(
          e instanceof SAXParseException located ? located.getLineNumber() : 1,
          "the XML is cut off or damaged. " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be made safe", e);
    }
    return tree.open.getFirst();
  }

  /** The text is decoded already, and XML forbids blank lines before its declaration. */
  private static String withoutLeadingGap(Lines file) {
    if (file.text().contains("<!ENTITY")) {
      String before = file.text().substring(0, file.text().indexOf("<!ENTITY"));
      throw file.refusal(
          (int) before.chars().filter(character -> character == '\n').count() + 1,
          "the file defines XML entities, which are not read. Write their text in place.");
    }
    return file.text().replaceFirst("^(\\s*+)<\\?xml[^>]*>", "$1");
  }

  /** Empty if it is not set. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  /** The elements of a name at any depth, in document order, but none that lie within another. */
  List<XmlElement> outermost(String wanted) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement child : children) {
      found.addAll(child.name.equals(wanted) ? List.of(child) : child.outermost(wanted));
    }
    return found;
  }

  private static final class TreeBuilder extends DefaultHandler {
    private final Lines file;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private int elements;

    TreeBuilder(Lines file) {
      this.file = file;
      open.push(new XmlElement("", 1, Map.of(), new StringBuilder(), new ArrayList<>()));
    }

    @Override
    public void setDocumentLocator(Locator newLocator) {
      locator = newLocator;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
      int line = locator == null ? 1 : locator.getLineNumber();
      if (open.size() > DEEPEST || ++elements > MOST_ELEMENTS) {
        throw file.refusal(
            line,
            "the XML exceeds the limit of "
                + (open.size() > DEEPEST ? DEEPEST + " levels" : MOST_ELEMENTS + " elements")
                + ". Save the molecules in smaller files.");
      }
      Map<String, String> values = new HashMap<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        values.put(attributes.getQName(i), attributes.getValue(i));
      }
      XmlElement element =
          new XmlElement(
              name.substring(name.indexOf(':') + 1),
              line,
              Map.copyOf(values),
              new StringBuilder(0),
              new ArrayList<>());
      open.getFirst().children.add(element);
      open.push(element);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      open.getFirst().text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      open.pop();
    }
  }
}
