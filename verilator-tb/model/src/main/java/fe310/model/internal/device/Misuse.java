package fe310.model.internal.device;

import java.util.List;
import java.util.function.Consumer;

/** Where a device says that firmware has done something that cannot be what it meant. */
public final class Misuse {
  /** A device that looks out for misuse. */
  public interface Reporter {
    Misuse misuse();
  }

  private Consumer<String> listener = unused -> {};

  /** Sends what all these devices report to {@code sink}, each line under the device's name. */
  public static void collect(List<Attachment> places, Consumer<String> sink) {
    for (Attachment place : places) {
      if (place.device() instanceof Reporter reporter) {
        reporter.misuse().forwardTo(text -> sink.accept(place.name() + ": " + text));
      }
    }
  }

  public void forwardTo(Consumer<String> newListener) {
    listener = newListener;
  }

  public void report(String text) {
    listener.accept(text);
  }
}
