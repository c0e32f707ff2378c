cmake_minimum_required(VERSION 3.16)
project(Manet CXX)

find_package(Backhop REQUIRED COMPONENTS applications flow-monitor mobility propagation)

add_executable(manet manet.cc)
target_link_libraries(manet PRIVATE Backhop::ns3)
