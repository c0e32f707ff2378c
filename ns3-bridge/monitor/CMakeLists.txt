# Only the monitor's tests: its sources are part of the library ns3-backhop.
backhop_test(ns3-monitor-test SOURCES test/monitor-test.cc LIBRARIES ns3-backhop)

# For the linter, and for OwnProgramTest, which builds it.
add_executable(field EXCLUDE_FROM_ALL "${checkout}/examples/ci/own-program/field.cc")
target_link_libraries(field PRIVATE ns3-backhop)
