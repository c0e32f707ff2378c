package org.backhop.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.contract.v1.Request;
import org.backhop.lab.check.Baseline;
import org.backhop.lab.e2e.Backhop;
import org.backhop.lab.imports.Flows;
import org.backhop.lab.imports.Movement;
import org.backhop.lab.imports.Reading;
import org.backhop.lab.imports.Scope;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.network.Position;
import org.backhop.lab.scenario.Scenario;
import org.backhop.runtime.Catalog;
import org.backhop.server.Session;
import org.backhop.server.replay.Replay;

/** A kind of file that users give us. */
record FileTarget(Samples source, Consumer<Path> reader) implements Target {
  private static final Scope SCOPE = new Scope(Time.seconds(100), 100, 100, 10_000);

  interface Samples {
    List<byte[]> make() throws IOException;
  }

  static Target recording() {
    Catalog catalog = Catalog.load();
    return new FileTarget(
        () -> {
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          out.write("backhop-recording 1\n".getBytes(UTF_8));
          Session session = new Session(catalog);
          for (Request request : SessionTarget.requests("aodv")) {
            request.writeDelimitedTo(out);
            session.answer(request).writeDelimitedTo(out);
          }
          return List.of(out.toByteArray());
        },
        file -> new Replay(catalog, null, line -> {}).of(file));
  }

  static Target scenario() {
    return new FileTarget(
        files("chain.yaml", "one-way.yaml", "discoveries.yaml", "ci/scenario.yaml"),
        file -> {
          Value document = Yaml.read(file);
          // The fuzzer must not choose which files are read, and these have targets of their own.
          String text = Yaml.writeLine(document);
          if (!text.matches("(?is).*(file|movement).*")) {
            Scenario.of(document);
          }
        });
  }

  static Target baseline() {
    return new FileTarget(files("ci/baseline.json"), Baseline::read);
  }

  static Target movement() {
    List<Position> placed = List.of(new Position(0, 0), new Position(9, 9));
    return new FileTarget(
        texts(
            """
            $node_(0) set X_ 1.5; $node_(0) set Y_ -2
            $god_ set-dist 0 1 2
            $ns_ at 2.0 "$node_(0) setdest 30 40 5.0" # off it goes
            $ns at 1.0 {$node_(0) set X_ 7}
            """,
            "0.0 10 20 50.0 110 20\n0.0 5 5 10.5 6 7\n",
            "Survey\nTime (s);Node;X;Y\n0;1;10,5;20\n5;1;\"30\";20\n",
            """
            <fcd-export><timestep time="0.00"><vehicle id="a" x="1" y="2" speed="0"/></timestep>
            <timestep time="1.00"><vehicle id="a" x="9" y="2" speed="8"/></timestep></fcd-export>
            """,
            "0 0 (10.0, 20.0, 0.0)\n1 0 (30.0, 20.0, 0.0)\n1 10S (40.0, 20.0, 0.0)\n"),
        file -> Movement.read(List.of(file), SCOPE, Reading.byContent(placed)));
  }

  static Target traffic() {
    return new FileTarget(
        texts(
            """
            set udp_(0) [new Agent/UDP]
            $ns_ attach-agent $node_(1) $udp_(0)
            set null_(0) [new Agent/Null]
            $ns_ attach-agent $node_(2) $null_(0)
            set cbr_(0) [new Application/Traffic/CBR]
            $cbr_(0) set packetSize_ 512
            $cbr_(0) set rate_ 16kb
            $cbr_(0) set random_ 1
            $cbr_(0) set maxpkts_ 100
            $cbr_(0) attach-agent $udp_(0)
            $ns_ connect $udp_(0) $null_(0)
            $ns_ at 2.5 "$cbr_(0) start"
            """,
            """
            set tcp_(0) [$ns_ create-connection TCP $node_(1) TCPSink $node_(2) 0]
            $tcp_(0) set window_ 32
            set ftp_(0) [$tcp_(0) attach-source FTP]
            $ns_ at 4 "$ftp_(0) start"
            """,
            "CBR 0 1 10 512 250MS 1S 0S\n"),
        file -> Flows.read(file, SCOPE));
  }

  @Override
  public List<byte[]> samples() throws IOException {
    return source.make();
  }

  @Override
  public boolean accepts(byte[] input) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ""), input);
    try {
      reader.accept(file);
      return true;
    } catch (BadInputException refusal) {
      return false;
    } finally {
      Files.delete(file);
    }
  }

  private static Samples texts(String... texts) {
    return () -> Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
  }

  private static Samples files(String... examples) {
    return () -> {
      List<byte[]> contents = new ArrayList<>();
      for (String example : examples) {
        contents.add(Files.readAllBytes(Backhop.example(example)));
      }
      return contents;
    };
  }
}
