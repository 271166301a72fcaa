package snsim.control.state;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import snsim.policy.ClassView;
import snsim.policy.MachineView;
import snsim.policy.NodeView;

/** The machine as the control node knew it at one time. */
record MachineState(double nowSeconds, List<NodeView> nodes, List<ClassView> classes)
    implements MachineView {
  @Override
  public String toString() {
    return Stream.concat(classes.stream(), nodes.stream())
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }
}
