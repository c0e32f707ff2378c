# find_package(Backhop [COMPONENTS ns-3 modules...]) gives the target Backhop::ns3. It brings ns-3's
# core, network, internet and wifi, and the modules named, such as mobility or flow-monitor.
get_filename_component(_backhop_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

if(NOT TARGET Backhop::ns3)
  add_library(Backhop::ns3 SHARED IMPORTED)
  set_target_properties(Backhop::ns3 PROPERTIES
    IMPORTED_LOCATION "${_backhop_prefix}/lib/libns3-backhop.so"
    INTERFACE_INCLUDE_DIRECTORIES "${_backhop_prefix}/include"
    INTERFACE_COMPILE_FEATURES cxx_std_17)
endif()

foreach(_backhop_module core network internet wifi ${Backhop_FIND_COMPONENTS})
  find_library(Backhop_${_backhop_module}_LIBRARY ns3-${_backhop_module})
  if(NOT Backhop_${_backhop_module}_LIBRARY)
    set(Backhop_FOUND FALSE)
    set(Backhop_NOT_FOUND_MESSAGE "cannot find the ns-3 library ns3-${_backhop_module}")
    return()
  endif()
  set_property(TARGET Backhop::ns3 APPEND PROPERTY
    INTERFACE_LINK_LIBRARIES "${Backhop_${_backhop_module}_LIBRARY}")
endforeach()
