package org.fairbeam.mobility.trace.internal.text;

import java.io.IOException;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fairbeam.mobility.internal.Source;
import org.fairbeam.mobility.internal.TextFault;
import org.fairbeam.mobility.internal.Words;
import org.jspecify.annotations.Nullable;

/** Walks through XML as a stream. It refuses DTDs, so no entity is ever resolved. */
public final class XmlCursor {
  private final Source source;
  private final XMLStreamReader xml;
  private final Consumer<String> comments;
  private final int skippedLines;
  private int depth;

  public XmlCursor(Source source, Consumer<String> comments) throws IOException {
    this.source = source;
    this.comments = comments;
    // XML forbids blank lines before its declaration, but editors and pasting add them.
    String head = source.head();
    String blank = head.substring(0, Math.max(0, head.indexOf('<')));
    boolean skip = Words.trim(blank).isEmpty();
    skippedLines = skip ? (int) (blank + "<").lines().count() - 1 : 0;
    source.skip(skip ? blank.length() : 0);

    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Loggers use prefixes that they never declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // These also count "&amp;", and newer JDKs set them low enough to stop a long trace.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    // next() limits the depth, with the same message on every JDK.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    try {
      xml = factory.createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      throw explain(e);
    }
  }

  /** Enters the root element, which must have this name. */
  public void enterRoot(String name) throws IOException {
    if (!nextChild() || !name().equals(name)) {
      throw source.error(
          "the root element is "
              + Words.quote(name())
              + ", not '"
              + name
              + "'; the XML formats are SUMO's --fcd-output and GPX");
    }
  }

  /** Enters the current element's next child, or leaves the element and returns false. */
  public boolean nextChild() throws IOException {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
  }

  /** Leaves the current element, whatever it holds. */
  public void skip() throws IOException {
    while (nextChild()) {
      skip();
    }
  }

  /** Leaves the current element and returns its trimmed text. */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth - 1; depth > outer; ) {
      if (next() == XMLStreamConstants.CHARACTERS && text.length() <= 2 * Limits.NAME_CHARS) {
        text.append(xml.getText());
      }
    }
    return Words.trim(text.toString());
  }

  /** Reads on after the root, so that a second document or a damaged end is noticed. */
  public void finish() throws IOException {
    while (xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      next();
    }
  }

  public String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  public @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  public String required(String name) throws TextFault {
    String value = attribute(name);
    if (value == null) {
      throw source.error("<" + name() + "> has no attribute '" + name + "'");
    }
    return value;
  }

  private int next() throws IOException {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw explain(e);
    } catch (MissingResourceException e) {
      // The JDK lacks the message for a bad character in a DTD.
      event = XMLStreamConstants.DTD;
    }
    if (event != XMLStreamConstants.END_DOCUMENT) {
      source.reached(xml.getLocation().getLineNumber() + skippedLines);
    }
    if (event == XMLStreamConstants.DTD) {
      throw source.error("a DOCTYPE is not allowed, as it could load other files; remove it");
    } else if (event == XMLStreamConstants.COMMENT) {
      comments.accept(xml.getText());
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.XML_DEPTH) {
      throw source.error("elements are nested deeper than the limit of " + Limits.XML_DEPTH);
    }
    return event;
  }

  private IOException explain(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException cause) {
      return cause;
    }
    int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber() + skippedLines;
    String message = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return source.error(
        Math.max(line, source.line()),
        "the XML is broken or cut short: " + Words.printable(message, 200));
  }
}
