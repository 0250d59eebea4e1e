include(${CMAKE_CURRENT_LIST_DIR}/TunnelQRADependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/TunnelQRATargets.cmake)
