find_package(Protobuf REQUIRED)

# The messages of proto/, as "backhop/v1/agent.pb.h" and "backhop/v1/run.pb.h".
get_filename_component(proto "${CMAKE_CURRENT_SOURCE_DIR}" REALPATH)
get_filename_component(proto "${proto}/../proto" ABSOLUTE)
set(generated "${CMAKE_CURRENT_BINARY_DIR}/../generated")
get_filename_component(generated "${generated}" ABSOLUTE)
file(MAKE_DIRECTORY "${generated}")
set(messages "")
foreach(name agent run)
  set(stem "${generated}/backhop/v1/${name}.pb")
  add_custom_command(OUTPUT "${stem}.cc" "${stem}.h"
    COMMAND protobuf::protoc -I "${proto}" --cpp_out "${generated}" "backhop/v1/${name}.proto"
    DEPENDS "${proto}/backhop/v1/${name}.proto")
  list(APPEND messages "${stem}.cc")
endforeach()
# Shared, because protobuf refuses a process that holds two copies of a message.
add_library(backhop-proto SHARED ${messages})
# The generated files share their static names, which matters in an ns-3 tree built in unity mode.
set_target_properties(backhop-proto PROPERTIES UNITY_BUILD OFF)
target_include_directories(backhop-proto SYSTEM PUBLIC "$<BUILD_INTERFACE:${generated}>")
target_link_libraries(backhop-proto PUBLIC protobuf::libprotobuf)

# Only the headers: libjvm is found and loaded at run time.
find_program(BACKHOP_JAVAC javac HINTS ENV JAVA_HOME PATH_SUFFIXES bin REQUIRED)
get_filename_component(javac "${BACKHOP_JAVAC}" REALPATH)
get_filename_component(jdk "${javac}/../.." ABSOLUTE)
file(GLOB jdks /usr/lib/jvm/*)
find_path(BACKHOP_JNI_INCLUDE_DIR jni.h HINTS "${jdk}" ${jdks} PATH_SUFFIXES include REQUIRED)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GRPC REQUIRED IMPORTED_TARGET grpc++)

# What every shim shares. A shim starts from session/host.h and session/session.h.
file(GLOB sources CONFIGURE_DEPENDS session/*.cc transport/*.cc)
add_library(backhop-core SHARED ${sources})
backhop_target(backhop-core)
target_include_directories(backhop-core PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
target_include_directories(backhop-core SYSTEM PRIVATE
  "${BACKHOP_JNI_INCLUDE_DIR}" "${BACKHOP_JNI_INCLUDE_DIR}/linux")
target_link_libraries(backhop-core
  PUBLIC backhop-proto PRIVATE PkgConfig::GRPC Threads::Threads ${CMAKE_DL_LIBS})
target_link_options(backhop-core PRIVATE LINKER:--as-needed)
set_target_properties(backhop-core PROPERTIES INSTALL_RPATH "$ORIGIN")

if(BACKHOP_TESTS)
  add_library(backhop-test-support OBJECT test/support/agents.cc)
  backhop_target(backhop-test-support)
  target_compile_options(backhop-test-support PRIVATE -O0)
  target_compile_definitions(backhop-test-support PRIVATE BACKHOP_PREFIX="${BACKHOP_PREFIX}")
  target_include_directories(backhop-test-support PUBLIC test)
  target_link_libraries(backhop-test-support PUBLIC backhop-core PRIVATE PkgConfig::GRPC)

  file(GLOB tests CONFIGURE_DEPENDS test/*.cc)
  backhop_test(bridge-core-test SOURCES ${tests} LIBRARIES backhop-test-support)
endif()
