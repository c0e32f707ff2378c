# The runner with ns-3's five busiest modules linked in statically: no logging, optimised as one
# program, and guided by a profile. scripts/build-tuned sets these two.
set(BACKHOP_TUNING "" CACHE STRING "generate or use, for GCC's -fprofile-. Empty: no tuned runner")
set(BACKHOP_NS3_SOURCE "" CACHE PATH "The source of the installed ns-3")
if(NOT BACKHOP_TUNING)
  return()
endif()
set(hot core network mobility propagation wifi)
set(units "")

# Compiles sources as one, since parsing ns-3's headers would otherwise be most of the build.
function(backhop_unit name prelude)
  set(text "${prelude}")
  foreach(file ${ARGN})
    string(APPEND text "#include \"${file}\"\n")
    # A file's macros must not reach the next.
    file(READ "${file}" code)
    string(REGEX MATCHALL "\n#define [A-Za-z0-9_]+" macros "${code}")
    foreach(macro ${macros})
      string(REPLACE "\n#define" "#undef" line "${macro}")
      string(APPEND text "${line}\n")
    endforeach()
  endforeach()
  file(CONFIGURE OUTPUT "${name}.cc" CONTENT "${text}")
  set(units ${units} "${CMAKE_CURRENT_BINARY_DIR}/${name}.cc" PARENT_SCOPE)
endfunction()

# The other modules stay the package's, and have its headers compiled in.
function(backhop_require_same_headers module)
  file(GLOB_RECURSE headers "${BACKHOP_NS3_SOURCE}/src/${module}/*.h")
  foreach(header ${headers})
    get_filename_component(name "${header}" NAME)
    if(EXISTS "${NS3_INCLUDE_DIR}/ns3/${name}")
      file(SHA1 "${header}" ours)
      file(SHA1 "${NS3_INCLUDE_DIR}/ns3/${name}" installed)
      if(NOT ours STREQUAL installed)
        message(FATAL_ERROR "${header} is not that of the installed ns-3")
      endif()
    endif()
  endforeach()
endfunction()

set(optional "win32-|-cairo|example-as-test|/version\\.cc")
# In ns-3.37 these clash with another file of their module.
set(alone "/(int64x64|buffer|mac48-address|mac64-address)\\.cc")
foreach(module ${hot})
  backhop_require_same_headers(${module})
  set(folder "${BACKHOP_NS3_SOURCE}/src/${module}")
  file(READ "${folder}/CMakeLists.txt" listed)
  string(REGEX MATCHALL "(model|helper|utils)/[^ \n)]+\\.cc" files "${listed}")
  list(REMOVE_DUPLICATES files)
  list(FILTER files EXCLUDE REGEX "${optional}")
  list(TRANSFORM files PREPEND "${folder}/")
  set(apart ${files})
  list(FILTER apart INCLUDE REGEX "${alone}")
  list(FILTER files EXCLUDE REGEX "${alone}")
  list(APPEND units ${apart})
  backhop_unit(${module} "#include \"${CMAKE_CURRENT_SOURCE_DIR}/one-log.h\"\n" ${files})

  # The package's other modules ask for this one by name, and find its symbols in the program.
  get_filename_component(soname "${NS3_LIBRARY_${module}}" REALPATH)
  get_filename_component(soname "${soname}" NAME)
  file(CONFIGURE OUTPUT empty.cc CONTENT "")
  add_library(empty-${module} SHARED EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/empty.cc")
  set_target_properties(empty-${module} PROPERTIES PREFIX "" SUFFIX "" OUTPUT_NAME "${soname}"
    LIBRARY_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  list(APPEND libraries empty-${module})
endforeach()

foreach(target ns3-backhop backhop-run ns3-run ns3-runner)
  get_target_property(folder ${target} SOURCE_DIR)
  get_target_property(files ${target} SOURCES)
  list(TRANSFORM files PREPEND "${folder}/" REGEX "^[^/]")
  backhop_unit(${target} "" ${files})
endforeach()

add_executable(ns3-runner-tuned EXCLUDE_FROM_ALL ${units})
install(TARGETS ns3-runner-tuned ${libraries}
  RUNTIME DESTINATION libexec/backhop COMPONENT tuned EXCLUDE_FROM_ALL
  LIBRARY DESTINATION lib/backhop-tuned COMPONENT tuned EXCLUDE_FROM_ALL)
# The linker must see every module that is loaded, to keep what they call.
foreach(module antenna aodv applications bridge dsdv dsr energy internet olsr spectrum stats
    traffic-control)
  find_library(NS3_LIBRARY_${module} ns3-${module} REQUIRED)
  list(APPEND libraries "${NS3_LIBRARY_${module}}")
endforeach()
backhop_fast_allocator(ns3-runner-tuned)
target_link_libraries(ns3-runner-tuned PRIVATE -Wl,--no-as-needed ${libraries} gsl backhop-core)
target_include_directories(ns3-runner-tuned PRIVATE
  "$<TARGET_PROPERTY:ns3-run,INCLUDE_DIRECTORIES>")
target_compile_features(ns3-runner-tuned PRIVATE cxx_std_${standard})
# No -march: a fused multiply-add would round differently, and move fingerprints.
set(flags -flto=auto -fprofile-${BACKHOP_TUNING} -fno-pie -fno-plt -w)
target_compile_options(ns3-runner-tuned PRIVATE ${flags})
target_compile_definitions(ns3-runner-tuned PRIVATE HAVE_GSL NS3_BUILD_PROFILE_RELEASE)
target_link_options(ns3-runner-tuned PRIVATE ${flags} -no-pie)
if(BACKHOP_TUNING STREQUAL generate)
  target_sources(ns3-runner-tuned PRIVATE dump-profile.cc)
  target_link_options(ns3-runner-tuned PRIVATE LINKER:--wrap=_exit)
endif()
set_target_properties(ns3-runner-tuned PROPERTIES EXPORT_COMPILE_COMMANDS OFF
  CXX_COMPILER_LAUNCHER "" INSTALL_RPATH "$ORIGIN/../../lib/backhop-tuned;$ORIGIN/../../lib")
