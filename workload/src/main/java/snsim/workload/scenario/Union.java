package snsim.workload.scenario;

import java.util.List;
import snsim.workload.setting.Setting;

/** All the tuples of its inputs, duplicates included, on the first input's nodes. */
public record Union(@Setting("Two or more operators.") List<Operator> inputs) implements Operator {}
