# The user's OMNeT++ (opp_run on the PATH) and INET ($INET_ROOT), as the target backhop-system-omnet.
# Sets OMNET_MISSING to what is absent. Nothing is cached: either may come or go between builds.
unset(OPP_RUN CACHE)
find_program(OPP_RUN opp_run PATHS ENV PATH NO_DEFAULT_PATH)
get_filename_component(omnet "${OPP_RUN}" REALPATH)
get_filename_component(omnet "${omnet}/../.." ABSOLUTE)
get_filename_component(inet "$ENV{INET_ROOT}/src" ABSOLUTE)

# Reads a number such as 0x0405 from the line that matches, as 4.5.
function(backhop_inet_version header pattern result)
  file(STRINGS "${header}" line REGEX "${pattern}")
  string(REGEX MATCH "0x[0-9a-fA-F]+" number "${line}")
  math(EXPR major "${number} >> 8")
  math(EXPR minor "${number} & 255")
  set(${result} "${major}.${minor}" PARENT_SCOPE)
endfunction()

set(OMNET_MISSING "")
if(NOT OPP_RUN)
  set(OMNET_MISSING "opp_run is not on the PATH")
elseif(NOT EXISTS "${omnet}/lib/liboppsim.so")
  set(OMNET_MISSING "${omnet} has no release build of OMNeT++ (lib/liboppsim.so)")
elseif("$ENV{INET_ROOT}" STREQUAL "")
  set(OMNET_MISSING "INET_ROOT is not set")
elseif(NOT EXISTS "${inet}/libINET.so" OR NOT EXISTS "${inet}/inet/features.h")
  set(OMNET_MISSING "INET_ROOT has no release build of INET (${inet}/libINET.so)")
else()
  backhop_inet_version("${inet}/inet/common/INETDefs.h" "define INET_VERSION " version)
  if(version VERSION_LESS 4.5)
    set(OMNET_MISSING "the INET in INET_ROOT is version ${version}, and Backhop needs 4.5 or later")
  endif()
  file(READ "${inet}/inet/features.h" features)
  foreach(feature IEEE80211 IPv4 UDP TCP_INET AODV)
    if(NOT features MATCHES "define INET_WITH_${feature}\n")
      set(OMNET_MISSING "INET was built without its ${feature} feature")
    endif()
  endforeach()
endif()

if(NOT OMNET_MISSING)
  backhop_inet_version("${CMAKE_CURRENT_LIST_DIR}/../omnet-bridge/model/inet-versions.h"
    "kNewestInetTried =" tried)
  if(version VERSION_GREATER tried)
    # A status line is not wrapped, so scripts/build can pass it on.
    message(STATUS "Warning: INET ${version} is untried; Backhop has been run with 4.5 to ${tried}. "
      "`./backhop test simulator` tries yours.")
  endif()
  add_library(backhop-system-omnet INTERFACE)
  target_include_directories(backhop-system-omnet SYSTEM INTERFACE "${omnet}/include" "${inet}")
  target_compile_definitions(backhop-system-omnet INTERFACE INET_IMPORT)
  target_link_libraries(backhop-system-omnet INTERFACE
    "-L${inet}" "-L${omnet}/lib" INET oppsim "-Wl,-rpath,${inet}" "-Wl,-rpath,${omnet}/lib")
endif()
