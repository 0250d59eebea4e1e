find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
# Debian's CMake package for libzip insists on command-line tools that are not needed.
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)

add_library(tqra_core STATIC)
add_library(TunnelQRA::core ALIAS tqra_core)
tqra_configure_target(tqra_core)
target_include_directories(tqra_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(tqra_core PUBLIC fmt::fmt nlohmann_json::nlohmann_json
    PRIVATE Boost::headers PkgConfig::libzip pugixml::pugixml TBB::tbb)

add_subdirectory(egress)
add_subdirectory(io)
add_subdirectory(model)
add_subdirectory(risk)
add_subdirectory(smoke)
add_subdirectory(studies)
add_subdirectory(traffic)
