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
target_include_directories(backhop-proto SYSTEM PUBLIC "${generated}")
target_link_libraries(backhop-proto PUBLIC protobuf::libprotobuf)
install(TARGETS backhop-proto LIBRARY DESTINATION lib)
