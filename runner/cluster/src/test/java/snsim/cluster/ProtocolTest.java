package snsim.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.Packet;
import snsim.cluster.wire.PacketSerializer;
import snsim.kernel.Portable;

@Tag("slow")
class ProtocolTest {
  @Test
  void everyPortableClassOfTheProgramIsRegistered() {
    String tests = getClass().getProtectionDomain().getCodeSource().getLocation().getPath();
    List<Class<?>> portables =
        new ClassFileImporter()
                .withImportOption(location -> !location.contains(tests))
                .importPackages("snsim")
                .stream()
                .filter(type -> type.isAssignableTo(Portable.class) && !type.isInterface())
                .<Class<?>>map(JavaClass::reflect)
                .toList();

    assertThat(portables).hasSizeGreaterThan(20);
    assertThat(ClusterProtocol.TYPES.inOrder()).containsAll(portables);
  }

  @Test
  void everyRegisteredTypeSurvivesKryo() {
    Codec writer = new Codec(ClusterProtocol.TYPES);
    Codec reader = new Codec(ClusterProtocol.TYPES);

    for (Class<?> type : ClusterProtocol.TYPES.inOrder()) {
      Object message = Samples.of(type);
      Object copy = reader.decode(writer.encode(message), type);

      assertThat(List.of(copy))
          .as(type.getName())
          .usingRecursiveComparison()
          .isEqualTo(List.of(message));
    }
  }

  @Test
  void everyPacketSurvivesTheSerializerThatArteryUses() {
    PacketSerializer serializer = new PacketSerializer();

    for (Class<?> type : Packet.class.getPermittedSubclasses()) {
      Object packet = Samples.of(type);

      assertThat(serializer.fromBinary(serializer.toBinary(packet), ""))
          .isInstanceOf(type)
          .usingRecursiveComparison()
          .isEqualTo(packet);
    }
  }
}
