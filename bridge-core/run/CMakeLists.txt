# What every scenario runner shares: the plan, the measurement and the process's behaviour.
find_package(Threads REQUIRED)
add_library(backhop-run STATIC
  air-log.cc channel-use.cc drop-log.cc journal.cc ledger.cc pcap-writer.cc plan.cc runner-main.cc
  stories.cc table-history.cc udp-flows.cc)
backhop_target(backhop-run)
target_include_directories(backhop-run PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/..")
target_link_libraries(backhop-run PUBLIC backhop-proto Threads::Threads)

backhop_test(backhop-run-test
  SOURCES test/air-log-test.cc test/channel-use-test.cc test/ledger-test.cc test/plan-test.cc
    test/delivery-measures-test.cc test/journal-test.cc test/runner-main-test.cc
  LIBRARIES backhop-run)
