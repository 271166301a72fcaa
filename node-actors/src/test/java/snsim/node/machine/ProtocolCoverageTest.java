package snsim.node.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import snsim.control.registry.Policies;
import snsim.kernel.ActorTree;
import snsim.kernel.SimActor;
import snsim.kernel.UnhandledMessage;
import snsim.node.bench.StubNode;
import snsim.workload.reader.Scenarios;

/**
 * Java 17 cannot check that a chain of {@code instanceof} covers a sealed protocol, so these tests
 * do. Null matches no case, so an actor that refuses null refuses whatever it has no case for. Any
 * message that such an actor does not refuse has therefore reached a case of its own.
 */
class ProtocolCoverageTest {
  private static final String SCENARIO =
      "machine.nodes = 1, workload.jobs { arrivals.rate = 1, steps = [{ cpu = 1ms }] }";

  @Test
  void theSearchFindsTheActorsOfBothKindsOfNodeAndTheirNestedProtocols() {
    assertThat(actors().map(Named::getName))
        .contains("cpu", "query-processor", "lock-manager", "control", "deadlock-detector");
    assertThat(actors().flatMap(actor -> messageTypes(protocolOf(actor.getPayload()))))
        .extracting(Class::getSimpleName)
        .contains("TupleBatch", "SendMessage", "WritePages", "CloseRound");
  }

  @ParameterizedTest
  @MethodSource("actors")
  void anActorRefusesWhatMatchesNoneOfItsCases(SimActor<?> actor) throws Exception {
    assertThat(handlerOf(actor).invoke(actor, (Object) null)).isEqualTo(false);
  }

  @ParameterizedTest
  @MethodSource("actors")
  void anActorHasACaseForEveryMessageOfItsProtocol(SimActor<?> actor) throws Exception {
    List<Class<?>> refused = new ArrayList<>();
    for (Class<?> type : messageTypes(protocolOf(actor)).toList()) {
      if (refuses(actor, blank(type))) {
        refused.add(type);
      }
    }

    assertThat(refused).isEmpty();
  }

  /** The actors of a processing element and of the control node that dispatch over a protocol. */
  static Stream<Named<SimActor<?>>> actors() {
    MachineModel model =
        new MachineModel(Scenarios.parse(SCENARIO), 0, Policies.builtIn(), Map.of());
    return Stream.of(0, 1)
        .flatMap(id -> actorsOf(model.build(new StubNode(id))))
        .filter(actor -> !protocolOf(actor.getPayload()).isRecord());
  }

  private static Stream<Named<SimActor<?>>> actorsOf(ActorTree<?> tree) {
    Named<SimActor<?>> root = Named.of(tree.port().name(), tree.actor());
    return Stream.concat(
        Stream.of(root), tree.children().stream().flatMap(ProtocolCoverageTest::actorsOf));
  }

  /** A case may well throw on a blank message. Only a lack of a case counts as a refusal. */
  private static boolean refuses(SimActor<?> actor, Object message) throws Exception {
    try {
      return handlerOf(actor).invoke(actor, message).equals(false);
    } catch (InvocationTargetException e) {
      return e.getCause() instanceof UnhandledMessage;
    }
  }

  private static Method handlerOf(SimActor<?> actor) throws NoSuchMethodException {
    Method handler = actor.getClass().getDeclaredMethod("onMessage", protocolOf(actor));
    handler.setAccessible(true);
    return handler;
  }

  private static Class<?> protocolOf(SimActor<?> actor) {
    ParameterizedType parent = (ParameterizedType) actor.getClass().getGenericSuperclass();
    return (Class<?>) parent.getActualTypeArguments()[0];
  }

  private static Stream<Class<?>> messageTypes(Class<?> type) {
    if (type.isRecord()) {
      return Stream.of(type);
    }
    assertThat(type.isSealed()).as("%s is a record or is sealed", type).isTrue();
    return Arrays.stream(type.getPermittedSubclasses()).flatMap(ProtocolCoverageTest::messageTypes);
  }

  /** Makes a message whose components are all zero or null. */
  private static Object blank(Class<?> type) throws ReflectiveOperationException {
    Class<?>[] components =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Constructor<?> constructor = type.getDeclaredConstructor(components);
    constructor.setAccessible(true);
    return constructor.newInstance(
        Arrays.stream(components).map(each -> Array.get(Array.newInstance(each, 1), 0)).toArray());
  }
}
