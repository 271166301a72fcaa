package snsim.experiment.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the requests of one class, or of all, waited.
 *
 * @param sentence names the bottleneck, or says that there is none
 * @param bottleneck null if nothing waited much
 * @param inFlight the mean number of requests in flight
 * @param resources each resource over the whole machine, the longest waits first
 * @param places the worst few pairs of a resource and a node, the longest waits first
 */
public record WaitRanking(
    String sentence,
    @Nullable WaitCause bottleneck,
    double inFlight,
    List<WaitPlace> resources,
    List<WaitPlace> places) {
  /** The ranking of a time without requests. */
  public static final WaitRanking NONE =
      new WaitRanking("No request was in flight.", null, 0, List.of(), List.of());

  /** Returns the sentence, beginning with the name of the class that it is about. */
  public String sentenceFor(String className) {
    return "For "
        + className
        + ", "
        + Character.toLowerCase(sentence.charAt(0))
        + sentence.substring(1);
  }
}
