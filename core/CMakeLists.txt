include(${PROJECT_SOURCE_DIR}/cmake/TunnelQRADependencies.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/ForwardingHeaders.cmake)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)

file(GLOB_RECURSE hot_sources CONFIGURE_DEPENDS model/*.cpp smoke/*.cpp traffic/*.cpp egress/*.cpp hazards/*.cpp
    risk/*.cpp base/*.cpp)
list(FILTER hot_sources EXCLUDE REGEX /kernels/[^/]*$)
file(GLOB_RECURSE light_sources CONFIGURE_DEPENDS schema/*.cpp project/*.cpp studies/*.cpp tables/*.cpp exchange/*.cpp)
set_source_files_properties(base/files.cpp base/json_text.cpp PROPERTIES COMPILE_OPTIONS "${TQRA_LIGHT_OPTIMISATION}")
set_source_files_properties(base/version.cpp PROPERTIES COMPILE_DEFINITIONS TQRA_VERSION="${PROJECT_VERSION}")

add_library(tqra_core_light OBJECT ${light_sources})
target_compile_options(tqra_core_light PRIVATE ${TQRA_LIGHT_OPTIMISATION})
tqra_compile_by_folder(tqra_core_light ${light_sources})

add_library(tqra_core STATIC ${hot_sources} $<TARGET_OBJECTS:tqra_core_light>)
add_library(TunnelQRA::core ALIAS tqra_core)
set_target_properties(tqra_core PROPERTIES EXPORT_NAME core)
tqra_compile_by_folder(tqra_core ${hot_sources})

foreach(target tqra_core tqra_core_light)
    tqra_configure_target(${target})
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
        $<BUILD_INTERFACE:${TQRA_FORWARDING_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/tunnelqra>)
    target_link_libraries(${target} PUBLIC fmt::fmt nlohmann_json::nlohmann_json
        PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:Eigen3::Eigen>
            PkgConfig::libzip pugixml::pugixml TBB::tbb)
endforeach()

add_subdirectory(smoke/detail/kernels)
