package snsim.node.query.profile;

import java.util.List;
import snsim.kernel.Portable;

/**
 * The note that a coordinator leaves for each query that it completes.
 *
 * @param request as in {@link snsim.node.meter.WorkOwner}
 * @param startNanos when the query processor received the query
 * @param operators each after its inputs, so that the last is the root. Until a shift, all queries
 *     of a class have the same operators.
 */
public record QueryProfile(
    int workloadClass,
    long request,
    long startNanos,
    long endNanos,
    List<OperatorProfile> operators)
    implements Portable {}
