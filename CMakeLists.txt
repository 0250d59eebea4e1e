cmake_minimum_required(VERSION 3.25)
project(TunnelQRA VERSION 0.1.0 DESCRIPTION "Fire risk of road tunnels" LANGUAGES CXX)

option(TQRA_BUILD_PROGRAMS "Build the desktop and command-line programs (needs Qt)" ${PROJECT_IS_TOP_LEVEL})
option(TQRA_BUILD_TESTS "Build the tests and benchmarks (needs the programs)" ${TQRA_BUILD_PROGRAMS})
option(TQRA_WARNINGS_AS_ERRORS "Stop the build at a compiler warning" OFF)

include(cmake/Targets.cmake)

add_subdirectory(core)
if(TQRA_BUILD_PROGRAMS)
    add_subdirectory(app)
endif()
if(TQRA_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
