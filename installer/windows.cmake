# An NSIS installer. Untried: see docs/installing.md.
find_program(TQRA_WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
include(InstallRequiredSystemLibraries)

install(TARGETS tunnelqra-cli)
# The other libraries, which vcpkg puts beside the programs as it builds them.
install(DIRECTORY ${PROJECT_BINARY_DIR}/bin/ TYPE BIN FILES_MATCHING PATTERN *.dll)
install(CODE "execute_process(COMMAND \"${TQRA_WINDEPLOYQT}\" --release --no-translations --printsupport
    \"\${CMAKE_INSTALL_PREFIX}/bin/tunnelqra.exe\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_it.qm DESTINATION bin/translations)

set(CPACK_GENERATOR NSIS)
set(CPACK_COMPONENTS_ALL programs)
set(CPACK_PACKAGE_INSTALL_DIRECTORY TunnelQRA)
set(CPACK_PACKAGE_EXECUTABLES tunnelqra TunnelQRA)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr HKCR ".tqra" "" "TunnelQRA.Project"
    WriteRegStr HKCR "TunnelQRA.Project" "" "TunnelQRA project"
    WriteRegStr HKCR "TunnelQRA.Project\shell\open\command" "" '"$INSTDIR\bin\tunnelqra.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey HKCR ".tqra"
    DeleteRegKey HKCR "TunnelQRA.Project"]])
