find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(TBB REQUIRED)

add_library(tqra_core STATIC)
add_library(TunnelQRA::core ALIAS tqra_core)
tqra_configure_target(tqra_core)
target_include_directories(tqra_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(tqra_core PUBLIC fmt::fmt nlohmann_json::nlohmann_json PRIVATE Boost::headers TBB::tbb)

add_subdirectory(io)
add_subdirectory(model)
add_subdirectory(smoke)
