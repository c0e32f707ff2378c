package org.backhop.server;

import org.backhop.runtime.Catalog;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class GrpcTest extends SessionContract {
  private static AgentServer agent;

  @BeforeAll
  static void startAgent() {
    AgentServer.Options options = new AgentServer.Options("127.0.0.1:0", null, null);
    agent = AgentServer.start(options, Catalog.load(), notice -> {});
  }

  @AfterAll
  static void stopAgent() {
    agent.close();
  }

  @Override
  Shim connect() {
    return new GrpcShim(agent);
  }
}
