# What all of Spandrel's targets have in common.

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Gives a target every source file under the given folders, so a new file needs no change to the build.
# In a unity build each part of the tree, such as core/edit or ui/tools, is one translation unit. Qt's headers are then
# parsed and linted once for each part, and each folder's namespace keeps its private names from the others'.
function(spandrel_sources target)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE source_patterns)
    list(TRANSFORM ARGN APPEND /*.h OUTPUT_VARIABLE header_patterns)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${source_patterns} ${header_patterns})
    foreach(file IN LISTS files)
        cmake_path(RELATIVE_PATH file BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE relative)
        cmake_path(NORMAL_PATH relative)
        cmake_path(GET relative PARENT_PATH folder)
        string(REGEX MATCH "^(app|core/io/svg|tests/bench/[^/]+|[^/]+(/[^/]+)?)" part ${folder})
        string(REPLACE / _ part ${part})
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${part})
    endforeach()
    target_sources(${target} PRIVATE ${files})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${target} PRIVATE QT_NO_FOREACH)
endfunction()

# The product's own code, as opposed to tests, is held to the strict warnings.
function(spandrel_strict target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${SPANDREL_STRICT}>:-Werror>
        # Designated initialisers that leave members at their defaults are the house style.
        -Wno-missing-field-initializers)
endfunction()

# Outside a unity build, a precompiled header does the same job for one file at a time.
function(spandrel_precompile target)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE <algorithm> <functional> <memory> <optional> <span>
            <unordered_map> <unordered_set> <variant> <vector> ${ARGN})
    endif()
endfunction()
