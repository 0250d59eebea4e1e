find_package(PkgConfig REQUIRED)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)

find_package(pugixml REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(tqra_ui STATIC ${sources})
tqra_configure_target(tqra_ui)
tqra_compile_by_folder(tqra_ui ${sources})
set_target_properties(tqra_ui PROPERTIES AUTOMOC ON)
target_link_libraries(tqra_ui PUBLIC tqra_core Qt6::Widgets Qt6::Charts Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
target_link_libraries(tqra_ui PRIVATE PkgConfig::libzip PkgConfig::xlsxwriter pugixml::pugixml)
target_compile_definitions(tqra_ui PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_compile_options(tqra_ui PRIVATE ${TQRA_LIGHT_OPTIMISATION})
target_precompile_headers(tqra_ui PRIVATE <QtWidgets> <qcustomplot.h> <nlohmann/json.hpp> <filesystem> <ranges>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB embedded CONFIGURE_DEPENDS ${resources}/examples/*.tqra ${resources}/icons/*.svg)
qt_add_resources(tqra_ui resources PREFIX / BASE ${resources} FILES ${embedded})

# Qt's own CMake package for this tool would bring in all its other tools.
find_program(TQRA_LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
set(catalogue ${PROJECT_SOURCE_DIR}/translations/tunnelqra_it.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/tunnelqra_it.qm)
add_custom_command(OUTPUT ${compiled} COMMAND ${TQRA_LRELEASE} -silent ${catalogue} -qm ${compiled} DEPENDS ${catalogue})
qt_add_resources(tqra_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# Not a part of the library, because the command line has no use for it.
function(tqra_embed_manual program)
    file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
    qt_add_resources(${program} manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
        FILES ${pages} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE)
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/.rcc/qrc_manual.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
endfunction()
