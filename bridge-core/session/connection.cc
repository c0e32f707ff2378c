#include "session/connection.h"

#include <utility>

#include "session/error.h"

namespace backhop {
namespace {

v1::Request OpenRequest(const SessionOptions& options) {
  v1::Request request;
  v1::Open& open = *request.mutable_open();
  open.set_contract_version(v1::CONTRACT_VERSION_CURRENT);
  open.set_simulator(options.simulator);
  open.set_seed(options.seed);
  open.set_trace_discoveries(options.traceDiscoveries);
  open.set_count_from_ns(options.countFromNs);
  for (const v1::Sense sense : {v1::SENSE_MOTION, v1::SENSE_ENERGY, v1::SENSE_QUEUE,
                                v1::SENSE_SIGNAL, v1::SENSE_OVERHEARING}) {
    open.add_senses(sense);
  }
  if (options.log.enabled) {
    v1::LogFilter& log = *open.mutable_log();
    log.mutable_nodes()->Add(options.log.nodes.begin(), options.log.nodes.end());
    log.set_from_ns(options.log.fromNs);
    log.set_until_ns(options.log.untilNs);
  }
  return request;
}

[[noreturn]] void ThrowFailure(const v1::Failure& failure) {
  if (failure.kind() == v1::Failure::BAD_INPUT) {
    throw BadInput(failure.message());
  }
  throw Error(failure.message() + (failure.java_stack().empty() ? "" : "\n") +
              failure.java_stack());
}

}  // namespace

Connection::Connection(const SessionOptions& options, std::unique_ptr<Transport> transport)
    : m_transport(std::move(transport)) {
  if (!options.recordFile.empty()) {
    m_recorder.emplace(options.recordFile);
  }
  v1::Response response;
  Exchange(OpenRequest(options), v1::Response::kOpened, response);
  const v1::Opened& opened = response.opened();
  if (opened.contract_version() != v1::CONTRACT_VERSION_CURRENT) {
    throw Error("the agent (Backhop " + opened.agent_version() + ") speaks version " +
                std::to_string(opened.contract_version()) + " of the contract and this simulator " +
                "speaks version " + std::to_string(v1::CONTRACT_VERSION_CURRENT) +
                "; use the same release of Backhop for both");
  }
  if (opened.debugging()) {
    m_transport->WaitWithoutLimit();
  }
}

void Connection::Exchange(const v1::Request& request, v1::Response::BodyCase expected,
                          v1::Response& response) {
  request.SerializeToString(&m_requestBytes);
  if (m_recorder) {
    m_recorder->Write(m_requestBytes);
  }
  m_transport->Exchange(m_requestBytes, m_responseBytes);
  if (m_recorder) {
    m_recorder->Write(m_responseBytes);
  }
  if (!response.ParseFromString(m_responseBytes)) {
    throw Error("the agent's answer is not a message of the Backhop contract");
  }
  if (response.has_failure()) {
    m_transport->ExpectEnd();
    ThrowFailure(response.failure());
  }
  const bool asksFirst = request.has_batch() && response.has_sense_query();
  if (response.body_case() != expected && !asksFirst) {
    throw Error("the agent's answer does not fit the request");
  }
}

v1::Report Connection::Close(int64_t nowNs) {
  v1::Request request;
  request.mutable_close()->set_now_ns(nowNs);
  v1::Response response;
  m_transport->ExpectEnd();
  Exchange(request, v1::Response::kReport, response);
  m_transport.reset();
  m_recorder.reset();
  return response.report();
}

}  // namespace backhop
