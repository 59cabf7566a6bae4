package fe310.sim.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Design;
import fe310.hdl.Hdl;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import org.junit.jupiter.api.Test;

/** Every public method of the language is called by the random designs or by a directed test. */
class ApiCoverageTest {
  /** Where Maven has built the language, which differs from profile to profile. */
  private static final Path BUILD =
      Path.of(URI.create(Hdl.class.getProtectionDomain().getCodeSource().getLocation().toString()))
          .getParent();

  private static final Path LANGUAGE = BUILD.resolve("classes/fe310/hdl");
  private static final Path LANGUAGE_TESTS = BUILD.resolve("test-classes");
  private static final Path SIMULATED_TESTS =
      Path.of(URI.create(ApiCoverageTest.class.getResource("ApiCoverageTest.class").toString()))
          .getParent();

  /** These make no hardware of their own, so a mention in the text will do. */
  private static final Set<String> ONLY_NAMED =
      Set.of("get", "iterator", "type", "verilogResource", "source", "problem", "fix", "strict");

  /** A method, by its name and the types of its parameters, and the class that it is reached by. */
  private record Call(Class<?> owner, String signature) {
    boolean reaches(Call declared) {
      return declared.owner.isAssignableFrom(owner) && declared.signature.equals(signature);
    }
  }

  @Test
  void noMethodIsLeftOut() throws IOException, ClassNotFoundException {
    assertThat(uncalled(LANGUAGE_TESTS.resolve("fe310/hdl/usage"), SIMULATED_TESTS)).isEmpty();
  }

  @Test
  void aMethodThatNoTestCallsIsFound() throws IOException, ClassNotFoundException {
    assertThat(uncalled(SIMULATED_TESTS)).contains("BlackBox.verilogResource(Ljava/lang/String;)");
  }

  @Test
  void theGuideHasAnExampleOfEachMethod() throws IOException, ClassNotFoundException {
    var guide = new StringBuilder(Files.readString(Path.of("docs/dsl.md")));
    try (var pages = Files.newDirectoryStream(Path.of("docs/dsl"))) {
      for (Path page : pages) {
        guide.append(Files.readString(page));
      }
    }
    String examples =
        Pattern.compile("(?s)```java.*?```")
            .matcher(guide)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining());

    for (ClassFile file : classes(LANGUAGE)) {
      for (Call method : published(Class.forName(file.getName()))) {
        String name = method.signature.substring(0, method.signature.indexOf('('));
        boolean shown =
            Pattern.compile("\\b" + name + "\\(|::" + name + "\\b").matcher(examples).find();
        assertThat(shown || (ONLY_NAMED.contains(name) && guide.indexOf("`" + name + "(") >= 0))
            .as("%s of %s", name, file.getName())
            .isTrue();
      }
    }
  }

  private static List<String> uncalled(Path... folders) throws IOException, ClassNotFoundException {
    try (var loader =
        new URLClassLoader(
            new URL[] {LANGUAGE_TESTS.toUri().toURL()}, Design.class.getClassLoader())) {
      Set<Call> calls = new HashSet<>();
      for (Path folder : folders) {
        for (ClassFile test : classes(folder)) {
          if (!test.getName().contains("Benchmark")) {
            addCalls(test.getConstPool(), loader, calls);
          }
        }
      }
      var uncalled = new ArrayList<String>();
      for (ClassFile file : classes(LANGUAGE)) {
        Class<?> type = loader.loadClass(file.getName());
        published(type).stream()
            .filter(declared -> calls.stream().noneMatch(call -> call.reaches(declared)))
            .forEach(declared -> uncalled.add(type.getSimpleName() + "." + declared.signature));
      }
      return uncalled;
    }
  }

  private static List<Call> published(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(type.getModifiers()) && !method.isSynthetic())
        .filter(
            method ->
                Modifier.isPublic(method.getModifiers())
                    || Modifier.isProtected(method.getModifiers()))
        .filter(method -> !method.getName().matches("equals|hashCode|toString"))
        .map(
            method ->
                new Call(
                    type,
                    signature(
                        method.getName(),
                        MethodType.methodType(void.class, method.getParameterTypes())
                            .toMethodDescriptorString())))
        .toList();
  }

  private static void addCalls(ConstPool pool, ClassLoader loader, Set<Call> calls)
      throws ClassNotFoundException {
    for (int i = 1; i < pool.getSize(); i++) {
      if (pool.getTag(i) == ConstPool.CONST_Methodref
          && pool.getMethodrefClassName(i).startsWith("fe310.")) {
        calls.add(
            new Call(
                loader.loadClass(pool.getMethodrefClassName(i)),
                signature(pool.getMethodrefName(i), pool.getMethodrefType(i))));
      }
    }
  }

  private static String signature(String name, String descriptor) {
    return name + descriptor.substring(0, descriptor.indexOf(')') + 1);
  }

  private static List<ClassFile> classes(Path folder) throws IOException {
    var classes = new ArrayList<ClassFile>();
    try (var files = Files.newDirectoryStream(folder, "*.class")) {
      for (Path file : files) {
        try (var in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
          classes.add(new ClassFile(in));
        }
      }
    }
    return classes;
  }
}
