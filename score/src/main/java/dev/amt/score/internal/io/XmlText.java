package dev.amt.score.internal.io;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Builds indented XML. Attributes are given as names and values in turn. */
final class XmlText {
  private interface Step {
    void run() throws XMLStreamException;
  }

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;
  private int depth;

  XmlText(String doctype) {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeDTD("\n" + doctype);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }

  XmlText open(String name, Object... attributes) {
    run(() -> start(name, false, attributes));
    depth++;
    return this;
  }

  XmlText close() {
    depth--;
    return run(
        () -> {
          indent();
          xml.writeEndElement();
        });
  }

  XmlText leaf(String name, Object value, Object... attributes) {
    return run(
        () -> {
          start(name, false, attributes);
          xml.writeCharacters(value.toString());
          xml.writeEndElement();
        });
  }

  XmlText empty(String name, Object... attributes) {
    return run(() -> start(name, true, attributes));
  }

  String finish() {
    run(xml::flush);
    return text + "\n";
  }

  private void start(String name, boolean empty, Object... attributes) throws XMLStreamException {
    indent();
    if (empty) {
      xml.writeEmptyElement(name);
    } else {
      xml.writeStartElement(name);
    }
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
    }
  }

  private void indent() throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
  }

  private XmlText run(Step step) {
    try {
      step.run();
      return this;
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
