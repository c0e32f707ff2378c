# The system's ns-3, as the target backhop-system-ns3. Debian's own CMake package and pkg-config
# files name include folders that need not exist, so the libraries are found directly.
find_path(NS3_INCLUDE_DIR ns3/simulator.h REQUIRED)
add_library(backhop-system-ns3 INTERFACE)
target_include_directories(backhop-system-ns3 SYSTEM INTERFACE "${NS3_INCLUDE_DIR}")
foreach(module aodv applications core dsdv dsr energy flow-monitor internet internet-apps mobility
    netanim network olsr point-to-point propagation spectrum stats traffic-control wifi)
  find_library(NS3_LIBRARY_${module} ns3-${module} REQUIRED)
  target_link_libraries(backhop-system-ns3 INTERFACE "${NS3_LIBRARY_${module}}")
endforeach()
target_link_options(backhop-system-ns3 INTERFACE LINKER:--as-needed)
