package fe310.hdl.internal.spinal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import spinal.core.SpinalConfig;

/** Makes SpinalHDL's configuration, whose default arguments Java cannot leave out. */
final class Configs {
  private Configs() {}

  /** The defaults, but for some parameters by name. */
  static SpinalConfig with(Map<String, Object> changes) {
    Constructor<?> constructor = SpinalConfig.class.getConstructors()[0];
    List<String> names =
        Arrays.stream(constructor.getParameters()).map(Parameter::getName).toList();
    Object[] arguments = new Object[names.size()];
    try {
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = SpinalConfig.class.getMethod("apply$default$" + (i + 1)).invoke(null);
      }
      changes.forEach((name, value) -> arguments[names.indexOf(name)] = value);
      return (SpinalConfig) constructor.newInstance(arguments);
    } catch (ReflectiveOperationException | IndexOutOfBoundsException e) {
      throw new IllegalStateException(
          "this SpinalHDL is not the version that the bridge was written for", e);
    }
  }
}
