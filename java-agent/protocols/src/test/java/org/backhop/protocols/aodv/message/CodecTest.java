package org.backhop.protocols.aodv.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Address.ofNode;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
  private static final Address A = ofNode(0);
  private static final Address B = ofNode(1);
  private static final String REPLY = "02400003 0a000002 00000007 0a000001 00001770";

  static Stream<Arguments> section5() {
    return Stream.of(
        Arguments.of(
            new Rreq(Rreq.GRATUITOUS | Rreq.UNKNOWN_SEQUENCE, 3, 9, B, 7, A, -2),
            "01280003 00000009 0a000002 00000007 0a000001 fffffffe"),
        Arguments.of(
            new Rreq(Rreq.DESTINATION_ONLY, 254, 9, B, 7, A, 1),
            "011000fe 00000009 0a000002 00000007 0a000001 00000001"),
        Arguments.of(new Rrep(true, 3, B, 7, A, Time.seconds(6)), REPLY),
        Arguments.of(
            new Rerr(true, List.of(new Rerr.Unreachable(A, 1), new Rerr.Unreachable(B, 2))),
            "03800002 0a000001 00000001 0a000002 00000002"),
        Arguments.of(new RrepAck(), "0400"),
        Arguments.of(
            new Hello(B, 7, Time.seconds(2), null), "02000000 0a000002 00000007 0a000002 000007d0"),
        Arguments.of(
            new Hello(B, 7, Time.seconds(2), List.of(A)),
            "02000000 0a000002 00000007 0a000002 000007d0 4004 0a000001"),
        Arguments.of(new Brrep(B, A), "02000000 0a000002 00000000 0a000001 00000000 c002 0000"));
  }

  @ParameterizedTest
  @MethodSource("section5")
  void eachMessageHasItsLayout(Message message, String hex) {
    assertThat(message.toPacket(1).bytes()).isEqualTo(packet(hex).bytes());
    assertThat(Codec.decode(packet(hex))).contains(message);
  }

  @ParameterizedTest
  @MethodSource("section5")
  void aMessageCutShortIsRefused(Message message, String hex) {
    byte[] bytes = packet(hex).bytes();
    // Without the whole of its extension, a reply is still a reply.
    boolean isReply = bytes[0] == Wire.RREP;
    for (int length = 0; length < bytes.length; length++) {
      ControlPacket cut = new ControlPacket(Codec.PORT, 1, Arrays.copyOf(bytes, length));
      assertThat(Codec.decode(cut).isPresent())
          .as("%d bytes of %s", length, message)
          .isEqualTo(isReply && length == Wire.RREP_BYTES);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 126, 200})
  void aListOfAnyLengthFitsItsExtensions(int count) {
    List<Address> neighbours = IntStream.range(2, 2 + count).mapToObj(Address::ofNode).toList();
    Hello hello = new Hello(A, 1, Time.seconds(2), neighbours);
    assertThat(Codec.decode(hello.toPacket(1))).contains(hello);
  }

  @Test
  void inetsHelloAndSkippableExtensionsAreUnderstood() {
    assertThat(Codec.decode(packet("02000000 0a000002 00000007 00000000 000007d0 0104 000003e8")))
        .contains(new Hello(B, 7, Time.seconds(2), null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0500",
        "040000",
        "03000000",
        "03000001 0a000001 00000001 00",
        "010000ff 00000009 0a000003 00000007 0a000002 00000001",
        "01000000 00000009 0a000002 00000007 0a000002 00000001",
        "01000000 00000009 0a000003 00000007 ffffffff 00000001",
        "02000001 0a000002 00000007 0a000002 000007d0",
        "02000000 0a000003 00000007 0a000003 000007d0",
        "02000000 0a000002 00000007 0a000002 000007d0 4003 0a0000",
        REPLY + "8001 00",
        REPLY + "0105 00"
      })
  void nonsenseIsDroppedAndCounted(String hex) {
    TestNetwork network = TestNetwork.of("aodv").build();
    network.injectControl(1, 0, packet(hex), true);
    network.runSeconds(1);
    assertThat(network.count(Metrics.MALFORMED_PACKETS)).isEqualTo(1);
    assertThat(network.routes(0)).isEmpty();
    assertThat(network.frames()).isEmpty();
  }

  private static ControlPacket packet(String hex) {
    return new ControlPacket(Codec.PORT, 5, HexFormat.of().parseHex(hex.replace(" ", "")));
  }
}
