# `./backhop build ns2` finds or fetches the headers, and sets this.
set(BACKHOP_NS2_SOURCE "" CACHE PATH "ns-2.35's source, or its headers. Empty: no ns-2 bridge")
set(runner "${BACKHOP_PREFIX}/libexec/backhop/ns2-runner")
# The sanitizers' run-time must be in the program, and ns is not ours to link.
if(NOT EXISTS "${BACKHOP_NS2_SOURCE}/mac/mac-802_11.h" OR BACKHOP_SANITIZE)
  file(REMOVE "${runner}" "${BACKHOP_PREFIX}/lib/libbackhop-ns2.so"
    "${BACKHOP_PREFIX}/lib/libbackhop-ns2-runner.so")
  return()
endif()

find_path(TCL_INCLUDE_DIR tcl.h PATH_SUFFIXES tcl8.6 REQUIRED)
find_path(TCLCL_INCLUDE_DIR tclcl.h PATH_SUFFIXES tclcl REQUIRED)
find_path(OTCL_INCLUDE_DIR otcl.h PATH_SUFFIXES otcl REQUIRED)
set(folders . apps classifier common link mac mobile queue routing tcp tools trace)
list(TRANSFORM folders PREPEND "${BACKHOP_NS2_SOURCE}/")

# It links to nothing of ns-2 or Tcl: ns has those symbols when it loads the library.
file(GLOB sources CONFIGURE_DEPENDS model/*.cc)
add_library(backhop-ns2 SHARED ${sources})
backhop_target(backhop-ns2)
target_include_directories(backhop-ns2 PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_include_directories(backhop-ns2 SYSTEM PUBLIC
  include ${folders} "${TCL_INCLUDE_DIR}" "${TCLCL_INCLUDE_DIR}" "${OTCL_INCLUDE_DIR}")
target_compile_definitions(backhop-ns2 PUBLIC USE_INTERP_RESULT USE_INTERP_ERRORLINE NO_TK
  CPP_NAMESPACE=std TCP_DELAY_BIND_ALL USE_SINGLE_ADDRESS_SPACE)
target_compile_options(backhop-ns2 PUBLIC -fno-semantic-interposition)
target_link_libraries(backhop-ns2 PUBLIC backhop-core)

file(GLOB sources CONFIGURE_DEPENDS runner/*.cc)
add_library(backhop-ns2-runner MODULE ${sources})
backhop_target(backhop-ns2-runner)
target_link_libraries(backhop-ns2-runner PRIVATE backhop-ns2 backhop-run)

set_target_properties(backhop-ns2 backhop-ns2-runner PROPERTIES INSTALL_RPATH "$ORIGIN")
install(TARGETS backhop-ns2 backhop-ns2-runner LIBRARY DESTINATION lib)

find_library(MIMALLOC_LIBRARY mimalloc)
get_filename_component(allocator "${MIMALLOC_LIBRARY}" REALPATH)
configure_file(runner/ns2-runner.in ns2-runner @ONLY)
# It appears last, because the command line takes it as the sign of a whole build.
add_custom_command(OUTPUT "${runner}"
  COMMAND install -D -m 755 "${CMAKE_CURRENT_BINARY_DIR}/ns2-runner" "${runner}"
  DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/ns2-runner" backhop-ns2-runner)
add_custom_target(ns2-runner-script ALL DEPENDS "${runner}")
install(PROGRAMS "${runner}" DESTINATION libexec/backhop)
