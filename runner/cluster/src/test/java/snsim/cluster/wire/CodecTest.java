package snsim.cluster.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.io.Output;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CodecTest {
  sealed interface Shape {}

  record Circle(double radius) implements Shape {}

  record Polygon(int[] sides, Colour colour) implements Shape {}

  record Drawing(List<Shape> shapes, Map<String, Label> labels) {}

  record Label(String text) {}

  record Primitives(
      boolean flag,
      byte tiny,
      short small,
      char letter,
      int count,
      long big,
      float rough,
      double fine,
      Label last) {}

  record Stranger(int number) {}

  enum Colour {
    RED
  }

  private static final WireTypes TYPES = new WireTypes(List.of(Drawing.class));

  private final Codec codec = new Codec(TYPES);

  @Test
  void typesAreFoundThroughComponentsAndSealedCasesAndNumberedByName() {
    assertThat(TYPES.inOrder())
        .containsExactly(
            int[].class, Circle.class, Colour.class, Drawing.class, Label.class, Polygon.class);
    assertThat(new WireTypes(List.of(Label.class, Shape.class, Drawing.class)).layout())
        .isEqualTo(TYPES.layout());
  }

  @Test
  void everyKindOfComponentComesBackInItsPlace() {
    Codec wide = new Codec(new WireTypes(List.of(Primitives.class)));
    Primitives sent =
        new Primitives(
            true, (byte) -1, (short) -2, 'ß', -3, Long.MIN_VALUE, 4.5f, -0.0, new Label("x"));

    assertThat(wide.decode(wide.encode(sent), Primitives.class)).isEqualTo(sent);
  }

  @Test
  void aMapKeepsItsOrder() {
    Map<String, Label> labels = new LinkedHashMap<>();
    List.of("z", "a", "m").forEach(key -> labels.put(key, new Label(key)));
    Drawing drawing = new Drawing(List.of(new Circle(2)), labels);

    Drawing copy = codec.decode(codec.encode(drawing), Drawing.class);

    assertThat(copy).isEqualTo(drawing);
    assertThat(copy.labels().keySet()).containsExactly("z", "a", "m");
  }

  @Test
  void anUnregisteredClassIsNotWritten() {
    assertThatThrownBy(() -> codec.encode(List.of(new File("x"))))
        .isInstanceOf(WireFailure.class)
        .hasMessageContaining("not registered: java.io.File");
  }

  @Test
  void anUnregisteredClassIsNotReadByNumberOrByName() {
    Codec wider = new Codec(new WireTypes(List.of(Drawing.class, Stranger.class)));
    Output byName = new Output(100);
    byName.writeVarInt(1, true);
    byName.writeVarInt(0, true);
    byName.writeString(File.class.getName());

    assertThatThrownBy(() -> codec.decode(wider.encode(new Stranger(1)), Object.class))
        .hasMessageContaining("unregistered class");
    assertThatThrownBy(() -> codec.decode(byName.toBytes(), Object.class))
        .hasMessageContaining("not registered");
  }

  @Test
  void aFewBytesCannotClaimAHugeArray() {
    Output claim = new Output(100);
    claim.writeByte(codec.encode(new int[0])[0]);
    claim.writeVarInt(Integer.MAX_VALUE, true);

    assertThatThrownBy(() -> codec.decode(claim.toBytes(), int[].class))
        .isInstanceOf(WireFailure.class);
  }

  @Test
  void nestingIsLimitedInBothDirections() {
    List<Object> deep = new ArrayList<>();
    for (int depth = 0; depth < Codec.MAX_DEPTH; depth++) {
      deep = List.of(deep);
    }
    List<Object> tooDeep = deep;
    byte[] listOfOne = Arrays.copyOf(codec.encode(List.of(List.of())), 2);
    byte[] endless = new byte[100_000];
    for (int i = 0; i < endless.length; i++) {
      endless[i] = listOfOne[i % 2];
    }

    assertThatThrownBy(() -> codec.encode(tooDeep)).hasMessageContaining("depth");
    assertThatThrownBy(() -> codec.decode(endless, List.class)).hasMessageContaining("depth");
  }

  @Test
  void aCodecWorksOnAfterACutOffMessage() {
    byte[] whole = codec.encode(new Label("complete"));

    assertThatThrownBy(() -> codec.decode(Arrays.copyOf(whole, 4), Label.class))
        .isInstanceOf(WireFailure.class);
    assertThat(codec.decode(whole, Label.class)).isEqualTo(new Label("complete"));
  }
}
