include(GNUInstallDirs)
file(RELATIVE_PATH editor_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/spandrel)
add_compile_definitions(SPANDREL_VERSION="${PROJECT_VERSION}" SPANDREL_EDITOR_FOLDER="${editor_folder}")

# The window is a program of its own, so that the commands spend no time or memory on its libraries.
add_executable(spandrel-editor)
spandrel_sources(spandrel-editor editor)
spandrel_strict(spandrel-editor)
target_link_libraries(spandrel-editor PRIVATE spandrel_ui)

add_executable(spandrel)
spandrel_sources(spandrel .)
get_target_property(sources spandrel SOURCES)
list(FILTER sources EXCLUDE REGEX "/editor/[^/]*$")
set_target_properties(spandrel PROPERTIES SOURCES "${sources}")
spandrel_strict(spandrel)
spandrel_precompile(spandrel <QtCore>)
target_link_libraries(spandrel PRIVATE spandrel_core)
add_dependencies(spandrel spandrel-editor)
