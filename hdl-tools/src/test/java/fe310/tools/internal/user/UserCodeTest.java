package fe310.tools.internal.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.soc.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserCodeTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/b/", "loose/"})
  void aFileIsCompiledWithItsSiblingsWhereverItLies(String place) throws IOException {
    write(place + "Other.java", "package a.b; class Other { static String word = \"found\"; }");
    write(place + "Unused.java", "not Java");
    String file =
        write(
            place + "Top.java",
            "/* package x; */ package a.b; class Top { static String get() { return Other.word; } }");

    assertThat(UserCode.load(file, List.of()).callStatic("get", String.class)).isEqualTo("found");
    assertThat(folder).isDirectoryNotContaining("glob:**.class");
  }

  @Test
  void aCompileErrorIsJavacsOwn() throws IOException {
    String file = write("Top.java", "class Top {\n  int x = y;\n}\n");

    assertThatThrownBy(() -> UserCode.load(file, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("\n" + file + ":2: error: cannot find symbol\n  int x = y;\n")
        .hasMessageEndingWith("1 error");
  }

  @Test
  void anExceptionNamesTheUsersLine() throws IOException {
    String file =
        write("Top.java", "class Top {\n static String get() {\n return \"\".repeat(-1); } }");

    assertThatThrownBy(() -> UserCode.load(file, List.of()).callStatic("get", String.class))
        .isInstanceOf(BadInputException.class)
        .hasMessage("Top.java:3: IllegalArgumentException: count is negative: -1");
  }

  @Test
  void aClassIsFoundOnTheClassPathByItsFullName() throws IOException {
    String file =
        write(
            "Top.java",
            "package p; class Top { static class In { static String get() { return \"in\"; } } }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", folder.toString(), file);
    List<Path> classPath = UserCode.classPath(folder.toString());

    assertThat(UserCode.load("p.Top.In", classPath).callStatic("get", String.class))
        .isEqualTo("in");
    assertThat(UserCode.isCode("p.Top", classPath)).isTrue();
    assertThat(UserCode.isCode("chip.toml", classPath)).isFalse();
    assertThatThrownBy(() -> UserCode.load("Top", classPath)).hasMessageContaining("full name");
    assertThatThrownBy(() -> UserCode.load("p.Top", List.of())).hasMessageContaining("--classpath");
    assertThatThrownBy(() -> UserCode.classPath("nowhere")).hasMessageContaining("does not exist");
  }
}
