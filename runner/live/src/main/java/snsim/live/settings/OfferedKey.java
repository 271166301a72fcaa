package snsim.live.settings;

import java.util.List;
import snsim.workload.hocon.Key;

/**
 * A key that a shift can change.
 *
 * @param value as a user would type it; empty if the key is left out
 * @param choices the words that it takes; none if it takes a number or any text
 * @param common whether users often shift it, so that it is shown without being asked for
 */
record OfferedKey(Key key, String meaning, String value, List<String> choices, boolean common) {}
