find_package(Boost 1.74 REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/TunnelQRADependencies.cmake)

add_library(tqra_core STATIC)
add_library(TunnelQRA::core ALIAS tqra_core)
tqra_configure_target(tqra_core)
set_target_properties(tqra_core PROPERTIES EXPORT_NAME core)
target_include_directories(tqra_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/tunnelqra>)
target_link_libraries(tqra_core PUBLIC fmt::fmt nlohmann_json::nlohmann_json
    PRIVATE $<BUILD_INTERFACE:Boost::headers> PkgConfig::libzip pugixml::pugixml TBB::tbb)

add_subdirectory(egress)
add_subdirectory(io)
add_subdirectory(model)
add_subdirectory(risk)
add_subdirectory(smoke)
add_subdirectory(studies)
add_subdirectory(traffic)
