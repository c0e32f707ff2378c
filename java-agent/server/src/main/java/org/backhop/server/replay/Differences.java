package org.backhop.server.replay;

import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Collectors;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.api.text.Spelling;
import org.backhop.contract.v1.Action;
import org.backhop.contract.v1.Actions;
import org.backhop.contract.v1.Response;
import org.backhop.contract.v1.SenseQuery;
import org.backhop.contract.v1.Transmit;

/** Finds and words the first difference between two answers to a batch. */
final class Differences {
  private Differences() {}

  static Optional<String> first(Response recorded, Response replayed) {
    return recorded.getSenseQuery().equals(replayed.getSenseQuery())
        ? first(recorded.getActions(), replayed.getActions())
        : sideBySide(query(recorded.getSenseQuery()), query(replayed.getSenseQuery()));
  }

  private static String query(SenseQuery query) {
    return query.getQuestionsCount() == 0
        ? "no node asks about itself"
        : query.getQuestionsList().stream()
            .map(each -> "node " + each.getNode() + " asks for " + each.getSensesList())
            .collect(Collectors.joining(", "));
  }

  private static Optional<String> first(Actions recorded, Actions replayed) {
    int count = Math.max(recorded.getActionsCount(), replayed.getActionsCount());
    for (int i = 0; i < count; i++) {
      boolean inBoth = i < recorded.getActionsCount() && i < replayed.getActionsCount();
      if (!inBoth || !recorded.getActions(i).equals(replayed.getActions(i))) {
        return sideBySide(action(recorded, i), action(replayed, i));
      }
    }
    if (recorded.getWakeNs() != replayed.getWakeNs()) {
      return sideBySide(wake(recorded), wake(replayed));
    }
    return Optional.empty();
  }

  private static Optional<String> sideBySide(String recorded, String replayed) {
    return Optional.of("  recorded: " + recorded + "\n  replayed: " + replayed);
  }

  private static String wake(Actions actions) {
    long wake = actions.getWakeNs();
    return wake == 0 ? "no timer is set" : "the next timer is due at " + Time.format(wake);
  }

  private static String action(Actions actions, int index) {
    if (index >= actions.getActionsCount()) {
      return "no further action";
    }
    Action action = actions.getActions(index);
    String does =
        switch (action.getBodyCase()) {
          case LISTEN ->
              "listens on ports "
                  + action.getListen().getPortsList()
                  + (action.getListen().getSensesCount() == 0
                      ? ""
                      : " and asks for " + action.getListen().getSensesList());
          case TRANSMIT -> transmit(action.getTransmit());
          case DELIVER ->
              "delivers " + packet(action.getDeliver().getHandle(), action.getDeliver().getKeep());
          case DROP ->
              "drops "
                  + packet(action.getDrop().getHandle(), action.getDrop().getKeep())
                  + ": "
                  + Spelling.canonical(action.getDrop().getReason().name());
          case WITHDRAW ->
              "withdraws frames for MAC " + Long.toHexString(action.getWithdraw().getNextHopMac());
          case BODY_NOT_SET -> "does something that this Backhop does not know";
        };
    return "node " + action.getNode() + " " + does;
  }

  private static String transmit(Transmit transmit) {
    HexFormat hex = HexFormat.of();
    String content =
        transmit.hasControl()
            ? "control (port "
                + transmit.getControl().getPort()
                + ", TTL "
                + transmit.getControl().getTtl()
                + ") "
                + hex.formatHex(transmit.getControl().getPayload().toByteArray())
            : packet(transmit.getData().getHandle(), transmit.getData().getKeep())
                + " with header ["
                + hex.formatHex(transmit.getData().getHeader().toByteArray())
                + "]";
    return "sends "
        + content
        + " by "
        + Spelling.canonical(transmit.getDelivery().name())
        + (transmit.getNextHopMac() == 0 ? "" : " to " + new Address(transmit.getNextHop()))
        + (transmit.getDelayNs() == 0 ? "" : " after " + Time.format(transmit.getDelayNs()))
        + (transmit.getToken() == 0 ? "" : " with token " + transmit.getToken());
  }

  private static String packet(long handle, boolean copy) {
    return (copy ? "a copy of packet " : "packet ") + handle;
  }
}
