package snsim.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads the source of every module, including those that this module does not depend on. */
class SourceLayoutTest {
  private static final Pattern MODULE = Pattern.compile("<module>(.*)</module>");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^ *(?:[a-z-]+ )*(?:class|record|enum|@?interface) ([A-Z]\\w*)");

  /** The packages of a module, where they are not just its folder's name. */
  private static final Map<String, Set<String>> PACKAGES =
      Map.of("control-node", Set.of("control", "policy"), "node-actors", Set.of("node"));

  /** Nested types that mean the same in every actor or record that has one. */
  private static final Set<String> ROLES =
      Set.of("Command", "ApplyShift", "HeartbeatDue", "MembershipChanged", "PacketArrived");

  private static final List<SourceFile> SOURCES = new ArrayList<>();

  /** One file, with its path below the folder {@code snsim}. */
  private record SourceFile(String module, Path path, String text) {}

  @BeforeAll
  static void readTheSource() throws IOException {
    read(Path.of("../.."));
    assertThat(SOURCES).extracting(SourceFile::module).contains("kernel", "cli", "testkit");
  }

  @Test
  void noModuleHoldsOverAQuarterOfTheSource() {
    Map<String, Long> lines =
        SOURCES.stream()
            .collect(
                groupingBy(SourceFile::module, summingLong(file -> file.text().lines().count())));
    long total = lines.values().stream().mapToLong(Long::longValue).sum();

    assertThat(lines)
        .allSatisfy((module, own) -> assertThat(own).as(module).isLessThanOrEqualTo(total / 4));
  }

  @Test
  void packagesAreNamedAfterTheirModule() {
    for (SourceFile file : SOURCES) {
      assertThat(file.path().getName(0).toString())
          .as("%s in %s", file.path(), file.module())
          .isIn(PACKAGES.getOrDefault(file.module(), Set.of(file.module())));
    }
  }

  @Test
  void aSimpleNameStandsForOneThing() {
    Map<String, List<Path>> declarations = new TreeMap<>();
    for (SourceFile file : SOURCES) {
      TYPE.matcher(file.text())
          .results()
          .forEach(
              type ->
                  declarations
                      .computeIfAbsent(type.group(1), name -> new ArrayList<>())
                      .add(file.path()));
    }
    assertThat(declarations).containsKeys("Simulator", "Admission");

    declarations.keySet().removeAll(ROLES);
    declarations.values().removeIf(files -> files.size() == 1);
    assertThat(declarations).as("names that several types have").isEmpty();
  }

  private static void read(Path module) throws IOException {
    Matcher child = MODULE.matcher(Files.readString(module.resolve("pom.xml")));
    while (child.find()) {
      read(module.resolve(child.group(1)));
    }
    Path root = module.resolve("src/main/java/snsim");
    if (Files.exists(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          SOURCES.add(
              new SourceFile(
                  module.getFileName().toString(), root.relativize(file), Files.readString(file)));
        }
      }
    }
  }
}
