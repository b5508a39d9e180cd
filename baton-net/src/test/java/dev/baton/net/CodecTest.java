package dev.baton.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.channel.ReceivePort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
  enum Colour {
    RED,
    GREEN {}
  }

  sealed interface Tree {}

  record Leaf(Colour colour) implements Tree {}

  record Branch(List<Tree> children) implements Tree {}

  record Scalars(boolean z, byte b, short s, int i, long l, float f, double d, char c, String t) {}

  record Groups(byte[] bytes, double[][] grid, Set<Integer> set, Map<String, List<Long>> map) {}

  record Point(int x, int y) {
    Point {
      if (x < 0) {
        throw new IllegalArgumentException("x is negative");
      }
    }
  }

  private static <T> String write(Class<T> type, T value) {
    return new String(Codec.json(type).encode(value, null), UTF_8);
  }

  private static <T> T read(Class<T> type, String text) {
    return Codec.json(type).decode(text.getBytes(UTF_8), null);
  }

  private static <T> void assertForm(Class<T> type, T value, String text) {
    assertThat(write(type, value)).isEqualTo(text.replace('\'', '"'));
    assertThat(read(type, text.replace('\'', '"'))).usingRecursiveComparison().isEqualTo(value);
  }

  @Test
  void theFormsAreThoseThatAreDocumented() {
    assertForm(
        Scalars.class,
        new Scalars(true, (byte) -1, (short) 2, 3, Long.MAX_VALUE, 0.1f, -0.0, 'é', "\n\"😀"),
        "{'z':true,'b':-1,'s':2,'i':3,'l':9223372036854775807,'f':0.1,'d':-0.0,'c':'é',"
            + "'t':'\\n\\'😀'}");
    assertForm(
        Groups.class,
        new Groups(
            new byte[] {1, 2}, new double[][] {{1}, null}, Set.of(7), Map.of("k", List.of())),
        "{'bytes':'AQI=','grid':[[1.0],null],'set':[7],'map':{'k':[]}}");
    assertForm(
        Tree.class,
        new Branch(List.of(new Leaf(Colour.GREEN), new Leaf(null))),
        "{'Branch':{'children':[{'Leaf':{'colour':'GREEN'}},{'Leaf':{'colour':null}}]}}");
  }

  record Rows(boolean[] z, char[] c, short[] s, int[] i, long[] l, float[] f, String[] t) {}

  @Test
  void arraysOfEveryKindComeBack() {
    String text = "{'z':[true],'c':['c'],'s':[1],'i':[2],'l':[3],'f':[0.5],'t':['t',null]}";
    String json = text.replace('\'', '"');
    assertThat(write(Rows.class, read(Rows.class, json))).isEqualTo(json);
  }

  @Test
  void everyDoubleComesBackTheSame() {
    Random random = new Random(1);
    List<Double> values = new ArrayList<>(List.of(Double.NaN, 1 / 0.0, -1 / 0.0, Double.MIN_VALUE));
    random.longs(1_000).forEach(bits -> values.add(Double.longBitsToDouble(bits)));
    for (Double value : values) {
      assertThat(read(Double.class, write(Double.class, value)).equals(value)).isTrue();
    }
  }

  @Test
  void unknownMembersAreSkipped() {
    assertThat(read(Point.class, "{\"y\":2,\"@class\":[{}],\"x\":1}")).isEqualTo(new Point(1, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"x":1}                    | Point lacks 'y'
          {"x":1,"y":null}           | null where a value is due at $.y
          {"x":1,"y":2.5}            | is no whole number
          {"x":1,"y":2147483648}     | is no whole number
          {"x":1,"x":1,"y":2}        | a repeated member
          {"x":-1,"y":2}             | x is negative
          {"x":1,"y":2} 3            | malformed JSON at line 1
          {x:1,y:2}                  | malformed JSON at line 1
          {"x":1,                    | End of input
          [1,2]                      | Expected BEGIN_OBJECT
          null                       | null is no message
          """)
  void whatDoesNotFitIsNamed(String text, String why) {
    assertThatThrownBy(() -> read(Point.class, text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(why)
        .hasMessageNotContaining("gson");
  }

  record Chain(Chain next) {}

  @Test
  void nestingIsLimitedAlikeOnBothSides() {
    Chain chain = null;
    for (int i = 0; i < 64; i++) {
      chain = new Chain(chain);
    }
    Chain deepest = chain;
    String text = write(Chain.class, deepest);
    assertThat(read(Chain.class, text)).isEqualTo(deepest);
    assertThatThrownBy(() -> write(Chain.class, new Chain(deepest))).hasMessageContaining("64");
    assertThatThrownBy(() -> read(Chain.class, "{\"next\":" + text + "}"))
        .hasMessageContaining("limit of 64");
    assertThatThrownBy(() -> read(Chain.class, "{\"unknown\":" + "[".repeat(1_000_000)))
        .hasMessageContaining("limit of 64");

    List<Tree> cycle = new ArrayList<>();
    cycle.add(new Branch(cycle));
    assertThatThrownBy(() -> write(Tree.class, cycle.getFirst())).hasMessageContaining("64");
  }

  record Anything(Object value) {}

  record Listener(ReceivePort<String> port) {}

  @Test
  void typesOutsideTheClosedSetAreRefusedAtOnce() {
    assertThatThrownBy(() -> Codec.json(Anything.class))
        .hasMessageStartingWith("Anything.value: java.lang.Object cannot be sent");
    assertThatThrownBy(() -> Codec.json(Listener.class)).hasMessageContaining("ReceivePort");
    assertThatThrownBy(() -> Codec.json(java.io.Serializable.class)).hasMessageContaining("cannot");
    assertThatThrownBy(() -> Codec.json(List.class)).hasMessageContaining("List<T>");
  }

  @Test
  void malformedTextIsRefusedNotMended() {
    assertThatThrownBy(() -> Codec.text().encode("a\uD83D", null)).hasMessageContaining("half");
    assertThatThrownBy(() -> Codec.text().decode(new byte[] {'a', (byte) 0xE9}, null))
        .hasMessageContaining("not UTF-8");
  }
}
