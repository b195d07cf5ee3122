find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)

add_custom_target(benchmarks)

# Each folder here is one program. Peers are dependencies of the benchmarks alone.
function(spandrel_benchmark name)
    add_executable(bench_${name} EXCLUDE_FROM_ALL)
    add_dependencies(benchmarks bench_${name})
    spandrel_sources(bench_${name} .)
    target_link_libraries(bench_${name} PRIVATE spandrel_core benchmark::benchmark ${ARGN})
endfunction()

file(GLOB benchmarks CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(benchmark IN LISTS benchmarks)
    cmake_path(GET benchmark PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
