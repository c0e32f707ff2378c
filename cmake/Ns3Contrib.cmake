# What ns3-bridge needs around build_lib, as a module in contrib/ of an ns-3 source tree.
option(BACKHOP_TESTS "Build Backhop's C++ tests" OFF)
set(BACKHOP_CHECKOUT "${checkout}")
set(BACKHOP_PREFIX "${checkout}/build")

string(REGEX MATCH "^3\\.([0-9]+)" release "${NS3_VER}")
set(minor "${CMAKE_MATCH_1}")
if(NOT release)
  # ns-3-dev is taken to be the newest release that Backhop knows.
  set(minor 48)
elseif(minor LESS 37)
  message(FATAL_ERROR "Backhop needs ns-3.37 or later, and this is ns-${NS3_VER}")
endif()
add_compile_definitions(BACKHOP_NS3_MINOR=${minor})
# A newer compiler's warnings, or those in generated code, must not stop a user's build.
add_compile_options(-Wno-error)

if(BACKHOP_TESTS)
  find_package(GTest REQUIRED)
endif()
include("${checkout}/cmake/Targets.cmake")
add_subdirectory("${checkout}/bridge-core" bridge-core)
target_compile_definitions(backhop-core PRIVATE BACKHOP_CHECKOUT_PREFIX="${BACKHOP_PREFIX}")
install(TARGETS backhop-core backhop-proto EXPORT ns3ExportTargets
  LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}")

macro(backhop_finish_contrib_module)
  # Older trees compile a module's sources in a target of their own.
  foreach(target ${libbackhop} ${libbackhop-obj})
    if(TARGET ${target})
      set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
      target_link_libraries(${target} PRIVATE backhop-core)
    endif()
  endforeach()
  target_compile_definitions(${libbackhop} INTERFACE BACKHOP_NS3_MINOR=${minor})
  backhop_test(ns3-bridge-test SOURCES ${tests} LIBRARIES backhop-test-support ${libbackhop}
    ${libaodv} ${libapplications} ${libcsma} ${libenergy} ${libflow-monitor} ${libinternet-apps}
    $<TARGET_NAME_IF_EXISTS:mesh> $<TARGET_NAME_IF_EXISTS:netanim> $<TARGET_NAME_IF_EXISTS:wave>
    ${libpoint-to-point})
  # The headers do not tell: the system may have those of another ns-3.
  foreach(module mesh netanim wave)
    if(BACKHOP_TESTS AND NOT TARGET ${module})
      string(TOUPPER ${module} name)
      target_compile_definitions(ns3-bridge-test PRIVATE BACKHOP_WITHOUT_${name})
    endif()
  endforeach()
endmacro()
