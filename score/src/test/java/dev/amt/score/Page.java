package dev.amt.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A score's MusicXML, read back as a notation program would. Reading fails unless it is valid,
 * every voice fills every bar, every shape shows its duration, and ties, triplets and beams are
 * closed.
 */
final class Page {
  private static final List<String> TYPES =
      List.of("breve", "whole", "half", "quarter", "eighth", "16th", "32nd", "64th");

  /** A note with its tied parts joined; in quarters from the first sign. Graces last 0. */
  record Printed(double start, double quarters, String name, int pitch, int staff, int voice) {}

  final Element root;
  final List<Printed> notes = new ArrayList<>();

  /** The lengths of the visible rests, in quarters. */
  final List<Double> rests = new ArrayList<>();

  private final Map<String, Integer> openTies = new HashMap<>();
  private final double divisions;
  private int stavesAbove;

  Page(Score score) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      score.writeMusicXml(out);
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      root =
          factory
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(out.toByteArray()))
              .getDocumentElement();
      MusicXmlSchema.validate(root);
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError(e);
    }
    divisions = Double.parseDouble(text("divisions"));
    for (Element part : all(root, "part")) {
      double start = 0;
      double bar = 0;
      for (Element measure : all(part, "measure")) {
        if (has(measure, "beats")) {
          bar =
              4
                  * divisions
                  * Integer.parseInt(text(measure, "beats"))
                  / Integer.parseInt(text(measure, "beat-type"));
        }
        Map<String, Double> filled = read(measure, start);
        double length = measure.hasAttribute("implicit") ? filled.values().iterator().next() : bar;
        assertTrue(length <= bar && (length == bar || start == 0));
        filled.forEach(
            (voice, sum) ->
                assertEquals(
                    length, sum, "voice " + voice + " of bar " + measure.getAttribute("number")));
        all(measure, "backup")
            .forEach(backup -> assertEquals(length, Double.parseDouble(text(backup, "duration"))));
        start += length;
      }
      assertEquals(Map.of(), openTies);
      stavesAbove += Integer.parseInt(text(part, "staves"));
    }
  }

  String text(String tag) {
    return text(root, tag);
  }

  List<String> texts(String tag) {
    return all(root, tag).stream().map(Element::getTextContent).toList();
  }

  List<Double> values() {
    return notes.stream().map(Printed::quarters).toList();
  }

  String names() {
    return String.join(" ", notes.stream().map(Printed::name).toList());
  }

  private Map<String, Double> read(Element measure, double barStart) {
    Map<String, Double> filled = new HashMap<>();
    Map<String, Integer> open = new HashMap<>();
    for (Element note : all(measure, "note")) {
      String voice = text(note, "voice");
      double duration = has(note, "grace") ? 0 : Double.parseDouble(text(note, "duration"));
      double end = filled.merge(voice, has(note, "chord") ? 0 : duration, Double::sum);
      if (has(note, "type") && duration > 0) {
        double shown =
            8 * divisions / (1 << TYPES.indexOf(text(note, "type"))) * (has(note, "dot") ? 1.5 : 1);
        assertEquals(shown, duration * (has(note, "time-modification") ? 1.5 : 1));
      }
      all(note, "tuplet")
          .forEach(
              t ->
                  open.merge(
                      "tuplet" + voice,
                      t.getAttribute("type").equals("start") ? 1 : -1,
                      Integer::sum));
      all(note, "beam")
          .forEach(
              b ->
                  open.merge(
                      "beam" + voice,
                      Map.of("begin", 1, "end", -1).getOrDefault(b.getTextContent(), 0),
                      Integer::sum));
      if (has(note, "pitch")) {
        add(note, (barStart + end - duration) / divisions, duration / divisions);
      } else if (has(note, "rest") && !note.hasAttribute("print-object")) {
        rests.add(duration / divisions);
      }
    }
    open.forEach((what, depth) -> assertEquals(0, depth, what));
    return filled;
  }

  private void add(Element note, double start, double quarters) {
    int alter = has(note, "alter") ? Integer.parseInt(text(note, "alter")) : 0;
    String name =
        text(note, "step") + (alter < 0 ? "b" : "#").repeat(Math.abs(alter)) + text(note, "octave");
    int pitch =
        "C D EF G A B".indexOf(text(note, "step"))
            + alter
            + 12 * (Integer.parseInt(text(note, "octave")) + 1);
    int voice = Integer.parseInt(text(note, "voice"));
    List<String> ties = all(note, "tie").stream().map(tie -> tie.getAttribute("type")).toList();
    Integer index = notes.size();
    if (ties.contains("stop")) {
      index = openTies.remove(voice + name);
      assertNotNull(index, "a tie from nowhere");
      Printed first = notes.get(index);
      assertEquals(start, first.start() + first.quarters(), 1e-6);
      notes.set(
          index,
          new Printed(
              first.start(), first.quarters() + quarters, name, pitch, first.staff(), voice));
    } else {
      notes.add(
          new Printed(
              start,
              quarters,
              name,
              pitch,
              stavesAbove + Integer.parseInt(text(note, "staff")),
              voice));
    }
    if (ties.contains("start")) {
      openTies.put(voice + name, index);
    }
  }

  private static boolean has(Element parent, String tag) {
    return parent.getElementsByTagName(tag).getLength() > 0;
  }

  static String text(Element parent, String tag) {
    return parent.getElementsByTagName(tag).item(0).getTextContent();
  }

  static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
