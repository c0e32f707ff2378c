# ns3-bridge as a library of its own for the system's ns-3: built, tested and installed.

# Debian's CMake package and pkg-config files name include folders that need not exist, so ns-3's
# libraries are found directly.
find_path(NS3_INCLUDE_DIR ns3/simulator.h REQUIRED)
add_library(backhop-system-ns3 INTERFACE)
target_include_directories(backhop-system-ns3 SYSTEM INTERFACE "${NS3_INCLUDE_DIR}")
foreach(module aodv applications core dsdv dsr energy flow-monitor internet internet-apps mobility
    netanim network olsr point-to-point propagation spectrum stats traffic-control wifi)
  find_library(NS3_LIBRARY_${module} ns3-${module} REQUIRED)
  target_link_libraries(backhop-system-ns3 INTERFACE "${NS3_LIBRARY_${module}}")
endforeach()
target_link_options(backhop-system-ns3 INTERFACE LINKER:--as-needed)

# ns-3's headers need the C++ standard of their release, in our build and in users'.
file(STRINGS "${NS3_INCLUDE_DIR}/ns3/version-defines.h" minor REGEX "define +NS3_VERSION_MINOR ")
string(REGEX MATCH "[0-9]+ *$" minor "${minor}")
if(NOT minor GREATER_EQUAL 37)
  message(FATAL_ERROR "Backhop needs ns-3.37 or later, and ${NS3_INCLUDE_DIR} has ns-3.${minor}")
elseif(minor GREATER_EQUAL 46)
  set(standard 23)
elseif(minor GREATER_EQUAL 41)
  set(standard 20)
else()
  set(standard 17)
endif()
target_compile_features(backhop-system-ns3 INTERFACE cxx_std_${standard})
# C++17 is the compilers' default, and a flag for it would override a program's own, later standard.
set(standard_flag "")
if(standard GREATER 17)
  set(standard_flag " -std=gnu++${standard}")
endif()

set(include "${CMAKE_CURRENT_BINARY_DIR}/include")
set(everything "")
foreach(header ${headers})
  get_filename_component(name "${header}" NAME)
  file(RELATIVE_PATH path "${include}/ns3" "${CMAKE_CURRENT_SOURCE_DIR}/${header}")
  file(CONFIGURE OUTPUT "${include}/ns3/${name}" CONTENT "#include \"${path}\"\n")
  string(APPEND everything "#include \"ns3/${name}\"\n")
endforeach()
file(CONFIGURE OUTPUT "${include}/ns3/backhop-module.h" CONTENT "${everything}")

add_library(ns3-backhop SHARED ${sources})
backhop_target(ns3-backhop)
target_compile_options(ns3-backhop PRIVATE -fno-semantic-interposition)
target_include_directories(ns3-backhop PUBLIC "${include}")
target_link_libraries(ns3-backhop PUBLIC backhop-system-ns3 backhop-core)
set_target_properties(ns3-backhop PROPERTIES INSTALL_RPATH "$ORIGIN")

include(CMakePackageConfigHelpers)
configure_file("${checkout}/cmake/ns3-backhop.pc.in" ns3-backhop.pc @ONLY)
configure_file("${checkout}/cmake/BackhopConfig.cmake.in" BackhopConfig.cmake @ONLY)
write_basic_package_version_file(BackhopConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS ns3-backhop backhop-core backhop-proto LIBRARY DESTINATION lib)
install(FILES ${headers} "${include}/ns3/backhop-module.h" DESTINATION include/ns3)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/ns3-backhop.pc" DESTINATION lib/pkgconfig)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/BackhopConfig.cmake"
  "${CMAKE_CURRENT_BINARY_DIR}/BackhopConfigVersion.cmake" DESTINATION lib/cmake/Backhop)

backhop_test(ns3-bridge-test SOURCES ${tests} LIBRARIES ns3-backhop backhop-test-support)
# Further devices for the tests, as far as this ns-3 has them.
foreach(module csma mesh wave)
  find_library(NS3_LIBRARY_${module} ns3-${module})
  if(BACKHOP_TESTS AND NS3_LIBRARY_${module})
    target_link_libraries(ns3-bridge-test PRIVATE "${NS3_LIBRARY_${module}}")
  elseif(BACKHOP_TESTS)
    string(TOUPPER ${module} name)
    target_compile_definitions(ns3-bridge-test PRIVATE BACKHOP_WITHOUT_${name})
  endif()
endforeach()
if(BACKHOP_TESTS AND NOT BACKHOP_SANITIZE)
  add_test(NAME ns3-drop-in-test
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/test/drop-in-test" "${CMAKE_BINARY_DIR}" "${BACKHOP_PREFIX}")
  set_tests_properties(ns3-drop-in-test PROPERTIES TIMEOUT 900)
  # Only so that the linter sees it. The test above builds it as a user would.
  add_executable(manet EXCLUDE_FROM_ALL "${checkout}/examples/ns3/manet.cc")
  target_link_libraries(manet PRIVATE ns3-backhop)
endif()
