# Every file in model/ and helper/ is part of the module, and every header there is "ns3/NAME.h".
file(GLOB sources CONFIGURE_DEPENDS model/*.cc model/internal/*.cc helper/*.cc)
file(GLOB headers CONFIGURE_DEPENDS model/*.h helper/*.h)

include(../cmake/SystemNs3.cmake)

set(include "${CMAKE_CURRENT_BINARY_DIR}/include")
foreach(header ${headers})
  get_filename_component(name "${header}" NAME)
  file(RELATIVE_PATH path "${include}/ns3" "${header}")
  file(CONFIGURE OUTPUT "${include}/ns3/${name}" CONTENT "#include \"${path}\"\n")
endforeach()

add_library(ns3-backhop SHARED ${sources})
backhop_target(ns3-backhop)
target_compile_options(ns3-backhop PRIVATE -fno-semantic-interposition)
target_include_directories(ns3-backhop PUBLIC "${include}")
target_link_libraries(ns3-backhop PUBLIC backhop-system-ns3 backhop-core)

if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/runner/CMakeLists.txt")
  add_subdirectory(runner)
endif()
