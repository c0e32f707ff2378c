package org.backhop.server.replay;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.backhop.contract.v1.LogFilter;
import org.backhop.contract.v1.Request;
import org.backhop.runtime.Catalog;
import org.backhop.server.Requests;
import org.backhop.server.Session;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final String FIRST_LINE = "backhop-recording 1\n";

  private final Catalog catalog = Catalog.load();

  @Test
  void theStoredSampleOfFormat1Replays() throws IOException {
    Replay.Result result = replay(getClass().getResourceAsStream("format-1.rec").readAllBytes());

    assertThat(result)
        .isEqualTo(new Replay.Result(Replay.Ending.SAME, "all 3 actions are the same, up to 4s"));
  }

  @Test
  void aGzippedRecordingReadsTheSame() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(record("none"));
    }

    assertThat(replay(packed.toByteArray()).ending()).isEqualTo(Replay.Ending.SAME);
  }

  @Test
  void namesTheFirstActionThatDiffers() throws IOException {
    List<Request> changed = new ArrayList<>(Requests.session("none"));
    changed.set(2, Requests.batch(2.5, Requests.local(7, 1, 2)));

    Replay.Result result = replay(record(Requests.session("none"), changed));

    assertThat(result.ending()).isEqualTo(Replay.Ending.DIFFERENT);
    assertThat(result.text().lines())
        .containsExactly(
            "first difference at 3.5s, after 2 equal actions:",
            "  recorded: node 1 sends packet 7 with header [] by unicast-acknowledged to 10.0.0.3",
            "  replayed: node 1 sends packet 7 with header [] by unicast-acknowledged to 10.0.0.1");
  }

  @Test
  void aRecordedFailureHappensAgain() throws IOException {
    Replay.Result result = replay(record("throws"));

    assertThat(result.ending()).isEqualTo(Replay.Ending.FAILED);
    assertThat(result.text()).contains("node 1", "at 2.5s", "Faulty");
  }

  @Test
  void aRecordingCutAnywhereReplaysAsFarAsItGoesAndSaysSo() throws IOException {
    byte[] whole = record("none");
    for (int length = FIRST_LINE.length(); length < whole.length; length++) {
      assertThat(replay(Arrays.copyOf(whole, length)).ending())
          .isEqualTo(Replay.Ending.SAME_BUT_UNFINISHED);
    }
  }

  @Test
  void logsCanBeAskedForAfterTheRun() throws IOException {
    List<String> log = new ArrayList<>();

    new Replay(catalog, LogFilter.getDefaultInstance(), log::add)
        .of(new ByteArrayInputStream(record("none")));

    assertThat(log).singleElement().asString().startsWith("2.500000s node 1: holding");
  }

  @Test
  void refusesANewerFormatAndOtherFiles() {
    assertThatThrownBy(() -> replay("backhop-recording 2\n".getBytes(US_ASCII)))
        .hasMessageContainingAll("format 2", "reads format 1");
    assertThatThrownBy(() -> replay("duration: 10s\n".getBytes(US_ASCII)))
        .hasMessageContaining("not a Backhop recording");
  }

  @Test
  void aProtocolThatNowAsksWhatTheRecordingLacksDiffers() throws IOException {
    Request compass = Requests.batch(0, Requests.at(1).setNodeUp(Requests.nodeUp(1, "compass")));
    Request plain = Requests.batch(0, Requests.up(1, "none"));

    Replay.Result result =
        replay(
            record(
                List.of(Requests.openSensing(), compass), List.of(Requests.openSensing(), plain)));

    assertThat(result.text().lines().skip(1))
        .containsExactly(
            "  recorded: no node asks about itself", "  replayed: node 1 asks for [SENSE_MOTION]");
  }

  private Replay.Result replay(byte[] recording) throws IOException {
    return new Replay(catalog, null, line -> {}).of(new ByteArrayInputStream(recording));
  }

  private byte[] record(String fault) throws IOException {
    return record(Requests.session(fault), Requests.session(fault));
  }

  /** Writes each of {@code requests} with the answer to its twin in {@code answered}. */
  private byte[] record(List<Request> requests, List<Request> answered) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(FIRST_LINE.getBytes(US_ASCII));
    Session session = new Session(catalog);
    for (int i = 0; i < requests.size() && !session.hasEnded(); i++) {
      requests.get(i).writeDelimitedTo(out);
      session.answer(answered.get(i)).writeDelimitedTo(out);
    }
    return out.toByteArray();
  }
}
