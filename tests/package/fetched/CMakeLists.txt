cmake_minimum_required(VERSION 3.25)
project(Curve CXX)

include(FetchContent)
FetchContent_Declare(TunnelQRA GIT_REPOSITORY ${TUNNELQRA_URL} GIT_TAG main)
FetchContent_MakeAvailable(TunnelQRA)
add_executable(curve ../curve.cpp)
target_link_libraries(curve PRIVATE TunnelQRA::core)
