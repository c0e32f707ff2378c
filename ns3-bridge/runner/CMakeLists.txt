add_library(ns3-run STATIC
  attribute-settings.cc baselines.cc battery.cc measurement.cc network.cc packet-marks.cc
  planned-mobility.cc radios.cc routing.cc standard-phy.cc
  simulation.cc tcp-arrivals.cc tcp-flow.cc udp-traffic.cc)
backhop_target(ns3-run)
target_include_directories(ns3-run PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/..")
target_link_libraries(ns3-run PUBLIC ns3-backhop backhop-run)

add_executable(ns3-runner main.cc)
backhop_runner(ns3-runner)
backhop_fast_allocator(ns3-runner)
target_link_libraries(ns3-runner PRIVATE ns3-run)

backhop_test(ns3-radio-test
  SOURCES test/radio-test.cc test/mac-test.cc test/queue-test.cc test/speed-test.cc
    test/tcp-arrivals-test.cc test/channel-test.cc test/battery-test.cc
  LIBRARIES ns3-run)
