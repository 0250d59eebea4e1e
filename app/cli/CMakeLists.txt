find_package(CLI11 REQUIRED)

add_executable(tunnelqra-cli
    batch.cpp
    command_line.cpp
    console.cpp
    fds.cpp
    import.cpp
    import_alignment.cpp
    main.cpp
    project_input.cpp
    run.cpp
    simulate.cpp
    studies.cpp
    summary.cpp
)
tqra_configure_target(tunnelqra-cli)
target_compile_options(tunnelqra-cli PRIVATE ${TQRA_LIGHT_OPTIMISATION})
target_link_libraries(tunnelqra-cli PRIVATE tqra_core CLI11::CLI11)

if(TQRA_WITH_QT)
    target_sources(tunnelqra-cli PRIVATE report.cpp)
    target_link_libraries(tunnelqra-cli PRIVATE tqra_ui)
else()
    target_sources(tunnelqra-cli PRIVATE report_without_qt.cpp)
endif()
