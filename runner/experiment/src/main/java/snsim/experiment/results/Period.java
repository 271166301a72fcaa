package snsim.experiment.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import snsim.experiment.results.Combination.Scope;

/**
 * The figures of the measured period, or of one phase of it.
 *
 * @param classes in the scenario's order
 * @param figures those that belong to no single class
 */
public record Period(
    double fromSeconds,
    double toSeconds,
    List<ClassResult> classes,
    Map<Figure, Estimate> figures,
    Diagnosis diagnosis) {
  /** The period of a point that measured nothing. */
  public static final Period NONE = new Period(0, 0, List.of(), Map.of(), Diagnosis.NONE);

  /** Returns the status of the worst class. A period without any request has too few samples. */
  public Status status() {
    Status worst =
        classes.stream().map(ClassResult::status).max(Comparator.naturalOrder()).orElse(Status.OK);
    return worst == Status.OK && classes.stream().noneMatch(ClassResult::hasAnswer)
        ? Status.TOO_FEW_SAMPLES
        : worst;
  }

  /** Returns a figure that belongs to no single class. */
  public Estimate get(Figure figure) {
    return figures.getOrDefault(figure, Estimate.NONE);
  }

  /** Returns whether this is the measured period of a scenario with {@code run.window}. */
  public boolean hasWindow() {
    return get(Figure.WINDOW_MESSAGES).exists();
  }

  /** Returns a resource's utilization, as a fraction of the whole machine. */
  public Estimate utilization(Resource resource) {
    return get(resource.utilization);
  }

  /** Finds a class by its name. */
  public Optional<ClassResult> workloadClass(String name) {
    return classes.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /**
   * Looks a figure up by its CSV column, as in {@code cpu_utilization} or {@code joins.deadlocks}.
   *
   * @throws IllegalArgumentException if the period has no such class or figure
   */
  public Estimate named(String name) {
    Map<String, Estimate> all = new LinkedHashMap<>();
    Figure.of(Scope.MACHINE, Scope.POINT, Scope.WINDOW)
        .forEach(each -> all.put(each.column(), get(each)));
    for (ClassResult result : classes) {
      result
          .figures()
          .forEach((each, value) -> all.put(result.name() + "." + each.column(), value));
    }
    Estimate found = all.get(name);
    if (found == null) {
      throw new IllegalArgumentException(
          "no figure is named '" + name + "'; there are " + all.keySet());
    }
    return found;
  }

  /** Returns the classes that had anything to do in the period. */
  public List<ClassResult> activeClasses() {
    return classes.stream().filter(each -> !each.isIdle()).toList();
  }
}
