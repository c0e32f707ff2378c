package org.backhop.server;

import com.google.common.base.Throwables;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Objects;
import org.backhop.api.BadInputException;
import org.backhop.contract.v1.ContractVersion;
import org.backhop.contract.v1.Failure;
import org.backhop.contract.v1.Open;
import org.backhop.contract.v1.Opened;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.runtime.Catalog;
import org.backhop.runtime.ProtocolFault;
import org.jspecify.annotations.Nullable;

/** One simulation's conversation with the agent. It is the same on every transport. */
public final class Session {
  public static final int CONTRACT_VERSION = ContractVersion.CONTRACT_VERSION_CURRENT_VALUE;
  public static final int MAX_MESSAGE_BYTES = 64 << 20;

  private final Catalog catalog;
  private volatile @Nullable Simulation simulation;
  private boolean ended;

  public Session(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The release that this agent belongs to. */
  public static String agentVersion() {
    return Objects.requireNonNullElse(
        Session.class.getPackage().getImplementationVersion(), "development");
  }

  /** Answers a serialized request. */
  public Response answer(byte[] request) {
    try {
      return answer(Request.parseFrom(request));
    } catch (InvalidProtocolBufferException e) {
      return fail(Failure.Kind.CONTRACT, "the simulator sent an unreadable request", null);
    }
  }

  /** Answers a request. Whatever goes wrong comes back as a failure, which ends the session. */
  public Response answer(Request request) {
    try {
      return dispatch(request);
    } catch (ContractViolation e) {
      return fail(
          Failure.Kind.CONTRACT, "the simulator broke the contract: " + e.getMessage(), null);
    } catch (BadInputException e) {
      return fail(Failure.Kind.BAD_INPUT, e.getMessage(), null);
    } catch (ProtocolFault e) {
      return fail(Failure.Kind.PROTOCOL, e.getMessage(), e.getCause());
    } catch (RuntimeException | Error e) {
      // Outside a protocol's own code: in its provider, or for want of the heap that it took.
      Simulation broken = simulation;
      if (broken != null) {
        broken.abandon();
      }
      return fail(Failure.Kind.PROTOCOL, whereabouts() + " failed: " + e, e);
    }
  }

  public boolean hasEnded() {
    return ended;
  }

  /** Names the protocol that is running now, with node, time and seed. Any thread may ask. */
  String whereabouts() {
    Simulation current = simulation;
    return current == null ? "the agent" : current.whereabouts();
  }

  private Response dispatch(Request request) {
    ContractViolation.check(!ended, "a request came after the session ended");
    Simulation current = simulation;
    if (current == null) {
      ContractViolation.check(request.hasOpen(), "a session must begin with Open");
      return open(request.getOpen());
    }
    ContractViolation.check(
        request.hasSenseAnswer() || !current.awaitsSenseAnswer(), "a SenseQuery got no answer");
    Response.Builder response = Response.newBuilder();
    switch (request.getBodyCase()) {
      case BATCH -> current.answer(request.getBatch(), response);
      case SENSE_ANSWER -> response.setActions(current.resume(request.getSenseAnswer()));
      case TABLE_QUERY -> response.setTable(current.table(request.getTableQuery().getNode()));
      case CLOSE -> {
        response.setReport(current.report());
        end();
      }
      case OPEN -> throw new ContractViolation("Open came twice");
      case BODY_NOT_SET -> throw new ContractViolation("a request is of no kind that is known");
    }
    return response.build();
  }

  private Response open(Open open) {
    if (open.getContractVersion() != CONTRACT_VERSION) {
      return fail(
          Failure.Kind.VERSION,
          "the simulator's shim speaks version "
              + Integer.toUnsignedString(open.getContractVersion())
              + " of the contract, and this agent (Backhop "
              + agentVersion()
              + ") speaks version "
              + CONTRACT_VERSION
              + "; take both from the same release",
          null);
    }
    simulation = new Simulation(catalog, open);
    return Response.newBuilder()
        .setOpened(
            Opened.newBuilder()
                .setContractVersion(CONTRACT_VERSION)
                .setAgentVersion(agentVersion())
                .setDebugging(Watchdog.isUnderDebugger()))
        .build();
  }

  private void end() {
    ended = true;
    simulation = null;
  }

  private Response fail(Failure.Kind kind, @Nullable String message, @Nullable Throwable cause) {
    end();
    return failure(kind, String.valueOf(message), cause);
  }

  static Response failure(Failure.Kind kind, String message, @Nullable Throwable cause) {
    Failure.Builder failure = Failure.newBuilder().setKind(kind).setMessage(message);
    if (cause != null) {
      failure.setJavaStack(Throwables.getStackTraceAsString(cause));
    }
    return Response.newBuilder().setFailure(failure).build();
  }
}
