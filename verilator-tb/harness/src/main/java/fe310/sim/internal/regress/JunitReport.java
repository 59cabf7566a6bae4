package fe310.sim.internal.regress;

import fe310.tools.internal.io.AtomicFile;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The results of a regression as JUnit XML, a test case for each seed. */
final class JunitReport {
  private record Case(String chip, long seed, double seconds, Optional<String> failure) {}

  private final List<Case> cases = new ArrayList<>();

  /** {@code failure} is the whole report, of which the first line is a summary. */
  void add(String chip, long seed, double seconds, Optional<String> failure) {
    cases.add(new Case(chip, seed, seconds, failure));
  }

  void write(Path file) {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "fe310 regress");
      xml.writeAttribute("tests", String.valueOf(cases.size()));
      long failures = cases.stream().filter(each -> each.failure().isPresent()).count();
      xml.writeAttribute("failures", String.valueOf(failures));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("time", time(cases.stream().mapToDouble(Case::seconds).sum()));
      for (Case each : cases) {
        write(xml, each);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing XML to memory failed", e);
    }
    AtomicFile.write(file, text + "\n");
  }

  private static void write(XMLStreamWriter xml, Case each) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "regress." + each.chip());
    xml.writeAttribute("name", "seed " + each.seed());
    xml.writeAttribute("time", time(each.seconds()));
    if (each.failure().isPresent()) {
      // A report can hold a file's name, and XML 1.0 has no way to write most control characters.
      String report = each.failure().get().replaceAll("[\\p{Cc}&&[^\\n]]", " ");
      xml.writeStartElement("failure");
      xml.writeAttribute("message", report.lines().findFirst().orElse(""));
      xml.writeCharacters(report);
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String time(double seconds) {
    return String.format(Locale.ROOT, "%.3f", seconds);
  }
}
