pkg_check_modules(Cairo REQUIRED IMPORTED_TARGET cairo)
pkg_check_modules(Agg REQUIRED IMPORTED_TARGET libagg)
spandrel_benchmark(render PkgConfig::Cairo PkgConfig::Agg)

find_package(blend2d QUIET)
if(blend2d_FOUND)
    target_compile_definitions(bench_render PRIVATE SPANDREL_HAS_BLEND2D)
    target_link_libraries(bench_render PRIVATE blend2d::blend2d)
endif()
