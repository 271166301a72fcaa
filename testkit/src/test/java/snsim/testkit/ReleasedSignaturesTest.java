package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public Java API stays. {@code -Dappend-released} adds what is new to the list. */
class ReleasedSignaturesTest {
  private static final Path LIST = Path.of("src/test/resources/released/signatures.txt");

  @Test
  void noPublicSignatureIsGoneOrChanged() throws IOException, ClassNotFoundException {
    List<String> present = new ArrayList<>();
    present.addAll(signatures("runner/api", "api"));
    present.addAll(signatures("control-node", "policy"));
    present.addAll(signatures("testkit", "testkit"));
    SortedSet<String> gone = new TreeSet<>(Files.readAllLines(LIST));
    if (System.getProperty("append-released") != null) {
      gone.addAll(present);
      Files.write(LIST, gone);
    }
    assertThat(gone).isNotEmpty();

    present.forEach(gone::remove);

    assertThat(gone).as("entries of %s that are gone or changed", LIST).isEmpty();
  }

  private static List<String> signatures(String module, String lastName)
      throws IOException, ClassNotFoundException {
    List<String> signatures = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("..", module, "src/main/java/snsim", lastName))) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(each -> !each.endsWith("package-info.java"))
              .toList()) {
        String name = file.getFileName().toString().replace(".java", "");
        of(Class.forName("snsim." + lastName + "." + name)).forEach(signatures::add);
      }
    }
    return signatures;
  }

  private static Stream<String> of(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return Stream.empty();
    }
    String name = type.getName();
    Stream<String> itself = Stream.of(name + ": " + Modifier.toString(type.getModifiers()));
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> name + ": is a " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .map(member -> name + ": " + describe(member).replace(name + ".", ""));
    Stream<String> nested =
        Stream.of(type.getDeclaredClasses()).flatMap(ReleasedSignaturesTest::of);
    return Stream.of(itself, supertypes, members, nested).flatMap(entries -> entries);
  }

  private static String describe(Member member) {
    return member instanceof Field field
        ? field.toGenericString()
        : ((Executable) member).toGenericString();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
