cmake_minimum_required(VERSION 3.25)
project(Curve CXX)

find_package(TunnelQRA 1.0 REQUIRED)
add_executable(curve ../curve.cpp)
target_link_libraries(curve PRIVATE TunnelQRA::core)
