package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.BadInputException;

/** ns-2 traffic, as cbrgen writes it and as people write it by hand. */
final class Ns2Traffic implements Format<Flows> {
  /** A flow has two agents and a source. */
  private static final int OBJECTS_A_FLOW = 3;

  private final Scope scope;
  private final Place start;
  private final Ns2Script script;
  private final Map<String, Ns2Object> variables = new HashMap<>();
  private final List<Ns2Object> objects = new ArrayList<>();
  private final Notes notes = new Notes();
  private final Ns2Classes classes = new Ns2Classes(notes);
  private int controls;

  Ns2Traffic(Scope scope, Place start) {
    this.scope = scope;
    this.start = start;
    script = new Ns2Script(scope, this::take);
  }

  @Override
  public void line(String text, Place place) {
    script.line(text, place);
  }

  private void take(Command command) {
    if (command.is("start", 0)
        || command.is("stop", 0)
        || command.is("produce", 1)
        || command.is("send", 1)) {
      control(command);
    } else if (command.isScheduled()) {
      throw command.place().error(command + " cannot be scheduled; only a start or stop can");
    } else if (command.word(0).equals("set") && command.words().size() == 3) {
      Command inner = script.inBrackets(command.word(2), command).orElseThrow(() -> odd(command));
      variables.put("$" + command.word(1), create(inner));
    } else if (command.toSimulator() && command.is("attach-agent", 2)) {
      object(command, 3).node = script.node(command.word(2), command.place());
    } else if (command.toSimulator() && command.is("connect", 2)) {
      connect(object(command, 2), object(command, 3));
    } else if (command.is("attach-agent", 1) || command.is("attach", 1)) {
      attach(command);
    } else if (command.word(1).equals("set") && command.words().size() > 3) {
      set(command);
    } else {
      throw odd(command);
    }
  }

  private void control(Command command) {
    Ns2Object source = object(command, 0);
    if (!source.kind.isSource() || (source.kind.isCbr() && command.words().size() > 2)) {
      throw odd(command);
    }
    source.controls.add(command);
    scope.checkEvents(++controls, command.place());
  }

  private void attach(Command command) {
    if (!variables.containsKey(command.word(0)) && command.word(1).equals("attach")) {
      object(command, 2).node = script.node(command.word(0), command.place());
    } else {
      object(command, 0).agent = object(command, 2);
    }
  }

  private void set(Command command) {
    if (command.word(0).startsWith("$")) {
      if (command.word(2).matches("[XYZ]_")) {
        throw command.place().error("this is movement; give its file under nodes.movement");
      }
      object(command, 0).set(command, notes);
    } else {
      classes.set(command);
    }
  }

  private Ns2Object create(Command command) {
    Place place = command.place();
    if (command.word(0).equals("new") && command.words().size() == 2) {
      return create(command.word(1), place);
    }
    if (command.toSimulator() && command.is("create-connection", 5)) {
      Ns2Object from = create("Agent/" + command.word(2), place);
      Ns2Object to = create("Agent/" + command.word(4), place);
      from.node = script.node(command.word(3), place);
      to.node = script.node(command.word(5), place);
      connect(from, to);
      return from;
    }
    if (command.is("attach-source", 1) || command.is("attach-app", 1)) {
      String family = command.word(1).equals("attach-app") ? "Application/" : "Source/";
      Ns2Object source = create(family + command.word(2), place);
      source.agent = object(command, 0);
      return source;
    }
    throw odd(command);
  }

  private Ns2Object create(String className, Place place) {
    Ns2Object object = classes.create(className, place);
    objects.add(object);
    scope.checkFlows(objects.size() / OBJECTS_A_FLOW, place);
    return object;
  }

  private static void connect(Ns2Object a, Ns2Object b) {
    a.peer = b;
    b.peer = a;
  }

  private Ns2Object object(Command command, int word) {
    Ns2Object object = variables.get(command.word(word));
    if (object == null) {
      throw command
          .place()
          .error(Place.quote(command.word(word)) + " is no agent or source made before this line");
    }
    return object;
  }

  private static BadInputException odd(Command command) {
    return command.place().error(command + " is not understood as CBR or FTP traffic");
  }

  @Override
  public Flows finish() {
    List<Downtime> downtimes = script.finish();
    classes.finish();
    Ns2Flows flows = new Ns2Flows(notes);
    for (Ns2Object object : objects) {
      if (object.kind.isSource()) {
        flows.add(object);
        scope.checkFlows(flows.flows().size(), object.place);
      }
    }
    if (flows.flows().isEmpty()) {
      throw start.error("the file starts no traffic");
    }
    return new Flows(flows.flows(), downtimes, notes.list());
  }
}
