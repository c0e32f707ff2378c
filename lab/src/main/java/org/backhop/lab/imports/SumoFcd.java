package org.backhop.lab.imports;

import java.io.Reader;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.lab.network.Position;

/** SUMO's floating car data, from {@code --fcd-output}: each step has its vehicles and persons. */
final class SumoFcd {
  private static final Pattern GEO = Pattern.compile("fcd-output\\.geo\\s+value=\"(true|1)\"");
  private static final String DEGREES =
      "the positions are degrees; write the file again without --fcd-output.geo";

  private final Scope scope;
  private final Reading reading;
  private final Tracks tracks;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private List<String> notes = List.of();
  private long previousNs = -1;
  private long nowNs = -1;
  private boolean anyDriving;
  private boolean glancedPastTheRun;
  private int count;

  SumoFcd(Scope scope, Reading reading) {
    this.scope = scope;
    this.reading = reading;
    tracks = new Tracks(scope);
  }

  Movement read(Source source, Place start) {
    source.refuseTooMany(this::glance, scope);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    Path file = start.file();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new Text(source, start));
      for (boolean root = true; xml.hasNext(); ) {
        int event = xml.next();
        Place place = new Place(file, start.line() - 1 + xml.getLocation().getLineNumber());
        if (event == XMLStreamConstants.COMMENT && GEO.matcher(xml.getText()).find()) {
          throw place.error(DEGREES);
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          element(xml, root, place);
          root = false;
        }
      }
    } catch (XMLStreamException e) {
      int line = e.getLocation() != null ? Math.max(1, e.getLocation().getLineNumber()) : 1;
      throw new BadInputException(
          "%s: the XML is broken or cut short: %s"
              .formatted(
                  new Place(file, start.line() - 1 + line),
                  String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")),
          e);
    }
    if (xs.getCount() == 0) {
      throw start.error("the file has no vehicle in it");
    }
    // With its opening comment gone, such a file shows only by traffic that drives and gets
    // nowhere.
    if (anyDriving && xs.getMax() - xs.getMin() < 0.5 && ys.getMax() - ys.getMin() < 0.5) {
      throw start.error(DEGREES);
    }
    return tracks.finish(Trips.Kind.FCD, reading, nowNs, notes);
  }

  private int glance(String line) {
    int tag = line.indexOf('<');
    if (line.startsWith("<timestep time=\"", tag)) {
      int from = line.indexOf('"', tag) + 1;
      double seconds = Place.plainNumber(line, from, line.indexOf('"', from));
      glancedPastTheRun = !(seconds < Time.toSeconds(scope.durationNs()));
    }
    return !glancedPastTheRun && line.startsWith("<vehicle ", tag) ? 1 : 0;
  }

  private void element(XMLStreamReader xml, boolean root, Place place) {
    String name = xml.getLocalName();
    if (root && !name.equals("fcd-export")) {
      throw place.error(
          "the only XML that holds movement is SUMO's <fcd-export>, from --fcd-output, not "
              + Place.quote(name));
    }
    switch (name) {
      case "timestep" -> {
        previousNs = nowNs;
        nowNs = place.nanos(place.clock(attribute(xml, "time", place)));
        if (nowNs <= previousNs) {
          throw place.error("this step is no later than the one before");
        }
      }
      case "vehicle" -> position(xml, attribute(xml, "id", place), place);
      // A person may have the id of a vehicle.
      case "person" -> position(xml, "person " + attribute(xml, "id", place), place);
      default -> {}
    }
  }

  private void position(XMLStreamReader xml, String id, Place place) {
    if (nowNs < 0) {
      throw place.error("this stands outside any <timestep>");
    }
    Position position =
        new Position(
            place.coordinate(attribute(xml, "x", place)),
            place.coordinate(attribute(xml, "y", place)));
    xs.accept(position.x());
    ys.accept(position.y());
    String height = xml.getAttributeValue(null, "z");
    if (height != null && notes.isEmpty() && place.number(height) != 0) {
      notes = Movement.heightNote(place);
    }
    Trips.Trip trip = tracks.trip(id, place);
    long last = trip.lastNs();
    String speed = xml.getAttributeValue(null, "speed");
    anyDriving =
        anyDriving
            || (last >= 0
                && speed != null
                && place.number(speed) * Time.toSeconds(nowNs - last) > 1);
    if (last >= scope.durationNs()) {
      trip.seenAt(nowNs);
      return;
    }
    if (last >= 0 && last < previousNs) {
      trip.backAt(nowNs);
    }
    tracks.add(id, nowNs, position, place);
    scope.checkEvents(++count, place);
  }

  private static String attribute(XMLStreamReader xml, String name, Place place) {
    String value = xml.getAttributeValue(null, name);
    if (value == null) {
      throw place.error("<" + xml.getLocalName() + "> has no " + name);
    }
    return value.strip();
  }

  /** The lines from the first with content, before which XML allows nothing. */
  private static final class Text extends Reader {
    private final Source source;
    private final Place start;
    private String line = "";
    private int at;

    Text(Source source, Place start) {
      this.source = source;
      this.start = start;
    }

    @Override
    public int read(char[] into, int offset, int most) {
      while (at == line.length()) {
        Source.Line next = source.next();
        if (next == null) {
          return -1;
        }
        line = next.place().line() < start.line() ? "" : next.text().stripLeading() + "\n";
        at = 0;
      }
      int length = Math.min(most, line.length() - at);
      line.getChars(at, at + length, into, offset);
      at += length;
      return length;
    }

    @Override
    public void close() {}
  }
}
