package snsim.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.experiment.Experiment;
import snsim.experiment.run.ProgramVersion;
import snsim.kernel.Internal;
import snsim.kernel.Portable;

@Tag("slow")
class ArchitectureTest {
  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("snsim");

  private static final Set<String> PUBLIC = Set.of("snsim.api", "snsim.policy", "snsim.testkit");

  /** The code whose behaviour reaches a result. The engine reads the wall clock for telemetry. */
  private static final String[] MODEL = {
    "snsim.kernel",
    "snsim.kernel.random",
    "snsim.kernel.phold",
    "snsim.workload..",
    "snsim.policy..",
    "snsim.control..",
    "snsim.node.."
  };

  private static final String INEXACT_FUNCTIONS =
      "a?(sin|cos|tan)[h2]?|exp(m1)?|log(10|1p)?|pow|cbrt";

  @Test
  void predictionsUseNothingOfTheSimulatedNodes() {
    noClasses()
        .that()
        .resideInAPackage("snsim.predict..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("snsim.node..")
        .check(PROGRAM);
  }

  @Test
  void everyModuleThatARunDependsOnCountsTowardsTheVersion() {
    Stream<Class<?>> used =
        PROGRAM.get(Experiment.class).getTransitiveDependenciesFromSelf().stream()
            .map(dependency -> dependency.getTargetClass().getBaseComponentType())
            .filter(type -> type.getPackageName().startsWith("snsim"))
            .map(JavaClass::reflect);

    assertThat(ProgramVersion.SIMULATING_MODULES.stream().map(ArchitectureTest::jarOf))
        .hasSameElementsAs(used.map(ArchitectureTest::jarOf).distinct().toList());
  }

  @Test
  void theSimulatedNodesAndTheAnalyticModelShareNoFormulaSoThatEachChecksTheOther() {
    // A warm start is an estimate by its nature. It only fills the caches before time 0.
    noClasses()
        .that()
        .resideInAPackage("snsim.node..")
        .and()
        .resideOutsideOfPackage("snsim.node.warm")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("snsim.workload.cost", "snsim.control.cost")
        .check(PROGRAM);
    noClasses()
        .that()
        .resideInAPackage("snsim.predict..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("snsim.node..")
        .check(PROGRAM);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("snsim.(**)").should().beFreeOfCycles().check(PROGRAM);
  }

  @Test
  void theModelNeverReadsTheWallClock() {
    modelNeverCalls("java\\.lang\\.System\\.(nanoTime|currentTimeMillis)|java\\.time\\.\\w+\\.now");
  }

  @Test
  void theModelDrawsOnlyFromKeyedStreams() {
    modelNeverCalls(
        "java\\.(util\\.(concurrent\\.)?|security\\.)\\w*Random\\..*|.*\\.UUID\\.randomUUID"
            + "|java\\.lang\\.(Strict)?Math\\.random|.*\\.identityHashCode");
  }

  @Test
  void theModelUsesOnlyFunctionsThatAreTheSameOnEveryJvm() {
    modelNeverCalls("java\\.lang\\.Math\\.(" + INEXACT_FUNCTIONS + ")");
  }

  @Test
  void theModelHasNoMutableStaticState() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(MODEL)
        .and()
        .areStatic()
        .should()
        .beFinal()
        .andShould()
        .notHaveRawType(
            describe("an atomic", type -> type.getPackageName().endsWith("concurrent.atomic")))
        .check(PROGRAM);
  }

  @Test
  void whatLeavesANodeIsARecord() {
    classes()
        .that()
        .areAssignableTo(Portable.class)
        .and()
        .areNotInterfaces()
        .should()
        .beRecords()
        .check(PROGRAM);
  }

  @Test
  void everyPackageDeclaresNullnessAndIsPublicOrMarkedInternal() {
    assertThat(PROGRAM.stream().map(JavaClass::getPackage).distinct())
        .allSatisfy(
            each -> {
              assertThat(each.isAnnotatedWith(NullMarked.class)).as(each.getName()).isTrue();
              assertThat(isInternal(each))
                  .as(each.getName())
                  .isNotEqualTo(PUBLIC.contains(each.getName()));
            });
  }

  @Test
  void thePublicApiExposesNoInternalType() {
    Stream<JavaClass> exposed =
        PROGRAM.stream()
            .filter(type -> PUBLIC.contains(type.getPackageName()))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .filter(type -> type.getPackageName().startsWith("snsim"));

    assertThat(exposed).isNotEmpty().noneMatch(type -> isInternal(type.getPackage()));
  }

  private static String jarOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation().toString();
  }

  private static boolean isInternal(JavaPackage each) {
    return each.isAnnotatedWith(Internal.class);
  }

  private static void modelNeverCalls(String pattern) {
    noClasses()
        .that()
        .resideInAnyPackage(MODEL)
        .should()
        .accessTargetWhere(
            describe(
                "the target matches " + pattern,
                access ->
                    (access.getTargetOwner().getName() + "." + access.getName()).matches(pattern)))
        .check(PROGRAM);
  }
}
