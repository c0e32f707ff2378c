include(../cmake/FindOmnet.cmake)
if(BACKHOP_SANITIZE)
  set(OMNET_MISSING "a sanitized build leaves it out")
endif()

# The command line and the tests give this as the reason why there is no runner.
set(reason "${BACKHOP_PREFIX}/share/backhop/omnet-missing.txt")
if(OMNET_MISSING)
  message(STATUS "Leaving out the OMNeT++ bridge: ${OMNET_MISSING}")
  file(WRITE "${reason}" "${OMNET_MISSING}\n")
  install(FILES "${reason}" DESTINATION share/backhop)
  file(REMOVE "${BACKHOP_PREFIX}/lib/libomnet-backhop.so"
    "${BACKHOP_PREFIX}/libexec/backhop/omnet-runner")
  return()
endif()
file(REMOVE "${reason}")

# Installed only when asked for by name: OMNeT++'s licence keeps the bridge out of release archives.
set(apart COMPONENT omnet EXCLUDE_FROM_ALL)

# OMNeT++ reads NED files as it starts, so they are part of the build's prefix.
function(backhop_ned from to)
  file(GLOB files CONFIGURE_DEPENDS "${from}/*.ned")
  foreach(file ${files})
    get_filename_component(name "${file}" NAME)
    configure_file("${file}" "${BACKHOP_PREFIX}/share/backhop/${to}/${name}" COPYONLY)
  endforeach()
  install(FILES ${files} DESTINATION "share/backhop/${to}" ${apart})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS model/*.cc)
add_library(omnet-backhop SHARED ${sources})
backhop_target(omnet-backhop)
target_include_directories(omnet-backhop PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(omnet-backhop PUBLIC backhop-system-omnet backhop-core)
# INET's inline templates take twice as long to compile at -O2, and the time is spent in INET itself.
target_compile_options(omnet-backhop PUBLIC -O1)
set_target_properties(omnet-backhop PROPERTIES INSTALL_RPATH "$ORIGIN")
install(TARGETS omnet-backhop LIBRARY DESTINATION lib ${apart})
backhop_ned(ned/backhop ned/backhop)

file(GLOB sources CONFIGURE_DEPENDS runner/*.cc)
add_executable(omnet-runner ${sources})
backhop_runner(omnet-runner ${apart})
backhop_fast_allocator(omnet-runner)
target_link_libraries(omnet-runner PRIVATE omnet-backhop backhop-run)
backhop_ned(runner/ned omnet-runner)
