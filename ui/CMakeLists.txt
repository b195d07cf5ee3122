find_package(Qt6 REQUIRED COMPONENTS PrintSupport Svg)

add_library(spandrel_ui OBJECT)
spandrel_sources(spandrel_ui .)
spandrel_strict(spandrel_ui)
spandrel_precompile(spandrel_ui <QtWidgets>)
set_target_properties(spandrel_ui PROPERTIES AUTOMOC ON)
target_link_libraries(spandrel_ui PUBLIC spandrel_core Qt6::Widgets Qt6::Concurrent Qt6::PrintSupport PRIVATE Qt6::Svg)

set(resource_folder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resource_files CONFIGURE_DEPENDS ${resource_folder}/*)
qt_add_resources(spandrel_ui resources PREFIX / BASE ${resource_folder} FILES ${resource_files})

set(manual_folder ${PROJECT_SOURCE_DIR}/docs)
file(GLOB_RECURSE manual_files CONFIGURE_DEPENDS ${manual_folder}/*)
qt_add_resources(spandrel_ui manual PREFIX /manual BASE ${manual_folder} FILES ${manual_files})
