package org.backhop.server;

import java.util.List;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;

/** One session over some transport. */
interface Shim extends AutoCloseable {
  Response exchange(Request request) throws Exception;

  /** The answer to the last request, or the first failure. */
  default Response exchangeAll(List<Request> requests) throws Exception {
    Response response = Response.getDefaultInstance();
    for (int i = 0; i < requests.size() && !response.hasFailure(); i++) {
      response = exchange(requests.get(i));
    }
    return response;
  }

  @Override
  void close();
}
