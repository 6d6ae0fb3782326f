package dev.amt.score;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** The schema of MusicXML 4.0, with stand-ins for the two that it would fetch. */
final class MusicXmlSchema {
  private static final Schema SCHEMA = load();

  private MusicXmlSchema() {}

  static void validate(Element root) throws IOException, SAXException {
    SCHEMA.newValidator().validate(new DOMSource(root));
  }

  private static Schema load() {
    try (InputStream in =
        MusicXmlSchema.class.getResourceAsStream("/META-INF/jaxb/xsd/musicxml.xsd")) {
      String text =
          new String(in.readAllBytes(), UTF_8).replaceAll("schemaLocation=\"[^\"]*\"", "");
      return SchemaFactory.newDefaultInstance()
          .newSchema(
              new Source[] {
                attributes(XMLConstants.XML_NS_URI, "lang", "space"),
                attributes(
                    "http://www.w3.org/1999/xlink",
                    "href",
                    "type",
                    "role",
                    "title",
                    "show",
                    "actuate"),
                new StreamSource(new StringReader(text.substring(text.indexOf('<'))))
              });
    } catch (IOException | SAXException e) {
      throw new AssertionError(e);
    }
  }

  private static Source attributes(String namespace, String... names) {
    return new StreamSource(
        new StringReader(
            Stream.of(names)
                .map(name -> "<attribute name='" + name + "'/>")
                .collect(
                    Collectors.joining(
                        "",
                        "<schema xmlns='"
                            + XMLConstants.W3C_XML_SCHEMA_NS_URI
                            + "' targetNamespace='"
                            + namespace
                            + "'>",
                        "</schema>"))));
  }
}
