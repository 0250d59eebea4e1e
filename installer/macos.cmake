# A bundle in a disk image. Untried: see docs/installing.md.
find_program(TQRA_MACDEPLOYQT macdeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)

set_target_properties(tunnelqra PROPERTIES MACOSX_BUNDLE_BUNDLE_NAME TunnelQRA
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
install(TARGETS tunnelqra-cli RUNTIME DESTINATION tunnelqra.app/Contents/MacOS)
install(FILES ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_it.qm DESTINATION tunnelqra.app/Contents/translations)
# The command line draws its reports through this plug-in, which the tool leaves out.
install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin> DESTINATION tunnelqra.app/Contents/PlugIns/platforms)
install(CODE "set(bundle \"\${CMAKE_INSTALL_PREFIX}/tunnelqra.app\")
    execute_process(COMMAND \"${TQRA_MACDEPLOYQT}\" \"\${bundle}\" \"-executable=\${bundle}/Contents/MacOS/tunnelqra-cli\"
        COMMAND_ERROR_IS_FATAL ANY)")

set(CPACK_GENERATOR DragNDrop)
set(CPACK_COMPONENTS_ALL programs)
set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF)
