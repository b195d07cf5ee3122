# Install rules for any prefix, and the Debian package that `cpack` makes of them.

include(GNUInstallDirs)

set(SPANDREL_MAINTAINER "The Spandrel authors <spandrel@example.org>" CACHE STRING "Who answers for the package")
set(SPANDREL_HOMEPAGE "https://example.org/spandrel" CACHE STRING "The home page that software centres link to")

set(app_id org.spandrel.Spandrel)
set(linux ${CMAKE_CURRENT_LIST_DIR}/linux)
set(made ${PROJECT_BINARY_DIR}/package)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS spandrel)
install(TARGETS spandrel-editor DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/spandrel)
install(FILES ${linux}/${app_id}.desktop DESTINATION ${data}/applications)
install(FILES ${linux}/${app_id}.xml DESTINATION ${data}/mime/packages)
install(FILES ${linux}/spandrel.thumbnailer DESTINATION ${data}/thumbnailers)
configure_file(${linux}/${app_id}.metainfo.xml.in ${made}/${app_id}.metainfo.xml @ONLY)
install(FILES ${made}/${app_id}.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${data}/doc/spandrel RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${data}/doc/spandrel)

# The program draws its own icon, for desktops that want fixed sizes.
set(icon ${PROJECT_SOURCE_DIR}/resources/icons/spandrel.svg)
set(icons ${data}/icons/hicolor)
install(FILES ${icon} DESTINATION ${icons}/scalable/apps RENAME ${app_id}.svg)
install(FILES ${linux}/application-x-spandrel.svg DESTINATION ${icons}/scalable/mimetypes)
set(made_files)
foreach(side 32 48 64 128 256)
    set(png ${made}/icon-${side}.png)
    add_custom_command(OUTPUT ${png} COMMAND spandrel export ${icon} -o ${png} --width ${side} DEPENDS ${icon})
    install(FILES ${png} DESTINATION ${icons}/${side}x${side}/apps RENAME ${app_id}.png)
    list(APPEND made_files ${png})
endforeach()

# Fills in a template and installs it compressed, with no time stamp, as Debian asks.
function(spandrel_install_compressed name destination)
    configure_file(${linux}/${name}.in ${made}/${name} @ONLY)
    add_custom_command(OUTPUT ${made}/${name}.gz COMMAND gzip -9nfk ${made}/${name} DEPENDS ${made}/${name})
    install(FILES ${made}/${name}.gz DESTINATION ${destination})
    set(made_files ${made_files} ${made}/${name}.gz PARENT_SCOPE)
endfunction()
spandrel_install_compressed(spandrel.1 ${CMAKE_INSTALL_MANDIR}/man1)
spandrel_install_compressed(changelog ${data}/doc/spandrel)
add_custom_target(package_files ALL DEPENDS ${made_files})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME spandrel)
set(CPACK_PACKAGE_CONTACT ${SPANDREL_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "vector paint program with no seams")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Draw lines, click to colour between them, and get clean pixels at any size.
Shapes that touch leave no hairline, bucket fills are exact geometry that
follows edits, and with antialiasing off shapes give textbook pixels.

It opens SVG, PDF and images and exports SVG, PDF, PNG, JPEG, WebP, BMP and
TIFF, in the editor or from the command line.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so escapes dpkg-shlibdeps: the WebP and TIFF codecs, and libqpdf.
# The SVG icon engine comes with libqt6svg6, which the program links.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-image-formats-plugins, libtiff6, libqpdf29, hicolor-icon-theme, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-qpa-plugins, qt6-wayland, poppler-utils")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
include(CPack)
