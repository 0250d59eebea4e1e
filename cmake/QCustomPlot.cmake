# QCustomPlot has no CMake package of its own. Debian adds one; elsewhere, as in vcpkg, its two files are looked for.
find_package(QCustomPlotQt6 QUIET)
if(NOT QCustomPlotQt6_FOUND)
    find_path(TQRA_QCUSTOMPLOT_HEADERS qcustomplot.h REQUIRED)
    find_library(TQRA_QCUSTOMPLOT_LIBRARY NAMES qcustomplot2 qcustomplot REQUIRED)
    add_library(QCustomPlotQt6::QCustomPlotQt6 INTERFACE IMPORTED)
    target_include_directories(QCustomPlotQt6::QCustomPlotQt6 INTERFACE ${TQRA_QCUSTOMPLOT_HEADERS})
    target_link_libraries(QCustomPlotQt6::QCustomPlotQt6 INTERFACE ${TQRA_QCUSTOMPLOT_LIBRARY} Qt6::PrintSupport)
endif()
