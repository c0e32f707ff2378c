package org.backhop.protocols.loadng;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.protocols.loadng.Message.Rerr;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.RrepAck;
import org.backhop.protocols.loadng.Message.RrepLoop;
import org.backhop.protocols.loadng.Message.Rreq;
import org.backhop.protocols.loadng.Message.RreqPa;
import org.backhop.protocols.loadng.Message.Visit;
import org.junit.jupiter.api.Test;

class CodecTest {
  private static final Address A = Address.ofNode(0);
  private static final Address B = Address.ofNode(1);
  private static final Address C = Address.ofNode(2);
  private static final Address FAR = new Address(0xc0a80001);
  private static final Rreq REQUEST = new Rreq(A, 0x1234, B, 2, 9);
  private static final String REQUEST_HEX = "e0f30018 0a000001 09021234 0000 01000a000002 00028000";
  private static final Rrep REPLY = new Rrep(B, 65_535, A, 0, 255, false);

  private static final List<Message> EVERY_KIND =
      List.of(
          REQUEST,
          REPLY,
          REPLY.withAckRequired(true),
          new RrepAck(FAR, 7),
          new Rerr(A, B, FAR, 0, 3),
          new RreqPa(C, 4, A, 0xabcd, 5, List.of()),
          new RreqPa(C, 4, A, 1, 3, List.of(new Visit(FAR, Visit.UNKNOWN), new Visit(A, 0))),
          new RrepLoop(REPLY, 9, new Loop(List.of(new Visit(A, 0), new Visit(C, 1)))));

  private final List<Message> messages = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }

  private void decode(byte[] packet) {
    Codec.decode(ByteBuffer.wrap(packet), messages::add, faults::add);
  }

  @Test
  void messagesHaveTheLayoutsOfAppendixC() {
    assertThat(Codec.encode(REQUEST)).isEqualTo(hex("00" + REQUEST_HEX));
    assertThat(Codec.encode(REPLY.withAckRequired(true)))
        .isEqualTo(hex("00 e1f3001c 0a000002 ff00ffff 0004 81100180 01000a000001 00028000"));
    assertThat(Codec.encode(new RrepAck(B, 7)))
        .isEqualTo(hex("00 e2130012 0007 0000 01000a000002 00028000"));
    assertThat(Codec.encode(new Rerr(A, B, C, 0, 3)))
        .isEqualTo(hex("00 e3c3001e 0a000001 03 0000 0280030a00000203 0009 804000 80d001010100"));
  }

  @Test
  void everyKindIsReadAsItWasWritten() {
    EVERY_KIND.forEach(message -> decode(Codec.encode(message)));
    assertThat(messages).isEqualTo(EVERY_KIND);
  }

  @Test
  void theLongestLoopFitsOneBlock() {
    List<Visit> visits =
        IntStream.range(0, LoopExploration.MAX_SCOPE)
            .mapToObj(i -> new Visit(Address.ofNode(3 * i), i))
            .toList();
    Message longest = new RrepLoop(REPLY, 1, new Loop(visits));
    decode(Codec.encode(longest));
    assertThat(messages).containsExactly(longest);
  }

  @Test
  void readsEncodingsThatItNeverWrites() {
    String numberAndTlv = "0c 0001 0002 0500";
    String unknownMetric = "0007 8098 07 0002 beef";
    String headTailAndPrefix = "02d0 010a 0102 0001 0000 20 0003 804001";
    String zeroTailUntagged = "0120 02 c0a8 0000";
    decode(
        hex(
            numberAndTlv
                + "e0f3002c 0a000001 09021234"
                + unknownMetric
                + headTailAndPrefix
                + zeroTailUntagged));
    assertThat(faults).isEmpty();
    assertThat(messages).containsExactly(REQUEST);
  }

  @Test
  void aMalformedMessageDoesNotTakeTheNextWithIt() {
    decode(hex("00 e0030006 0000" + REQUEST_HEX));
    assertThat(faults).containsExactly("a header field is missing");
    assertThat(messages).containsExactly(REQUEST);
  }

  @Test
  void everyTruncationIsOneFault() {
    int cuts = 0;
    for (Message message : EVERY_KIND) {
      byte[] whole = Codec.encode(message);
      for (int length = 0; length < whole.length; length++, cuts++) {
        decode(Arrays.copyOf(whole, length));
      }
    }
    assertThat(messages).isEmpty();
    assertThat(faults).hasSize(cuts);
  }

  @Test
  void wellFormedNonsenseIsRefused() {
    Visit twice = new Visit(B, 1);
    List<Message> nonsense =
        List.of(
            new Rreq(A, 1, B, 0, 0),
            new Rreq(A, 1, B, 255, 1),
            new Rreq(Address.BROADCAST, 1, B, 0, 1),
            new Rrep(A, 1, A, 0, 1, false),
            new RreqPa(C, 1, A, 1, 3, List.of(twice, twice)),
            new RreqPa(B, 1, A, 1, 3, List.of(twice)),
            new RreqPa(C, 1, A, 1, 255, List.of()),
            new RrepLoop(REPLY, 1, new Loop(List.of(new Visit(A, 2), new Visit(C, 2)))));
    nonsense.forEach(message -> decode(Codec.encode(message)));
    assertThat(messages).isEmpty();
    assertThat(faults).hasSameSizeAs(nonsense);
  }

  @Test
  void whateverSurvivesDamageCanBeSentOn() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      byte[] packet = Codec.encode(EVERY_KIND.get(i % EVERY_KIND.size()));
      packet[random.nextInt(packet.length)] = (byte) random.nextInt(256);
      packet[random.nextInt(packet.length)] ^= (byte) (1 << random.nextInt(8));
      decode(packet);
    }
    assertThat(faults).isNotEmpty();
    assertThat(messages)
        .isNotEmpty()
        .allMatch(message -> Wire.decode(Signalling.packet(message)).equals(message));
  }
}
