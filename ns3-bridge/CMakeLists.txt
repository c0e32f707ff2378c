# This folder builds in two places: in Backhop's own build, against the system's ns-3, and in an
# ns-3 source tree whose contrib/backhop is a link to it.
get_filename_component(checkout "${CMAKE_CURRENT_SOURCE_DIR}" REALPATH)
get_filename_component(checkout "${checkout}" DIRECTORY)

# Every header of model/, helper/ and monitor/ is public, as "ns3/NAME.h".
file(GLOB sources RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS
  model/*.cc model/internal/*.cc helper/*.cc monitor/*.cc monitor/internal/*.cc)
file(GLOB headers RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS
  model/*.h helper/*.h monitor/*.h)
file(GLOB tests CONFIGURE_DEPENDS test/*.cc)

if(NOT COMMAND build_lib)
  include(../cmake/Ns3System.cmake)
  add_subdirectory(monitor)
  add_subdirectory(runner)
  add_subdirectory(tuned)
  return()
endif()

if(NOT EXISTS "${checkout}/bridge-core")
  message(FATAL_ERROR "contrib/backhop must be a link to ns3-bridge in a Backhop checkout, not a copy")
endif()
include("${checkout}/cmake/Ns3Contrib.cmake")
# ns-3 reads the libraries that a module needs from this file's text.
build_lib(
  LIBNAME backhop
  SOURCE_FILES ${sources}
  HEADER_FILES ${headers}
  LIBRARIES_TO_LINK ${libaodv} ${libenergy} ${libinternet} ${libmobility} ${libpropagation} ${libwifi}
)
backhop_finish_contrib_module()
