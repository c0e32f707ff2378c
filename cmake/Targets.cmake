# How Backhop's own targets are compiled and laid out.

# Turns on warnings, and compiles the target's sources as one unit: parsing the headers of ns-3 and
# protobuf is most of the build's time. Names local to a file must thus be unique in its target.
function(backhop_target name)
  target_compile_options(${name} PRIVATE -Wall -Wextra $<$<BOOL:${BACKHOP_WERROR}>:-Werror>)
  set_target_properties(${name} PROPERTIES
    POSITION_INDEPENDENT_CODE ON UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# A program that the command line starts, in libexec/backhop. Further arguments go to install().
function(backhop_runner name)
  backhop_target(${name})
  set_target_properties(${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${BACKHOP_PREFIX}/libexec/backhop"
    INSTALL_RPATH "$ORIGIN/../../lib")
  install(TARGETS ${name} RUNTIME DESTINATION libexec/backhop ${ARGN})
endfunction()

# Call it before linking anything else, so that its malloc and operator new are the ones found.
function(backhop_fast_allocator name)
  find_library(MIMALLOC_LIBRARY mimalloc)
  if(MIMALLOC_LIBRARY AND NOT BACKHOP_SANITIZE)
    target_link_libraries(${name} PRIVATE
      -Wl,--push-state,--no-as-needed "${MIMALLOC_LIBRARY}" -Wl,--pop-state)
  endif()
endfunction()

# backhop_test(NAME SOURCES files... LIBRARIES targets...): one GoogleTest program, one ctest test.
function(backhop_test name)
  if(NOT BACKHOP_TESTS)
    return()
  endif()
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  backhop_target(${name})
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE
    BACKHOP_PREFIX="${BACKHOP_PREFIX}" BACKHOP_CHECKOUT="${BACKHOP_CHECKOUT}")
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} GTest::gmock GTest::gtest_main)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endfunction()
