add_executable(tunnelqra WIN32 main.cpp)
tqra_configure_target(tunnelqra)
target_link_libraries(tunnelqra PRIVATE tqra_ui)
target_compile_options(tunnelqra PRIVATE ${TQRA_LIGHT_OPTIMISATION})
