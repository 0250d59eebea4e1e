# Debian packages and a tarball.
install(TARGETS tunnelqra-cli)
install(FILES linux/tunnelqra.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES linux/tunnelqra.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ../resources/icons/tunnelqra.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

function(tqra_install_compressed source name destination component)
    set(compressed ${CMAKE_CURRENT_BINARY_DIR}/${component}/${name}.gz)
    file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${component})
    install(CODE "execute_process(COMMAND gzip -9nc \"${source}\" OUTPUT_FILE \"${compressed}\" COMMAND_ERROR_IS_FATAL ANY)"
        COMPONENT ${component})
    install(FILES ${compressed} DESTINATION ${destination} COMPONENT ${component})
endfunction()

foreach(page tunnelqra.1 tunnelqra-cli.1)
    tqra_install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/linux/${page} ${page} ${CMAKE_INSTALL_MANDIR}/man1 programs)
endforeach()

# Debian wants both files in each package. The address is a reserved one: the project has no mailbox.
set(CPACK_PACKAGE_CONTACT "TunnelQRA project <tunnelqra@example.org>")
string(TIMESTAMP build_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(linux/changelog.in changelog @ONLY)
set(components programs dev)
set(packages tunnelqra libtunnelqra-dev)
foreach(component package IN ZIP_LISTS components packages)
    set(folder ${CMAKE_INSTALL_DATADIR}/doc/${package})
    tqra_install_compressed(${CMAKE_CURRENT_BINARY_DIR}/changelog changelog ${folder} ${component})
    install(FILES linux/copyright DESTINATION ${folder} COMPONENT ${component})
    string(TOUPPER ${component} key)
    set(CPACK_DEBIAN_${key}_PACKAGE_NAME ${package})
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SOURCE tunnelqra)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "fire risk of road tunnels")

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is not found from the programs themselves.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "hicolor-icon-theme, shared-mime-info")
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION
"TunnelQRA simulates thousands of fires and evacuations in a road tunnel, and
judges their F-N curve against the UK and Italian ALARP lines. This package
has the desktop program and the command line, in English and Italian.")

set(CPACK_DEBIAN_DEV_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEV_PACKAGE_DEPENDS "libfmt-dev, libpugixml-dev, libtbb-dev, libzip-dev, nlohmann-json3-dev, pkgconf")
set(CPACK_DEBIAN_DEV_DESCRIPTION
"The engine of TunnelQRA as a static C++20 library, with its headers and its
CMake package. It does not need Qt.")
