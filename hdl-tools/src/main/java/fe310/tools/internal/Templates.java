package fe310.tools.internal;

import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.extension.AbstractExtension;
import io.pebbletemplates.pebble.extension.Filter;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Renders Pebble templates from the class path. An unknown variable is an error. A line that holds
 * only a {@code {% tag %}} leaves nothing behind; every other line break stays.
 *
 * <p>Nothing is escaped by default, so text from users needs a filter: {@code xml}, or {@code
 * comment} for the inside of a one-line C-style comment. {@code hex} and {@code hex8} format
 * numbers as {@code 0x1C} and {@code 0x0000001C}.
 */
public final class Templates {
  private static final PebbleEngine ENGINE =
      new PebbleEngine.Builder()
          .loader(new TagLineLoader())
          .strictVariables(true)
          .autoEscaping(false)
          .newLineTrimming(false)
          .defaultLocale(Locale.ROOT)
          .extension(new Filters())
          .build();

  private Templates() {}

  /** Renders a resource such as {@code fe310/soc/software/link.ld.peb}. */
  public static String render(String resource, Map<String, Object> variables) {
    var text = new StringWriter();
    try {
      ENGINE.getTemplate(resource).evaluate(text, variables);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String xml(Object text) {
    return oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String comment(Object text) {
    return oneLine(text).replace("*/", "* /").replace("/*", "/ *");
  }

  private static String oneLine(Object text) {
    return text.toString().replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]+", " ");
  }

  /** Pebble itself can only drop the line break after every tag, printing ones included. */
  private static final class TagLineLoader extends ClasspathLoader {
    @Override
    public Reader getReader(String name) {
      var text = new StringWriter();
      try (var reader = super.getReader(name)) {
        reader.transferTo(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new StringReader(
          text.toString().replaceAll("(?m)^\\h*(\\{%[^%]*%}|\\{#[^#]*#})\n", "$1"));
    }
  }

  private static final class Filters extends AbstractExtension {
    @Override
    public Map<String, Filter> getFilters() {
      return Map.of(
          "xml", new PlainFilter(Templates::xml),
          "comment", new PlainFilter(Templates::comment),
          "hex", new PlainFilter(number -> "0x%X".formatted(((Number) number).longValue())),
          "hex8", new PlainFilter(number -> "0x%08X".formatted(((Number) number).longValue())));
    }
  }

  private record PlainFilter(Function<Object, String> function) implements Filter {
    @Override
    public List<String> getArgumentNames() {
      return List.of();
    }

    @Override
    public Object apply(
        Object input,
        Map<String, Object> args,
        PebbleTemplate self,
        EvaluationContext context,
        int line) {
      return function.apply(input);
    }
  }
}
